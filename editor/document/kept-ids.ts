// An item without an id is submitted as its label. Once that is in use, a rename keeps it as the item's id, and the
// user is asked whether the item is still the same thing.
import { computed, type ReadonlySignal } from "@preact/signals";
import { withRenamedCounts } from "../../lists/plan/counts-address.ts";
import { type IdMap, itemsById, pairItems } from "../../lists/plan/pair-items.ts";
import type { Config, Item } from "../../schema/types.ts";
import { beforeGesture, config, setConfig } from "./document.ts";
import { withMovedReferences } from "./item-references.ts";
import { allIds, claimName } from "./naming.ts";
import { withValue } from "./paths.ts";
import { pickerNote, readTexts } from "./picker-notes.ts";
import { mapItems } from "./tree-edits.ts";
import { usedIds } from "./used-ids.ts";

const unanswered = pickerNote("keptIds", readTexts);

export interface Renamed {
  id: string;
  label: string;
}

/** The latest comes first. Undo takes a question away with its rename, and brings it back with the kept id. */
export const renamesToConfirm: ReadonlySignal<Renamed[]> = computed(() =>
  unanswered.current.value.flatMap((id) => {
    const item = itemsById(config.value.items).get(id)?.item;
    return item && item.label !== id ? { id, label: item.label } : [];
  }),
);

/** `renames` leads from an id to the one that a new label has given its item in `next`. */
export function withOldIds(next: Config, renames: IdMap): Config {
  const free = [...renames].filter(([from]) => !itemsById(next.items).has(from));
  const oldIds = new Map(free.map(([from, to]) => [to, from]));
  if (oldIds.size === 0) return next;
  const items = mapItems(next.items, (item, id) => (oldIds.has(id) ? { ...item, id: oldIds.get(id) } : item));
  return withMovedReferences({ ...next, items }, oldIds);
}

/** A label that is typed may pass through an id that another item once had. */
export function isInUse(id: string, gesture: string): boolean {
  return usedIds.peek().has(id) && itemsById(beforeGesture(gesture).items).has(id);
}

function ask(ids: string[]): void {
  if (ids.length > 0) unanswered.set([...new Set([...ids, ...unanswered.current.peek()])]);
}

/** An item that has its old label again needs no id. */
function withoutNeedlessId(item: Item): Item {
  const isNeedless = item.id === item.label && unanswered.current.peek().includes(item.id);
  return isNeedless ? withValue(item, "id", undefined) : item;
}

/** Gives an item that is in use a new label. */
export function relabel(now: Config, id: string, label: string): Config {
  const items = mapItems(now.items, (item, itemId) => {
    if (itemId !== id || item.label === label) return item;
    if (item.id === undefined) ask([id]);
    return withoutNeedlessId({ ...item, label, id });
  });
  return withValue(now, "items", items);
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

export function confirmSame(ids: string[]): void {
  const left = unanswered.current.peek().filter((id) => !ids.includes(id));
  unanswered.set(left.length > 0 ? left : undefined);
}

/** One undo step, after which the items are submitted as their labels, and have no votes. */
export function confirmNew(ids: string[]): void {
  const now = config.peek();
  const taken = allIds(now.items);
  const newIds = new Map<string, string>();
  const items = mapItems(now.items, (item, id) => {
    if (!ids.includes(id)) return item;
    const newId = claimName(item.label, taken, "-");
    newIds.set(id, newId);
    return withValue(item, "id", newId === item.label ? undefined : newId);
  });
  const uncounted = withRenamedCounts({ ...now, items }, new Map(ids.map((id) => [id, undefined])));
  setConfig(withMovedReferences(uncounted, newIds), undefined, newIds);
}
