import { countCharacters, MAX_ITEMS, MAX_LABEL } from "../../../schema/limits.ts";
import type { Choice, ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import type { Commands } from "../../core/model/commands.ts";
import { counterText, fillIn } from "../../core/model/messages.ts";
import { named } from "../../core/model/named.ts";

/** Makes a visitor's own words a choice, where the config and the limits allow that. */
function adopt(choices: ChoicesView, label: string): Choice | undefined {
  const fits = label.trim() && countCharacters(label) <= MAX_LABEL && choices.all.size < MAX_ITEMS;
  if (!choices.settings.interaction.add || !fits || choices.all.has(label)) return;
  return Object.assign(choices.add([label])[0] as Choice, { own: true });
}

/** Own words come back from a value, and those that the value no longer has go. */
export const ownWords = (choices: ChoicesView): ChoiceHooks => ({
  adopt: (id) => adopt(choices, id),
  valueSet: () => choices.drop(({ id, own }) => own && !choices.selected.has(id)),
});

/** Chooses the item that the text names, or else the text itself, and ends the search. Returns what was chosen. */
export function addText(choices: ChoicesView, commands: Commands, text: string): Choice | undefined {
  const label = text.replace(/\s+/g, " ").trim();
  if (choices.disabled || choices.locked) return;
  choices.bringBack(label);
  const known = named(choices, label);
  const choice = known ?? adopt(choices, label);
  if (!choice || choice.item.disabled || choice.item.href) return;
  const { id, opensOnly } = choice;
  if (opensOnly) {
    if (!choice.open) commands.toggle(id);
    return;
  }
  const isNews = !choices.selected.has(id);
  const replaced = choices.select(id);
  if (!replaced) {
    choices.drop((other) => other.own && other === choice);
    commands.refuse(choice);
    return;
  }
  choices.narrowTo("");
  const added = fillIn(choices.settings.messages.added, { label: choice.item.label });
  commands.finish(
    isNews,
    [added, commands.lost(replaced), counterText(choices)],
    ["bubble-add", known ? [] : [choice]],
    ["bubble-deselect", replaced, 0],
    ["bubble-select", isNews ? [choice] : [], 1],
  );
  return choice;
}
