import { show } from "../../../schema/problem.ts";
import type { Item } from "../../../schema/types.ts";
import type { Warn } from "./columns.ts";

/** An item, and the id or label of the one that it goes under. */
export type Placed = Item & { parent?: string };

/** Makes the tree. Where no parent is a row itself, the parents are categories, which `category` makes. */
export function nest(byId: Map<string, Placed>, category: (name: string) => Placed, warn: Warn): Item[] {
  const items = [...byId.values()];
  const named = new Map([...items.map((item) => [item.label, item] as const), ...byId]);
  const hasCategories = !items.some(({ parent }) => named.has(parent as string));
  const above = new Map<Item, Item>();
  const top: Item[] = [];
  for (const item of items) {
    const { parent: name = "" } = item;
    delete item.parent;
    if (name && hasCategories && !named.has(name)) {
      const { parent: _parent, ...made } = category(name);
      named.set(name, made);
      top.push(made);
    }
    const parent = named.get(name);
    let line: Item | undefined = parent;
    while (line && line !== item) line = above.get(line);
    if (parent && !line) {
      above.set(item, parent);
      parent.children = [...(parent.children ?? []), item];
    } else {
      if (name) warn(`${show(item.label)} cannot go under ${show(name)}`);
      top.push(item);
    }
  }
  return top;
}
