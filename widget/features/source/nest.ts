import { show } from "../../../schema/problem.ts";
import type { Item } from "../../../schema/types.ts";
import type { Warn } from "./columns.ts";

/** An item, and the id or label of the one that it goes under. */
export type Placed = Item & { parent?: string };

/** People type "Drinks" in one row and "drinks" in the next. */
const loosely = (name: string): string => name.normalize("NFKC").toLowerCase();

/** Makes the tree. Where no parent is a row itself, the parents are categories, which `category` makes. */
export function nest(byId: Map<string, Placed>, category: (name: string) => Placed, warn: Warn): Item[] {
  const items = [...byId.values()];
  const byLabel = new Map(items.map((item) => [loosely(item.label), item]));
  const find = (name = ""): Item | undefined => byId.get(name) ?? byLabel.get(loosely(name));
  const hasCategories = !items.some((item) => (find(item.parent) ?? item) !== item);
  const above = new Map<Item, Item>();
  const top: Item[] = [];
  for (const item of items) {
    const { parent: name = "" } = item;
    delete item.parent;
    if (name && hasCategories && !find(name)) {
      const { parent: _parent, ...made } = category(name);
      byLabel.set(loosely(name), made);
      top.push(made);
    }
    const parent = find(name);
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
