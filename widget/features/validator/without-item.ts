import { idOf, toItem } from "../../../schema/items.ts";
import type { Entry } from "../../../schema/types.ts";

/** Copies only the lists and items above the one replaced, so the caller's config is never changed. */
function replaceItem(entries: Entry[], id: string, replace: (entry: Entry) => Entry[]): Entry[] {
  const next = entries.flatMap((entry) => {
    if (idOf(entry) === id) return replace(entry);
    if (typeof entry === "string" || !entry.children) return entry;
    const children = replaceItem(entry.children, id, replace);
    return children === entry.children ? entry : { ...entry, children };
  });
  return entries.every((entry, index) => entry === next[index]) ? entries : next;
}

export const withoutItem = (entries: Entry[], id: string): Entry[] => replaceItem(entries, id, () => []);

/** Puts an entry last among a parent's children, or last at the top. */
export function withItem(entries: Entry[], entry: Entry, parentId?: string): Entry[] {
  if (parentId === undefined) return [...entries, entry];
  return replaceItem(entries, parentId, (parent) => {
    const item = toItem(parent);
    return [{ ...item, children: [...(item.children ?? []), entry] }];
  });
}
