// An item without an id is submitted as its label, so a config that is pasted over another may rename what is sent.
import { itemsById, pairItems } from "../../lists/plan/pair-items.ts";
import { idOf, toItem } from "../../schema/items.ts";
import type { Config, Entry } from "../../schema/types.ts";

/** From an item's new label to the id that it had. An id that the new text sets itself is meant. */
export function renamesBetween(before: Config, after: Config): Map<string, string> {
  const items = itemsById(after.items);
  const pairs = [...pairItems(before.items, after.items)];
  return new Map(pairs.filter(([from, to]) => from !== to && !items.get(to)?.item.id).map(([from, to]) => [to, from]));
}

/** The ids by which translations and related items name those items change with them. */
export function withOldIds(config: Config, renames: Map<string, string>): Config {
  const oldId = (id: string): string => renames.get(id) ?? id;
  const keep = (entry: Entry): Entry => {
    const id = renames.get(idOf(entry));
    if (typeof entry === "string" && !id) return entry;
    const { children, related, ...item } = toItem(entry);
    return { ...item, id: id ?? item.id, related: related?.map(oldId), children: children?.map(keep) };
  };
  const translations = Object.entries(config.translations ?? {}).map(([tag, words]) => {
    const items = words.items && Object.entries(words.items).map(([id, own]) => [oldId(id), own]);
    return [tag, { ...words, items: items && Object.fromEntries(items) }];
  });
  return {
    ...config,
    items: config.items.map(keep),
    translations: config.translations && Object.fromEntries(translations),
  };
}
