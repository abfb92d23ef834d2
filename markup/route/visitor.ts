// The made-up visitor whose choice is the sample answer.

import { listed, quoted } from "../../lists/wording.ts";
import { idOf, walkItems } from "../../schema/items.ts";
import type { Config, Item } from "../../schema/types.ts";

export interface Visitor {
  value: string[];
  loved: string[];
  /** Such as: A visitor chooses “Rock” and “Jazz”. */
  story: string;
}

export function itemsWhere({ items }: Config, test: (item: Item) => unknown): Item[] {
  const found: Item[] = [];
  walkItems(items, (item) => test(item) && found.push(item));
  return found;
}

/** A link is no choice, and neither is a parent that only opens. */
export function isChoice({ selection }: Config, { href, children, lazy, selectable }: Item): boolean {
  const isParent = Boolean(children?.length || lazy);
  return !href && (!isParent || (selectable ?? selection?.parents !== "open"));
}

export const choicesOf = (config: Config): Item[] =>
  itemsWhere(config, (item) => config.interaction?.choose !== false && isChoice(config, item));

export const labelsOf = (items: { label: string }[]): string => listed(items.map(({ label }) => quoted(label)));

export function takesSeveral(config: Config): boolean {
  return config.selection?.max !== 1 && (config.interaction?.add === true || choicesOf(config).length > 1);
}

/** Two choices where the limits allow that, in the order of the list, so a parent comes with its child. */
export function visitorOf(config: Config, choices: Item[] = choicesOf(config)): Visitor | null {
  const { min = 0, max, levels } = config.selection ?? {};
  const free = choices.filter(({ disabled, exclusive }) => !disabled && !exclusive);
  // Nobody can take back a choice that starts selected and is disabled.
  const fixed = choices.filter(({ selected, disabled }) => selected && disabled);
  const own = free.length > 0 ? free : choices.filter(({ disabled }) => !disabled).slice(0, 1);
  const chosen = [...fixed, ...own].slice(0, Math.min(max ?? Infinity, Math.max(min, fixed.length + 2)));
  if (chosen.length === 0) return null;
  const loved = levels === 2 ? chosen.filter(({ disabled }) => !disabled).slice(0, 1) : [];
  return {
    value: chosen.map(idOf),
    loved: loved.map(idOf),
    story: `A visitor chooses ${labelsOf(chosen)}${loved.length > 0 ? `, and loves ${labelsOf(loved)}` : ""}.`,
  };
}
