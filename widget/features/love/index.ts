import type { Feature, Picker } from "../../core/feature.ts";
import { lovedName } from "../../core/form/loved-name.ts";
import { approach, FADE_TIME } from "../../core/scene/sprite.ts";
import glyph from "./glyph.glsl?raw";
import { levels } from "./levels.ts";
import css from "./love.css?inline";

declare module "../../core/scene/sprite.ts" {
  interface Sprite {
    /** Runs from 0 to 1 as it becomes loved. */
    love?: number;
  }
}

declare module "../../core/paint/marks.ts" {
  interface Marks {
    /** 1 where the badge is a heart. */
    heart?: number;
  }
}

/** With `selection.levels` of 2, a second tap loves a choice. */
export function love({ host, choices, view }: Picker): Feature {
  let hasTold = false;
  const words = (): typeof choices.settings.messages | undefined =>
    choices.settings.selection.levels > 1 ? choices.settings.messages : undefined;
  return {
    ...levels(choices),
    styles: css,
    shader: { glyph },
    entries: (name) => host.loved.map((id) => [lovedName(name), id]),
    hear(cause) {
      const tip = words()?.tapAgain;
      if (hasTold || !tip || cause !== "person" || !choices.chosen.some(({ item }) => !item.exclusive)) return;
      hasTold = true;
      // Screen readers have had the hint already.
      view?.notices.show(tip);
    },
    hint: () => words()?.levelsHint,
    describe: ({ id }) => [["", words()?.liked, words()?.loved][choices.levelOf(id)]],
    fade(sprite, seconds) {
      const isLoved = sprite.level > 1;
      const { love = +isLoved } = sprite;
      sprite.love = approach(love, isLoved, seconds / FADE_TIME);
      return love !== +isLoved;
    },
    mark(marks, { look, love = 0 }) {
      marks.emphasis += love * 0.2;
      marks.heart = +(love > (look.check ? 0.5 : 0));
      if (!look.check) marks.badge = love;
    },
    restyle: (node, _, { heart }) => node.classList.toggle("loved", Boolean(heart)),
  };
}
