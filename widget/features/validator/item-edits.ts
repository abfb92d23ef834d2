import { checkConfig } from "../../../schema/check.ts";
import { idOf, walkItems } from "../../../schema/items.ts";
import { MAX_DEPTH, MAX_ITEMS } from "../../../schema/limits.ts";
import { problem, show } from "../../../schema/problem.ts";
import type { Config, Entry } from "../../../schema/types.ts";
import type { Choice, ChoicesView } from "../../core/model/choices.ts";
import type { CheckedSource } from "./checked-source.ts";
import { COLOR_CHECKS } from "./color-checks.ts";
import { withItem, withoutItem } from "./without-item.ts";

/** Whether an entry that is right in itself is sure to be right among the others. */
function fitsIn({ all, settings }: ChoicesView, entry: Entry, parent: Choice | undefined): boolean {
  const above = parent ? parent.path.split(".").length : 0;
  let room = MAX_ITEMS - all.size;
  walkItems([entry], (item, _path, _parent, depth) => {
    const mayClash = all.has(idOf(item)) || (item.selected && settings.selection.max) || above + depth > MAX_DEPTH;
    room -= mayClash ? Infinity : 1;
  });
  // A first child may turn a choice into a parent that only opens.
  return room >= 0 && parent?.children.length !== 0;
}

/**
 * Most entries are checked alone, so that a long loop of them does not go over the whole list each time.
 * `mayAppend` says that the choices are the config's own items.
 */
export function addItem(
  source: CheckedSource,
  choices: ChoicesView,
  given: Entry,
  parentId: string | undefined,
  mayAppend: boolean,
): void {
  source.settle();
  const config = source.config as Config;
  const alone = checkConfig({ items: [given] }, COLOR_CHECKS);
  const entry = alone.config?.items[0];
  // An item that a person removed is still in the config, and makes way.
  const before = entry && choices.bringBack(idOf(entry)) ? withoutItem(config.items, idOf(entry)) : config.items;
  const items = withItem(before, entry ?? given, parentId);
  if (items === before) {
    source.edit(null, [
      problem("unknown-id", "", `has no item ${show(parentId)} to add to; give addItem a parent's id`),
    ]);
    return;
  }
  const parent = choices.get(parentId as string);
  const path = parent ? `${parent.path}.children[${parent.children.length}]` : `items[${before.length}]`;
  if (entry && mayAppend && !alone.problems[0] && (parent || !parentId) && fitsIn(choices, entry, parent)) {
    source.edit({ ...config, items }, [], [entry, parentId]);
    return;
  }
  const whole = checkConfig({ ...config, items }, COLOR_CHECKS);
  // Earlier warnings about the rest are not repeated.
  source.edit(
    whole.config,
    whole.problems.filter((found) => found.fatal || found.path.startsWith(path)),
  );
}

export function removeItem(source: CheckedSource, choices: ChoicesView, id: string): void {
  source.settle();
  const config = source.config as Config;
  // A visitor's own words last only while they are chosen.
  choices.deselect(id);
  source.edit({ ...config, items: withoutItem(config.items, id) });
}
