// The geometry that both painters share, so that they cannot drift apart.
import { blend, type Rgba, WHITE } from "../look/color.ts";
import { ringRoom } from "../look/look.ts";
import { clamp, length, mix } from "../physics/numbers.ts";
import type { Label } from "../scene/label.ts";
import type { Sprite } from "../scene/sprite.ts";

type Triple = [number, number, number];

const ROUND: Triple = [1, 0, 1];

/** What is around a label at this moment. Lengths are CSS pixels of a bubble of the label's diameter. */
export interface Marks {
  /** How far the fill has drawn back from the edge, and the opacity of the ring there. */
  inset: number;
  ring: number;
  /** The radius of the badge, its place from the middle, and a factor on the size that it would have. */
  badge: number;
  across: number;
  up: number;
  emphasis: number;
  /** How far the label is below the middle. */
  drop: number;
}

/** How a feature adds to what both painters show. */
export interface MarkHooks {
  /** Whether it paints anything on this sprite now. */
  marked?(sprite: Sprite): unknown;
  /** Adds numbers of its own, which CSS gets as variables. `ring` and `badge` are still shares from 0 to 1. */
  mark?(marks: Marks, sprite: Sprite, label: Label): void;
}

/** Whether it is more than a fill and a label. */
export const isMarked = (sprite: Sprite, hooks: readonly MarkHooks[]): boolean =>
  sprite.selection + sprite.look.borderWidth > 0 || sprite.look.outlined || hooks.some((each) => each.marked?.(sprite));

/** Room on both sides together, for glyphs that reach past their line. */
export const marginOf = ({ fontSize }: Label): number => fontSize * 0.6 + 2;

/** The four colours of its fill at this moment. */
export function fillOf({ look: { tones, quiet }, selection, hover }: Sprite): Rgba[] {
  const { colors } = tones[0];
  if (!selection && !hover) return colors;
  return tones[1].colors.map((full, index) =>
    blend(blend(colors[index] as Rgba, full, selection), quiet ? full : WHITE, hover * 0.13),
  );
}

/** A symmetric matrix: the factor on widths, the skew, and the factor on heights. */
export function squishOf({ squishX: x, squishY: y }: Sprite): Triple {
  if (!x && !y) return ROUND;
  const depth = length(x, y);
  // It is flattened by `depth` along the vector, and bulges by half as much across it.
  const [bulge, factor] = [1 + depth / 2, 1.5 / depth];
  return [bulge - factor * x * x, -factor * x * y, bulge - factor * y * y];
}

export function marksOf(sprite: Sprite, label: Label, hooks: readonly MarkHooks[]): Marks {
  const { look, selection } = sprite;
  const { diameter } = label;
  const radius = diameter / 2;
  const marks: Marks = {
    inset: look.ring ? selection * ringRoom(diameter) : 0,
    ring: +look.outlined,
    badge: +look.check * selection,
    across: 0,
    up: 0,
    emphasis: 1,
    drop: 0,
  };
  for (const each of hooks) each.mark?.(marks, sprite, label);
  // The badge sits on the rim at the top right. Beside a tall label it slides toward the top, and then shrinks.
  const labelTop = label.height / 2 - marks.drop;
  const wanted = Math.min(clamp(diameter * 0.085, 7.5, 11), diameter * 0.16) * marks.emphasis;
  const size = clamp((radius - labelTop) / 2.1, 3, wanted);
  const reach = radius - size * 0.85;
  marks.ring = mix(marks.ring, +look.ring, selection);
  marks.badge *= size;
  marks.up = clamp(labelTop + size * 1.2, reach * Math.SQRT1_2, reach);
  marks.across = Math.sqrt(reach ** 2 - marks.up ** 2);
  return marks;
}
