import type { Commands } from "../model/commands.ts";
import { fold } from "../model/fold.ts";
import type { Point } from "../physics/bubble.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { View } from "../view/view.ts";
import { activate, type InputHooks } from "./activate.ts";
import { listenToFocus, showFocus } from "./focus.ts";
import { findByTyping, nextInDirection } from "./navigate.ts";

const DIRECTIONS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** Milliseconds of silence after which typing starts a new word. */
const TYPING_PAUSE = 800;

export function listenToKeyboard(view: View<InputHooks>, commands: Commands): void {
  const { scene, controls, shadow } = view;
  const group = shadow.controls;
  let typed = "";
  let typedAt = 0;
  listenToFocus(view);

  const destination = ({ key, timeStamp }: KeyboardEvent, from: Sprite): Sprite | undefined => {
    const sprites = [...scene.sprites.values()].filter(({ disabled }) => !disabled);
    const index = sprites.indexOf(from);
    const direction = DIRECTIONS[key];
    const inOrder = { Home: 0, End: -1, PageUp: index - 1, PageDown: (index + 1) % sprites.length }[key];
    typed = (timeStamp - typedAt < TYPING_PAUSE ? typed : "") + key;
    typedAt = key.length > 1 ? -Infinity : timeStamp;
    if (direction) {
      const next = nextInDirection(
        from.bubble,
        sprites.map(({ bubble }) => bubble),
        direction,
      );
      return sprites.find(({ bubble }) => bubble === next) ?? from;
    }
    if (inOrder !== undefined) return sprites.at(inOrder);
    if (key.length === 1)
      return sprites[
        findByTyping(
          sprites.map(({ choice }) => choice.item.label),
          index,
          typed,
        )
      ];
    return;
  };

  group.addEventListener("keydown", (event) => {
    const { key, repeat } = event;
    const sprite = controls.spriteOf(event.target);
    const shortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
    if (!sprite || shortcut || key === "Shift") return;
    if (view.hooks.some((hooks) => hooks.key?.(event, sprite.choice))) return;
    // A space in the middle of a name that is being typed is a part of it.
    const isTyped =
      key === " " &&
      event.timeStamp - typedAt < TYPING_PAUSE &&
      /\S$/.test(typed) &&
      [...scene.sprites.values()].some(({ choice }) => fold(choice.item.label).startsWith(`${fold(typed)} `));
    if ((key === " " && !isTyped) || key === "Enter") {
      typed = "";
      showFocus(view, sprite);
      if (!repeat) activate(view, commands, sprite);
    } else {
      const next = destination(event, sprite);
      if (!next) return;
      // Silence would leave a listener unsure what Space will choose.
      if (next === sprite && DIRECTIONS[key]) {
        view.notices.speak(`${next.choice.item.label}. ${(event.target as Element).getAttribute("aria-description")}`);
      }
      controls.focus(next);
      showFocus(view, next);
      // A carousel turns on these keys, and cannot see that they went to a control.
      if (/Left|Right|Page/.test(key)) event.stopPropagation();
    }
    event.preventDefault();
  });
  // Firefox clicks a checkbox when Space comes up, whatever became of its going down.
  group.addEventListener("keyup", (event) => event.key === " " && event.preventDefault());
}
