// The open picker as one of My pickers. A file or a host page holds one picker only, and has no keeper.
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Config } from "../../schema/types.ts";
import { config, replaceDocument } from "./document.ts";
import { openedFile } from "./file-session.ts";
import { nameFor, toFileStem } from "./picker-names.ts";
import { type Notes, notes } from "./picker-notes.ts";
import { isUntouchedTemplate } from "./template.ts";
import { markUsed, notesOnArrival } from "./used-ids.ts";

export interface NewPicker {
  /** Without one, the picker is named after its question or its first items. */
  name?: string;
  /** What the toast says. */
  notice: string;
  notes?: Notes;
}

/** The picker that was open when some slow work began. */
export interface HeldPicker {
  isOpen(): boolean;
  /** For when it has been left. Resolves to a function that opens it, or to undefined if it is gone. */
  change(to: (config: Config) => Config): Promise<(() => unknown) | undefined>;
}

export interface Keeper {
  add(config: Config, details: NewPicker): void;
  keepVersion(reason: string): void;
  holdOpen(): HeldPicker;
}

export const keeper = signal<Keeper | null>(null);
/** Whether `openAsNewPicker` leaves the open picker as it is. Otherwise it replaces it, as one undo step. */
export const keepsPickers: ReadonlySignal<boolean> = computed(() => keeper.value !== null);

/** Empty until the picker has been given one. */
export const givenName = signal("");
export const pickerName: ReadonlySignal<string> = computed(
  () => givenName.value || openedFile.value?.name.replace(/\.\w+$/, "") || nameFor(config.value),
);

/** For a template, a shared link or an imported picker. */
export function openAsNewPicker(next: Config, details: NewPicker): void {
  const keeping = keeper.peek();
  if (keeping) keeping.add(next, { ...details, notes: { ...notesOnArrival(next), ...details.notes } });
  else {
    replaceDocument(next, details.notice);
    notes.value = { ...notes.peek(), ...details.notes };
    if (!isUntouchedTemplate(next)) markUsed(next);
  }
}

/** Call it just before an import, an update or a restyle. `reason` names the version, such as "Before the Neon look". */
export function keepVersion(reason: string): void {
  keeper.peek()?.keepVersion(reason);
}

/** A download's name: "summer-menu.json" for the ending ".json", or "summer-menu@2x.png" for "@2x.png". */
export function fileNameFor(ending: string): string {
  return toFileStem(pickerName.value) + ending;
}
