import { type IdMap, itemsById, pairItems } from "../../lists/plan/pair-items.ts";
import type { Config } from "../../schema/types.ts";
import { config } from "./document.ts";
import { withMovedReferences } from "./item-references.ts";
import { ask, isInUse, withoutNeedlessId } from "./kept-ids.ts";
import { withValue } from "./paths.ts";
import { mapItems } from "./tree-edits.ts";

/** `renames` leads from an id to the one that a new label has given its item in `next`. */
export function withOldIds(next: Config, renames: IdMap): Config {
  const free = [...renames].filter(([from]) => !itemsById(next.items).has(from));
  const oldIds = new Map(free.map(([from, to]) => [to, from]));
  if (oldIds.size === 0) return next;
  const items = mapItems(next.items, (item, id) => (oldIds.has(id) ? { ...item, id: oldIds.get(id) } : item));
  return withMovedReferences({ ...next, items }, oldIds);
}

/** For an edit that does not say what it renames. An id that it sets or removes itself is meant. */
export function withUsedIdsKept(next: Config, gesture: string): Config {
  const [before, after] = [itemsById(config.peek().items), itemsById(next.items)];
  const renames = [...pairItems(config.peek().items, next.items)].filter(
    ([from, to]) => from !== to && !before.get(from)?.item.id && !after.get(to)?.item.id && isInUse(from, gesture),
  );
  ask(renames.map(([from]) => from));
  const kept = withOldIds(next, new Map(renames));
  return withValue(kept, "items", mapItems(kept.items, withoutNeedlessId));
}
