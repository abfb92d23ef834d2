import { signal } from "@preact/signals";
import type { Clash } from "../document/merge-edits.ts";
import type { Content, Fault } from "./content.ts";
import { newId } from "./database.ts";
import type { Card, NewVersion } from "./picker-store.ts";
import type { UploadKeys } from "./records.ts";

export interface Snapshot extends Content {
  name: string;
}

/** A picker in this tab's memory: the open one, or one that was left before all of it was stored. */
export interface Work {
  readonly id: string;
  now: Snapshot;
  /** What needs no saving: what is stored, or the template that a first visit opens on. */
  safe: Snapshot | undefined;
  /** Undefined until it has been stored. */
  revision: string | undefined;
  /** Of the last write begun, which may or may not have landed when the page goes. */
  begunRevision?: string;
  known: UploadKeys;
  /** Those that have yet to be stored. */
  versions: NewVersion[];
}

export type Trouble =
  | { kind: "blocked" | "may-be-cleared" | "not-moved" }
  | { kind: "met-other-tab"; id: string; clash?: Clash }
  | (Fault & { stored: unknown })
  | { kind: "newer-store"; stored: unknown };

/** Null where a file or a host page holds the picker instead. */
export const openWork = signal<Work | null>(null);
/** What the banner tells of, unless a write has failed. */
export const trouble = signal<Trouble | null>(null);

export function newWork(now: Snapshot, id = newId()): Work {
  return { id, now, safe: undefined, revision: undefined, known: new Map(), versions: [] };
}

export function storedWork({ id, name, revision }: Card, content: Content, known: UploadKeys): Work {
  const now = { ...content, name };
  return { id, now, safe: now, revision, known, versions: [] };
}

export function isSafe({ now, safe, versions }: Work): boolean {
  return now.config === safe?.config && now.notes === safe.notes && now.name === safe.name && versions.length === 0;
}
