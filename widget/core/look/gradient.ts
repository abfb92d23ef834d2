import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Fill } from "../../../schema/types.ts";
import { clamp } from "../physics/numbers.ts";
import { blend, type Rgba, toCss } from "./color.ts";

export type ReadColor = (text: string) => Rgba | undefined;

export interface Gradient {
  /** Always four, the last repeated. A plain colour is a gradient from itself to itself. */
  colors: Rgba[];
  stops: number[];
  /** In radians; undefined for a radial gradient. */
  angle: number | undefined;
}

/** Undefined where this browser cannot read one of the colours. */
export function gradientOf(fill: Fill, read: ReadColor): Gradient | undefined {
  const given: Exclude<Fill, string> = typeof fill === "string" ? { colors: [fill, fill] } : fill;
  const last = given.colors.length - 1;
  const indexes = [0, 1, 2, 3].map((index) => Math.min(index, last));
  const colors = indexes.map((index) => read(given.colors[index] as string) as Rgba);
  if (!colors.every(Boolean)) return;
  return {
    colors,
    stops: indexes.map((index) => given.stops?.[index] ?? index / last),
    angle: given.type === "radial" ? undefined : ((given.angle ?? DEFAULTS.gradient.angle) * Math.PI) / 180,
  };
}

export const colorAt = (colors: Rgba[], stops: number[], place: number): Rgba =>
  colors.reduce((color, next, index) => {
    const from = stops[index - 1] ?? 0;
    return blend(color, next, clamp((place - from) / Math.max((stops[index] ?? 1) - from, 1e-4), 0, 1));
  });

export function gradientToCss({ colors, stops, angle }: Gradient): string {
  const steps = colors.map((color, index) => `${toCss(color)} ${(stops[index] as number) * 100}%`);
  return angle === undefined ? `radial-gradient(closest-side,${steps})` : `linear-gradient(${angle}rad,${steps})`;
}
