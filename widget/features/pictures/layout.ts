// Where a picture and its label go, for both painters.
import { DEFAULTS } from "../../../schema/defaults.ts";
import { isIconUrl } from "../../../schema/urls.ts";
import type { LabelHooks } from "../../core/labels/typesetter.ts";
import { toned, WHITE } from "../../core/look/color.ts";
import { type Inks, ringRoom, type Tone } from "../../core/look/look.ts";
import { type MarkHooks, marginOf } from "../../core/paint/marks.ts";
import { clamp, largestWhere, length, mix } from "../../core/physics/numbers.ts";
import type { Label } from "../../core/scene/label.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import { AT_FOOT, dropOf, LEAST_FOOT } from "./foot.ts";
import type { Picture } from "./picture.ts";
import { aspectOf, showsImage } from "./pictures.ts";

/** The opacity of the scrim or plate between a picture and its label. */
export const SCRIM = 0.7;

/**
 * White on a deep shade, whatever the fill: a pale scrim fogs a picture, and a vivid one stains it. As a scrim, this
 * ground makes the ink read over any pixel.
 */
export const inksOnPicture = ({ hue, givenInk: ink = WHITE }: Tone): Inks => ({
  ink,
  ground: toned(hue, [ink], 7, SCRIM),
});

const isAtFoot = (sprite: Sprite): boolean => showsImage(sprite) && sprite.look.imageLabel !== "center";

export const pictureLabels: LabelHooks = {
  text(text, item, theme) {
    if (item.icon) text.icon = item.iconPosition ?? theme.iconPosition;
  },
  need(item, theme, needFor) {
    const { imageLabel, showImages, selectedScale } = { ...theme, ...item } as typeof theme;
    if (!item.image || imageLabel !== "bottom") return 0;
    const need = needFor(LEAST_FOOT);
    // A picture that waits for the choice shows in the grown bubble, inside its ring.
    return Math.max(showImages === "always" ? need : 0, (need + 2 * ringRoom(Infinity)) / selectedScale);
  },
  aside: (sprite) => (isAtFoot(sprite) ? AT_FOOT : undefined),
  label(label, sprite, measure) {
    const { look, image } = sprite;
    const { diameter } = label;
    const rim = look.borderWidth + (sprite.chosen && look.ring ? ringRoom(diameter) : 0);
    const drop = isAtFoot(sprite) ? dropOf(label, diameter - 2 * rim, measure) : 0;
    label.drop = drop;
    const icon = label.iconSize ? label.face.icon : undefined;
    const isUnder = look.imageFit === "contain" && look.imageLabel === "bottom";
    label.floor = isUnder ? Math.max((drop - label.height / 2) / diameter, 0) : 0;
    if (showsImage(sprite) && !label.floor) Object.assign(label, inksOnPicture(look.tones[+sprite.chosen] as Tone));
    if (icon && !isIconUrl(icon)) label.emoji = icon;
    if (icon && sprite.icon?.loaded) label.icon = sprite.icon;
    label.key += [drop, label.ink, label.emoji, label.icon?.id, image?.loaded && image.id];
  },
};

export const pictureMarks = (isFocused: (sprite: Sprite) => boolean): MarkHooks => ({
  marked: ({ imageFade }) => imageFade,
  mark(marks, sprite, label) {
    const { look, selection, hover, imageFade = 0 } = sprite;
    marks.image = imageFade;
    marks.drop = (label.drop as number) * imageFade;
    // A whole picture with no label is a logo, which says the name itself.
    const pointedAt = look.imageFit === "cover" ? Math.max(hover, +isFocused(sprite)) : 0;
    const overPicture = look.imageLabel === "hidden" ? pointedAt : 1;
    marks.words = Math.max(1 - imageFade, overPicture);
    marks.scrim = label.floor ? 0 : SCRIM * imageFade * overPicture;
    // On a dark page, a faint line keeps the shaded foot of a picture from melting away.
    marks.ring ||= +look.onDark * marks.scrim * 0.5;
    marks.saturation = look.quiet && look.imageFit === "cover" ? mix(0.3, 1, Math.max(selection, hover)) : 1;
    marks.wide = label.width + marginOf(label);
    marks.tall = label.height + marginOf(label);
  },
});

/** The middle of a picture and its height, in diameters of the fill from the fill's middle. */
export function placePicture(sprite: Sprite, picture: Picture, label: Label): [number, number, number] {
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
