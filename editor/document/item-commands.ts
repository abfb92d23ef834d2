import { batch } from "@preact/signals";
import { count } from "../../lists/wording.ts";
import { idOf, toItem } from "../../schema/items.ts";
import type { Config, Entry } from "../../schema/types.ts";
import { announce } from "./announce.ts";
import { faultOf, tryEdit } from "./checked-edit.ts";
import { config, editConfig, offerUndo } from "./document.ts";
import { withReferences } from "./item-references.ts";
import { isInUse, relabel } from "./kept-ids.ts";
import { activeKey, pickedIds, pickedRows, renaming, revealItems, rows, rowsById, visibleRows } from "./list-state.ts";
import { allIds, claimName, duplicateItems, renameItem } from "./naming.ts";
import { withValue } from "./paths.ts";
import { ancestorsOf, type Row } from "./rows.ts";
import { showToast } from "./toasts.ts";
import { childrenOf, outermost, type Place, placeEntries, removeItems, shiftItems } from "./tree-edits.ts";
import { phonePane } from "./workspace.ts";

const isTree = (entries: Entry[]): boolean =>
  entries.some((entry) => childrenOf(entry).length > 0 || toItem(entry).lazy);

/** In a new tree, opening a parent is no choice. An existing tree keeps submitting what it did. */
function withItems(before: Config, items: Entry[]): Config {
  const isNewTree = !before.selection?.parents && isTree(items) && !isTree(before.items);
  return isNewTree ? withValue({ ...before, items }, "selection.parents", "open") : { ...before, items };
}

/** Says whether anything changed. */
export function editItems(change: (entries: Entry[]) => Entry[], gesture?: string): boolean {
  const before = config.peek();
  const items = change(before.items);
  if (items === before.items) return false;
  const refusal = tryEdit(() => withItems(before, items), gesture);
  if (refusal) showToast(refusal, { tone: "error", until: config });
  return !refusal;
}

export function startRename(row: Row): void {
  phonePane.value = "list";
  renaming.value = { key: row.key, returnTo: document.activeElement };
}

/** The id of what stands in `entries` where `row` stood. */
function idAt(entries: Entry[], row: Row): string {
  const siblings = ancestorsOf(row).reduce((list, { index }) => childrenOf(list[index] as Entry), entries);
  return idOf(siblings[row.index] as Entry);
}

/** Returns why not, if the label cannot be used. */
export function renameRow(key: number, label: string): string | undefined {
  const row = rows.value.find((other) => other.key === key);
  if (!row) return;
  if (!label.trim()) return "An item needs a label.";
  // `renameItem` keeps ids apart, so a key press need not check the rest of a long list.
  const fault = faultOf({ items: [{ label }] });
  if (fault) return fault;
  const gesture = `rename ${key}`;
  const rename = (now: Config): Config => {
    if (isInUse(row.id, gesture)) return relabel(now, row.id, label);
    const items = renameItem(now.items, row.id, label);
    if (items === now.items) return now;
    const newId = idAt(items, row);
    const isSuggested = newId !== row.id && rows.value.some(({ item }) => item.related?.includes(row.id));
    return { ...now, items: isSuggested ? withReferences(items, (id) => (id === row.id ? newId : id)) : items };
  };
  batch(() => editConfig(rename, gesture));
}

export function addItem(parentId: string | null): void {
  const label = claimName("New item", allIds(config.peek().items));
  batch(() => {
    if (!editItems((entries) => placeEntries(entries, [label], { parentId, beforeId: null }))) return;
    revealItems([label]);
    startRename(rowsById.value.get(label) as Row);
  });
}

export function duplicatePicked(): void {
  if (pickedIds.value.size === 0) return;
  const { entries, copyIds } = duplicateItems(config.peek().items, pickedIds.value);
  if (!editItems(() => entries)) return;
  revealItems(copyIds);
  announce(`Duplicated ${count(copyIds.length, "item")}.`);
}

export function deletePicked(): void {
  const [first] = pickedRows.value;
  if (!first) return;
  const [total, position] = [rows.value.length, visibleRows.value.indexOf(first)];
  const shown = pickedRows.value.length;
  const left = removeItems(config.peek().items, pickedIds.value);
  const [before, after] = [rowsById.value, allIds(left)];
  // An id that named no item before may be one that the page supplies.
  if (!editItems(() => withReferences(left, (id) => (before.has(id) && !after.has(id) ? undefined : id)))) return;
  const removed = total - rows.value.length;
  const inside = removed > shown ? ` That includes ${removed - shown} inside a parent.` : "";
  offerUndo(`Deleted ${removed === 1 ? `“${first.item.label}”` : count(removed, "item")}.${inside}`);
  activeKey.value = (visibleRows.value[position] ?? visibleRows.value.at(-1))?.key ?? null;
}

function moveWith(change: (entries: Entry[]) => Entry[]): void {
  if (!editItems(change)) return;
  revealItems(pickedIds.value);
  const [row] = pickedRows.value;
  const under = row?.parent ? ` under ${row.parent.item.label}` : "";
  if (row) announce(`${row.item.label} is now ${row.index + 1} of ${row.siblings.length}${under}.`);
}

export function movePicked(place: Place | undefined): void {
  if (place) moveWith((entries) => placeEntries(entries, outermost(entries, pickedIds.value), place));
}

export function shiftPicked(step: -1 | 1): void {
  moveWith((entries) => shiftItems(entries, pickedIds.value, step));
}

export function placeAfter({ parent, siblings, index }: Row): Place {
  const next = siblings[index + 1];
  return { parentId: parent?.id ?? null, beforeId: next === undefined ? null : idOf(next) };
}

/** Under the sibling above, if there is one. */
export function indentPlace(): Place | undefined {
  const [first] = pickedRows.value;
  const above = first?.siblings[first.index - 1];
  return above === undefined ? undefined : { parentId: idOf(above), beforeId: null };
}

/** After the parent, if there is one. */
export function outdentPlace(): Place | undefined {
  const parent = pickedRows.value[0]?.parent;
  return parent ? placeAfter(parent) : undefined;
}
