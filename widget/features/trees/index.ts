import { setAttribute } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import type { Choice } from "../../core/model/choice.ts";
import { fillIn } from "../../core/model/messages.ts";
import { Families } from "./families.ts";
import { lazy } from "./lazy.ts";
import { familyMotion } from "./motion.ts";
import { opening } from "./opening.ts";
import { familySprites } from "./sprites.ts";
import { tallies, tallyOf } from "./tally.ts";
import css from "./trees.css?inline";

const opens = ({ children, item }: Choice): boolean => Boolean(children[0] || item.lazy) && !item.href;

/** Children, related items and lazy parents. */
export function trees(picker: Picker): Feature {
  const { choices, view } = picker;
  const state = opening(choices);
  const families = view && new Families(view.shadow.paint);

  return {
    ...state,
    ...lazy(picker, state.isOpen),
    ...familySprites,
    ...familyMotion(),
    ...tallies,
    styles: css,
    dress(sprite) {
      if (sprite.label?.tally !== tallyOf(sprite.choice)) sprite.label = undefined;
    },
    paint: (sprites) => families?.paint(sprites),
    print: (copies, sheet) => new Families(sheet).paint(copies),
    // Orca does not say the `aria-expanded` of a checkbox, so the description has it too.
    describe(choice) {
      const { open, busy, holds, chosenInside, parent } = choice;
      const { messages } = choices.settings;
      const inside = [
        open ? messages.open : messages.closed,
        busy && messages.loading,
        holds && fillIn(messages.holds, { count: holds }),
        chosenInside && fillIn(messages.chosen, { count: chosenInside }),
      ];
      return [...(opens(choice) ? inside : []), parent && fillIn(messages.childOf, { label: parent.item.label })];
    },
    control(node, { choice }) {
      setAttribute(node, "aria-expanded", opens(choice) && node.type !== "radio" && `${choice.open}`);
    },
  };
}
