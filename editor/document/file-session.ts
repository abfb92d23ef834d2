import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { isRelative, picturesOf } from "../../schema/config-pictures.ts";
import type { Layers } from "../../schema/own-part.ts";
import type { Config } from "../../schema/types.ts";
import { config } from "./document.ts";

export interface OpenFile {
  name: string;
  /** The server's mark for the bytes on disk. A save with a stale one is refused. */
  revision: string;
  /** The document as it was last read or saved. */
  config: Config;
  /** Set if the file has a base. The document is then the two merged. */
  layers?: Layers;
}

/** It stays in the address, so that a reload opens the file again. */
export const token: string | null = /^#file=([\w-]+)/.exec(location.hash)?.[1] ?? null;
export const isFileSession: boolean = token !== null;

/** Null until the file has been read, so that nothing else can be saved over it. */
export const openedFile = signal<OpenFile | null>(null);
export const isSaving = signal(false);
export const isUnsaved: ReadonlySignal<boolean> = computed(
  () => openedFile.value !== null && openedFile.value.config !== config.value,
);

const savedPictures = computed(() => picturesOf(openedFile.value?.config ?? { items: [] }));

/** The address under which the editor can show a picture that the config names. */
export function previewUrl(url: string): string {
  if (token === null || !isRelative(url)) return url;
  // The server gives out only what the saved file names. A new address after the save makes the preview try again.
  const unsaved = savedPictures.value.has(url) ? "" : "&unsaved";
  return `${location.origin}/file/image?token=${token}&path=${encodeURIComponent(url)}${unsaved}`;
}
