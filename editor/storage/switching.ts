// Which picker is open, and how another takes its place.
import { batch } from "@preact/signals";
import type { Config } from "../../schema/types.ts";
import { config, openDocument, switchDocument } from "../document/document.ts";
import { claimName } from "../document/naming.ts";
import { givenName, type NewPicker, pickerName } from "../document/open-picker.ts";
import { nameFor, tidyName } from "../document/picker-names.ts";
import { notes } from "../document/picker-notes.ts";
import { showToast } from "../document/toasts.ts";
import { notesOnArrival } from "../document/used-ids.ts";
import { STARTER } from "../templates/starter.ts";
import { save, unsaved } from "./autosave.ts";
import { cardOf, cards, newestReadable } from "./cards.ts";
import { openContent } from "./content.ts";
import { rememberOpened } from "./last-opened.ts";
import { nameOf, readPicker } from "./picker-store.ts";
import { newWork, openWork, storedWork, trouble, type Work } from "./work.ts";

let lastRequest = 0;

/** `isSame` keeps the list's search and picks, for a newer state of the picker that is open. */
export function show(work: Work, isSame = false): void {
  if (!isSame) lastRequest++;
  const { now } = work;
  batch(() => {
    openWork.value = work;
    (isSame ? openDocument : switchDocument)(now.config);
    givenName.value = now.name;
    notes.value = now.notes;
  });
  if (!isSame && (work.revision || !work.safe)) rememberOpened(work.id);
  save(work);
}

/** It is nobody's work, and is not stored, until it is edited. */
export function starterWork(): Work {
  const work = newWork({ config: STARTER.config, notes: notesOnArrival(STARTER.config), name: "" });
  return { ...work, safe: work.now };
}

export function workInMemory(id: string): Work | undefined {
  return [openWork.peek(), ...unsaved.peek().keys()].find((work) => work?.id === id) ?? undefined;
}

/** Undefined if it is gone, or cannot be opened; the banner then says why. */
export async function loadWork(id: string): Promise<Work | undefined> {
  const stored = await readPicker(id);
  if (!stored) return;
  const opened = stored.card.fault === "newer" ? ({ kind: "newer" } as const) : openContent(stored.content);
  if (opened.kind === "whole") return storedWork(stored.card, opened.content, stored.keys);
  trouble.value = { ...opened, stored: stored.content?.config };
}

/** The tab's one copy of a picker. Another caller may have loaded it meanwhile, and two copies would overwrite each other. */
export async function workFor(id: string): Promise<Work | undefined> {
  const found = workInMemory(id) ?? (await loadWork(id));
  return workInMemory(id) ?? found;
}

export async function openPicker(id: string): Promise<boolean> {
  const request = ++lastRequest;
  const work = await workFor(id);
  if (work && request === lastRequest && work !== openWork.peek()) show(work);
  return work !== undefined;
}

/** For when the open picker has been deleted. */
export async function openAnother(): Promise<void> {
  const next = newestReadable(openWork.peek()?.id);
  if (!next || !(await openPicker(next.id))) show(starterWork());
}

export function freeName(wanted: string): string {
  const stored = cards.peek().filter(({ deletedAt }) => !deletedAt);
  const waiting = [...unsaved.peek().keys()].map(({ now }) => now.name);
  return claimName(tidyName(wanted), new Set([...stored.map(nameOf), ...waiting]));
}

export function addPicker(added: Config, details: NewPicker): void {
  const left = openWork.peek() as Work;
  const isKept = cardOf(left.id) ? !cardOf(left.id)?.deletedAt : unsaved.peek().has(left);
  const leftName = pickerName.peek();
  // An empty picker stays nameless, and so is called after what is put into it.
  const wanted = tidyName(details.name ?? "") || (added.items.length > 0 ? nameFor(added) : "");
  show(newWork({ config: added, notes: details.notes ?? {}, name: wanted && freeName(wanted) }));
  const action = { label: "Go back", run: () => openPicker(left.id) };
  if (isKept) showToast(`${details.notice} “${leftName}” is in My pickers.`, { action });
  else showToast(details.notice);
}

/** Keeps the open work in step with the document. Call it in an effect. */
export function recordEdits(): Work | null {
  const [work, now] = [openWork.value, { config: config.value, notes: notes.value, name: givenName.value }];
  if (work) work.now = now;
  return work;
}
