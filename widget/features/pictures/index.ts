import { problem } from "../../../schema/problem.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { BLACK, withAlpha } from "../../core/look/color.ts";
import { approach, FADE_TIME } from "../../core/scene/sprite.ts";
import { holdSizes } from "./held-sizes.ts";
import { pictureLabels, pictureMarks } from "./layout.ts";
import { byCss, byWebgl } from "./painting.ts";
import css from "./pictures.css?inline";
import { Pictures, showsImage } from "./pictures.ts";

/** Images that fill a bubble, and icons beside its label. */
export function pictures(picker: Picker): Feature {
  const { choices, source } = picker;
  const store = new Pictures(
    () => picker.view?.relabel(),
    (url, path) =>
      picker.report([
        problem("image", path, `could not be loaded from ${url.slice(0, 200)}; check the address`, false),
      ]),
  );

  return {
    ...pictureLabels,
    ...pictureMarks((sprite) => sprite === picker.view?.scene.focused),
    ...byCss(store),
    ...byWebgl(store),
    styles: css,
    loaded: () =>
      store.keepFor(
        choices.present.map(({ item }) => item),
        source.base,
      ),
    look(look, read) {
      const tint = look.overlayColor ? read(look.overlayColor) : undefined;
      const strength = look.overlayOpacity ?? (tint ? 0.45 : 0);
      look.tint = withAlpha(tint ?? BLACK, tint ? tint[3] * strength : 0);
      look.imageOpacity = tint ? 1 : 1 - strength;
    },
    connect: (signal) => addEventListener("load", () => picker.view?.wake(), { signal }),
    arrange: (scene) => holdSizes(scene, choices.settings.layout),
    dress: (sprite) => store.attach(sprite),
    paint(sprites, { hovered, focused }) {
      for (const sprite of sprites) store.request(sprite, sprite === hovered || sprite === focused);
      store.fetchAhead(sprites);
    },
    fade(sprite, seconds) {
      const { imageFade = 0 } = sprite;
      const shows = showsImage(sprite) && !sprite.lacksBackdrop;
      sprite.imageFade = approach(imageFade, shows, seconds / FADE_TIME);
      return imageFade !== +shows;
    },
    print(copies) {
      for (const copy of copies) copy.imageFade = +showsImage(copy);
    },
  };
}
