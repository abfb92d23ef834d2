// What is saved with a picker but is no part of its config, such as the answers given to Export. Undo leaves it alone.
import { computed, type ReadonlySignal, signal } from "@preact/signals";

/** Plain JSON, by the name of the feature that wrote it. */
export type Notes = Readonly<Record<string, unknown>>;

export const notes = signal<Notes>({});

export interface PickerNote<Value> {
  /** Changes when another picker is opened, too. */
  current: ReadonlySignal<Value>;
  /** Undefined removes the note. */
  set(value: Value | undefined): void;
}

/** `read` gets what was stored, which may be undefined or, from a backup file, any JSON at all. */
export function pickerNote<Value>(name: string, read: (stored: unknown) => Value): PickerNote<Value> {
  const stored = computed(() => notes.value[name]);
  return {
    current: computed(() => read(stored.value)),
    set(value) {
      const { [name]: old, ...others } = notes.peek();
      if (value !== old) notes.value = value === undefined ? others : { ...others, [name]: value };
    },
  };
}

export const readText = (stored: unknown): string => (typeof stored === "string" ? stored : "");
export const readTexts = (stored: unknown): string[] =>
  Array.isArray(stored) ? stored.filter((entry) => typeof entry === "string") : [];
