import type { Feature, Picker } from "../../core/feature.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import over from "./over.glsl?raw";
import css from "./removal.css?inline";
import { removed } from "./removed.ts";

declare module "../../core/paint/marks.ts" {
  interface Marks {
    /** How far a long press has come. */
    hold?: number;
  }
}

/** Milliseconds of a long press: before its progress shows, and from then until it removes. */
const HOLD_DELAY = 220;
const HOLD_TIME = 580;

/** A long press, or the Delete key, removes a bubble. */
export function removal(picker: Picker): Feature {
  const { choices, commands, view } = picker;
  const list = removed(choices, commands);
  const isOn = (): boolean => choices.settings.interaction.removable;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Under a pointer that is down, and the same once its progress shows. */
  let pressed: Sprite | undefined;
  let held: Sprite | undefined;
  let progress = 0;
  view?.shadow.box.addEventListener("contextmenu", (event) => pressed && event.preventDefault());

  const release = (): void => {
    clearTimeout(timer);
    if (held) held.edition++;
    pressed = held = undefined;
  };

  return {
    ...list,
    styles: css,
    shader: { over },
    release,
    connect: (signal) => signal.addEventListener("abort", release),
    hint: () => isOn() && choices.settings.messages.removeHint,
    key(event, { id }) {
      if (!isOn() || !/^(Delete|Backspace)$/.test(event.key)) return;
      event.preventDefault();
      if (!event.repeat) list.remove(id);
      return true;
    },
    press(sprite, cancel) {
      // A long press on a link belongs to the browser's menu.
      if (!isOn() || sprite.disabled || sprite.choice.item.href) return;
      pressed = sprite;
      timer = setTimeout(() => {
        held = sprite;
        progress = 0;
        view?.wake();
        timer = setTimeout(() => {
          cancel();
          list.remove(sprite.choice.id);
        }, HOLD_TIME);
      }, HOLD_DELAY);
    },
    fade(sprite, seconds) {
      // With reduced motion, a frame counts as many seconds. Progress must still be seen to grow.
      if (sprite === held) progress = Math.min(progress + ((seconds > 1 ? 1 / 60 : seconds) * 1000) / HOLD_TIME, 1);
      return sprite === held;
    },
    marked: (sprite) => sprite === held,
    mark(marks, sprite) {
      marks.hold = sprite === held ? progress : 0;
    },
    restyle: (node, _, { hold }) => node.classList.toggle("held", Boolean(hold)),
  };
}
