import type { Settings } from "../../../schema/types.ts";
import { type Rgba, withAlpha } from "../../core/look/color.ts";

/** Opacities: of the shadow, of the shade on the far side, of the highlight, and of a bright rim. */
export type Finish = [shadow: number, volume: number, shine: number, glow: number];

export const FINISHES: Partial<Record<Settings["theme"]["finish"], Finish>> = {
  soft: [0.22, 0.1, 0, 0],
  gloss: [0.2, 0.5, 0.85, 0],
  glass: [0.16, 0.12, 0.6, 0.36],
};

/** The far side of a bubble: a deep tone of its fill, since black would dirty a pale one. The shader does the same. */
export const shadeOf = (fill: Rgba, volume: number): Rgba =>
  withAlpha(fill.map((part) => (part * fill[3]) ** 4 * 0.7) as unknown as Rgba, volume);
