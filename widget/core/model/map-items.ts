import { idOf, toItem } from "../../../schema/items.ts";
import type { Entry, Item } from "../../../schema/types.ts";

/** A copy of a list with `change` laid over every item. Ids stay as they were, whatever becomes of the labels. */
export function mapItems(entries: Entry[], change: (id: string) => Partial<Item> | undefined): Item[] {
  return entries.map((entry) => {
    const id = idOf(entry);
    const item = { ...toItem(entry), ...change(id), id };
    if (item.children) item.children = mapItems(item.children, change);
    return item;
  });
}
