// The ids that stored answers, remembered choices and shared addresses may hold: those that have left the editor.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { itemsById } from "../../lists/plan/pair-items.ts";
import type { Config } from "../../schema/types.ts";
import { type Notes, pickerNote } from "./picker-notes.ts";
import { isUntouchedTemplate } from "./template.ts";

const note = pickerNote("usedIds", (stored) => (Array.isArray(stored) ? stored : undefined));

const idsOf = ({ items }: Config): string[] => [...itemsById(items).keys()];
const idsOnArrival = (config: Config): string[] => (isUntouchedTemplate(config) ? [] : idsOf(config));

/** The picker as it was opened. One with no note is from a file, a host page or an earlier editor, and may be in use. */
export const opened = signal<Config>({ items: [] });

export const usedIds: ReadonlySignal<ReadonlySet<string>> = computed(
  () => new Set(note.current.value ?? idsOnArrival(opened.value)),
);

/** For a picker that is new to the editor. */
export const notesOnArrival = (config: Config): Notes => ({ usedIds: idsOnArrival(config) });

/** Call it at each edit, so that items which are added from then on are not taken for used ones. */
export function settleUsedIds(): void {
  if (!note.current.peek()) note.set([...usedIds.peek()]);
}

/** The config has been exported, or written to or read from a file. */
export function markUsed(config: Config): void {
  const all = new Set([...usedIds.peek(), ...idsOf(config)]);
  if (all.size > usedIds.peek().size) note.set([...all]);
}

/** As `markUsed`, for the notes of a picker that is not open. */
export function withAllUsed(notes: Notes, config: Config): Notes {
  return Array.isArray(notes.usedIds)
    ? { ...notes, usedIds: [...new Set([...notes.usedIds, ...idsOf(config)])] }
    : notes;
}
