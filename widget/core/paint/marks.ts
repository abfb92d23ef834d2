// The geometry that both painters share, so that they cannot drift apart.
import { DEFAULTS } from "../../../schema/defaults.ts";
import { aspectOf } from "../../features/pictures/pictures.ts";
import { blend, type Rgba, WHITE } from "../look/color.ts";
import { ringRoom, SCRIM } from "../look/look.ts";
import { clamp, largestWhere, length, mix } from "../physics/numbers.ts";
import type { Label } from "../scene/label.ts";
import type { Picture } from "../scene/picture.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { Frame } from "./frame.ts";

type Triple = [number, number, number];

const ROUND: Triple = [1, 0, 1];

/** What is around a label at this moment. Lengths are CSS pixels of a bubble of the label's diameter. */
export interface Marks {
  /** How far the fill has drawn back from the edge, and the opacity of the ring there. */
  inset: number;
  ring: number;
  /** The radius of the check or heart, its place from the middle, and 1 for a heart. */
  badge: number;
  across: number;
  up: number;
  heart: number;
  /** How far the label is below the middle, its opacity, and that of the scrim or plate under it. */
  drop: number;
  words: number;
  scrim: number;
  /** Of the picture. */
  saturation: number;
  /** How far a long press has come. */
  hold: number;
}

/** Whether it is more than a fill and a label. */
export const isMarked = ({ selection, imageFade, look }: Sprite, { finish }: Frame): boolean =>
  selection + imageFade + look.borderWidth > 0 || look.outlined || Boolean(finish);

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

export function marksOf(sprite: Sprite, label: Label, { scene }: Frame): Marks {
  const { look, selection, love, imageFade } = sprite;
  const { diameter } = label;
  const radius = diameter / 2;
  const drop = label.drop * imageFade;
  const words = look.imageLabel === "hidden" && sprite !== scene.focused ? Math.max(1 - imageFade, sprite.hover) : 1;
  const scrim = label.floor ? 0 : SCRIM * imageFade * words;
  // The badge sits on the rim at the top right. Beside a tall label it slides toward the top, and then shrinks.
  const labelTop = label.height / 2 - drop;
  const wanted = Math.min(clamp(diameter * 0.085, 7.5, 11), diameter * 0.16) * (1 + love * 0.2);
  const size = clamp((radius - labelTop) / 2.1, 3, wanted);
  const reach = radius - size * 0.85;
  const up = clamp(labelTop + size * 1.2, reach * Math.SQRT1_2, reach);
  return {
    inset: look.ring ? selection * ringRoom(diameter) : 0,
    // On a dark page, a faint line keeps the shaded foot of a picture from melting away.
    ring: mix(+look.outlined || +look.onDark * scrim * 0.5, +look.ring, selection),
    badge: size * (look.check ? selection : love),
    across: Math.sqrt(reach ** 2 - up ** 2),
    up,
    heart: +(love > (look.check ? 0.5 : 0)),
    drop,
    words,
    scrim,
    saturation: look.quiet && look.imageFit === "cover" ? mix(0.3, 1, Math.max(selection, sprite.hover)) : 1,
    hold: sprite === scene.held ? scene.holdProgress : 0,
  };
}

/** The middle of a picture and its height, in diameters of the fill from the fill's middle. */
export function placePicture(sprite: Sprite, picture: Picture, label: Label): Triple {
  const aspect = aspectOf(picture);
  if (sprite.look.imageFit === "contain") {
    const floor = label.floor || 1;
    const middleAt = (height: number): number => Math.min(floor - 0.02 - height / 2, 0);
    const radius = 0.46 - sprite.look.borderWidth / label.diameter;
    const height = largestWhere((each) => length((each * aspect) / 2, each / 2 - middleAt(each)) < radius, 0, 1, 0.002);
    return [0, middleAt(height), height];
  }
  const height = Math.max(1 / aspect, 1);
  const focus = sprite.choice.item.imageFocus ?? DEFAULTS.item.imageFocus;
  // The focal point comes as near to the middle as the picture's edges allow.
  const shift = (side: number, axis: number): number =>
    clamp((0.5 - (focus[axis] as number)) * side, (1 - side) / 2, (side - 1) / 2);
  return [shift(height * aspect, 0), shift(height, 1), height];
}
