// An item without an id is submitted as its label. Once that is in use, a rename keeps it as the item's id, and the
// user is asked whether the item is still the same thing.
import { computed, type ReadonlySignal } from "@preact/signals";
import { itemsById } from "../../lists/plan/pair-items.ts";
import type { Config, Item } from "../../schema/types.ts";
import { beforeGesture, config } from "./document.ts";
import { withValue } from "./paths.ts";
import { pickerNote, readTexts } from "./picker-notes.ts";
import { mapItems } from "./tree-edits.ts";
import { usedIds } from "./used-ids.ts";

export const unanswered = pickerNote("keptIds", readTexts);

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

/** A label that is typed may pass through an id that another item once had. */
export function isInUse(id: string, gesture: string): boolean {
  return usedIds.peek().has(id) && itemsById(beforeGesture(gesture).items).has(id);
}

export function ask(ids: string[]): void {
  if (ids.length > 0) unanswered.set([...new Set([...ids, ...unanswered.current.peek()])]);
}

/** An item that has its old label again needs no id. */
export function withoutNeedlessId(item: Item): Item {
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
