// What My pickers does to pickers, open or not. Each command rejects if the store refuses it.
import { batch, computed, type ReadonlySignal } from "@preact/signals";
import { Refusal } from "../../lists/refusal.ts";
import { config, replaceDocument } from "../document/document.ts";
import { marksIn, setMarks } from "../document/marks.ts";
import { givenName } from "../document/open-picker.ts";
import { tidyName } from "../document/picker-names.ts";
import { markUsed, withAllUsed } from "../document/used-ids.ts";
import { isHalted, save, saveAll, stopSaving, unsaved, whenTried } from "./autosave.ts";
import { cardOf, cards, refreshCards } from "./cards.ts";
import { type Content, openContent, summaryOf } from "./content.ts";
import { read, transact } from "./database.ts";
import { downloadPicker } from "./download-stored.ts";
import { type Card, cardKey, contentKey, nameOf, readPicker } from "./picker-store.ts";
import { deleteRecords } from "./records.ts";
import { freeName, openAnother, openPicker, show, workFor, workInMemory } from "./switching.ts";
import { tellOtherTabs } from "./tabs.ts";
import { keepVersion } from "./versions.ts";
import { newWork, openWork, type Work } from "./work.ts";

function cardFor({ id, now, revision = "" }: Work): Card {
  const { savedAt = Date.now(), versions = [] } = cardOf(id) ?? {};
  return { ...summaryOf(now.config), id, name: now.name, savedAt, revision, versions };
}

/** The stored pickers and those that are only in this tab, newest first. */
export const everyCard: ReadonlySignal<Card[]> = computed(() => {
  const works = [...new Set([openWork.value as Work, ...unsaved.value.keys()])];
  const stored = cards.value.filter(({ id }) => !works.some((work) => work.id === id));
  return [...works.map(cardFor), ...stored].sort((a, b) => b.savedAt - a.savedAt);
});

export async function changeStore<Result>(change: (store: IDBObjectStore) => Promise<Result>): Promise<Result> {
  if (isHalted.peek()) throw new Refusal("Your saved work is from a newer editor, and is left untouched.");
  const result = await transact("readwrite", change);
  await refreshCards();
  tellOtherTabs("pickers");
  return result;
}

function changeCard(id: string, change: (card: Card) => Card): Promise<void> {
  return changeStore(async (store) => {
    const card = await read<Card>(store, cardKey(id));
    if (card) store.put(change(card), cardKey(id));
  });
}

export async function contentOf(id: string, versionId?: string): Promise<Content> {
  const work = versionId ? undefined : workInMemory(id);
  if (work) return { config: work.now.config, notes: work.now.notes };
  const opened = openContent((await readPicker(id, versionId))?.content);
  if (opened.kind === "whole") return opened.content;
  throw new Refusal(opened.kind === "newer" ? "That is from a newer editor." : `That is damaged: ${opened.cause}.`);
}

export async function renamePicker(id: string, typed: string): Promise<void> {
  const [name, work] = [tidyName(typed), workInMemory(id)];
  if (!work) await changeCard(id, (card) => ({ ...card, name }));
  else if (work === openWork.peek()) givenName.value = name;
  else {
    work.now = { ...work.now, name };
    save(work);
  }
}

/** Downloads the picker, or a version of it. */
export async function exportPicker(card: Card, versionId?: string): Promise<void> {
  const given = (await contentOf(card.id, versionId)).config;
  downloadPicker({ name: nameOf(card), config: given });
  // A write would bring a deleted picker back.
  if (card.deletedAt || card.fault) return;
  const work = await workFor(card.id);
  if (work === openWork.peek()) markUsed(given);
  else if (work) {
    const notes = withAllUsed(work.now.notes, given);
    work.now = { ...work.now, notes };
    save(work);
  }
}

/** Resolves to the copy, which is stored unless the banner says otherwise. */
export async function duplicatePicker(card: Card, versionId?: string): Promise<Work> {
  const copy = newWork({ ...(await contentOf(card.id, versionId)), name: freeName(`${nameOf(card)} copy`) });
  save(copy);
  await whenTried();
  return copy;
}

export function undeletePicker(id: string): Promise<void> {
  return changeCard(id, ({ deletedAt: _, ...card }) => card);
}

/** Moves it to Deleted. Resolves to a function that takes that back, changes that were never stored included. */
export async function deletePicker(id: string): Promise<() => Promise<void>> {
  // A write that came later would bring the picker back.
  await whenTried();
  const work = workInMemory(id);
  const [wasOpen, wasUnsaved] = [work === openWork.peek(), work && unsaved.peek().has(work)];
  if (cardOf(id)) await changeCard(id, (card) => ({ ...card, deletedAt: Date.now() }));
  if (wasOpen) await openAnother();
  if (work) stopSaving(work);
  return async () => {
    if (cardOf(id)) await undeletePicker(id);
    if (work && wasUnsaved) save(work);
    if (wasOpen) await openPicker(id);
  };
}

/** One that was under Deleted stays if another tab has brought it back. */
export async function erasePickers(shown: Card[]): Promise<void> {
  await whenTried();
  await changeStore(async (store) => {
    const found = await Promise.all(shown.map(({ id }) => read<Card>(store, cardKey(id))));
    const doomed = found.filter((card, index): card is Card => !!card && !card.deletedAt === !shown[index]?.deletedAt);
    const keysOf = ({ id, versions }: Card): string[] => [
      contentKey(id),
      ...versions.map((one) => contentKey(id, one.id)),
    ];
    for (const { id } of doomed) store.delete(cardKey(id));
    await deleteRecords(store, doomed.flatMap(keysOf));
  });
  for (const work of shown.flatMap(({ id }) => (cardOf(id) ? [] : (workInMemory(id) ?? [])))) {
    if (work === openWork.peek()) await openAnother();
    stopSaving(work);
  }
  saveAll();
}

/** The content goes first, as a full store deletes but takes no write. */
export async function eraseVersion(id: string, versionId: string): Promise<void> {
  await changeStore((store) => deleteRecords(store, [contentKey(id, versionId)]));
  await changeCard(id, (card) => ({ ...card, versions: card.versions.filter((one) => one.id !== versionId) }));
  saveAll();
}

/** Opens the picker in that state. The state that it leaves becomes a version in turn. */
export async function restoreVersion(card: Card, versionId: string): Promise<void> {
  const content = await contentOf(card.id, versionId);
  if (card.fault || !(await openPicker(card.id))) return show(await duplicatePicker(card, versionId));
  keepVersion("Before going back to an earlier version");
  batch(() => {
    replaceDocument(content.config, "Restored the earlier version.");
    if (config.peek() === content.config) setMarks(marksIn(content.notes));
    // The version may have been exported with ids that the picker's note has never held.
    if (!content.notes.usedIds) markUsed(content.config);
  });
}
