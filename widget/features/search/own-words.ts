import { countCharacters, MAX_ITEMS, MAX_LABEL } from "../../../schema/limits.ts";
import type { Choice, ChoiceHooks, ChoicesView } from "../../core/model/choices.ts";
import type { Commands } from "../../core/model/commands.ts";
import { fold } from "../../core/model/fold.ts";
import { counterText, fillIn } from "../../core/model/messages.ts";
import { named } from "../../core/model/named.ts";

/** Own words are their own id. Those that would read as an item's id, as TV does for Tuvalu, get quotation marks. */
const idOfWords = ({ all }: ChoicesView, label: string): string =>
  [...all.values()].some(({ id, own }) => !own && fold(id) === fold(label)) ? `“${label}”` : label;

/** Makes a visitor's own words a choice, where the config and the limits allow that. */
function adopt(choices: ChoicesView, id: string): Choice | undefined {
  if (!choices.settings.interaction.add || choices.all.has(id) || choices.all.size >= MAX_ITEMS) return;
  const inner = id.slice(1, -1);
  const label = id[0] === "“" && idOfWords(choices, inner) === id ? inner : id;
  if (!label.trim() || countCharacters(label) > MAX_LABEL) return;
  return Object.assign(choices.add([label === id ? id : { id, label }])[0] as Choice, { own: true });
}

/** Own words come back from a value, and those that the value no longer has go. */
export const ownWords = (choices: ChoicesView): ChoiceHooks => ({
  adopt: (id) => adopt(choices, id),
  valueSet: () => choices.drop(({ id, own }) => own && !choices.selected.has(id)),
});

/** What a text stands for: the items that each of its names may mean. It is empty for a visitor's own words. */
export function meaningOf(choices: ChoicesView, text: string): Choice[][] {
  const readings = [[text], text.split(/[,;，、،]/).filter((name) => name.trim())];
  const meanings = readings.map((names) => names.map((name) => named(choices, name.trim())));
  return meanings.find((meaning) => meaning.every((items) => items[0])) ?? [];
}

/** The choices that adding these names would make. A name that two items share makes neither. */
export const newChoices = (choices: ChoicesView, meaning: Choice[][]): Choice[] =>
  meaning.flatMap(([choice, twin]) =>
    !choice || twin || choice.opensOnly || choice.item.disabled || choice.item.href || choices.selected.has(choice.id)
      ? []
      : choice,
  );

/** Chooses the items that the text names, or else the text itself, and ends the search. Returns the last one chosen. */
export function addText(choices: ChoicesView, commands: Commands, text: string): Choice | undefined {
  const label = text.replace(/\s+/g, " ").trim();
  if (choices.disabled || choices.locked || !label) return;
  const meaning = meaningOf(choices, label);
  const own = meaning[0] ? undefined : adopt(choices, idOfWords(choices, label));
  const wanted = own ? [own] : newChoices(choices, meaning);
  for (const choice of wanted) {
    choices.bringBack(choice.id);
    const replaced = choices.select(choice.id);
    if (!replaced) {
      choices.drop((other) => other === own);
      commands.refuse(choice);
      return;
    }
    choices.narrowTo("");
    const added = fillIn(choices.settings.messages.added, { label: choice.item.label });
    commands.finish(
      true,
      [added, commands.lost(replaced), counterText(choices)],
      ["bubble-add", own ? wanted : []],
      ["bubble-deselect", replaced, 0],
      ["bubble-select", [choice], 1],
    );
  }
  return wanted.at(-1);
}
