import { checkConfig } from "../../schema/check.ts";
import type { Look } from "../document/look.ts";
import { isObject } from "./content.ts";
import { keysUnder } from "./database.ts";
import { getRecord } from "./records.ts";

export interface SavedLook {
  id: string;
  name: string;
  look: Look;
}

const PREFIX = "look:";

export const lookKey = (id: string): string => PREFIX + id;

/** Undefined unless it is a look that this release can apply. */
export function toSavedLook(stored: unknown): SavedLook | undefined {
  if (!isObject(stored) || typeof stored.id !== "string" || typeof stored.name !== "string") return;
  const { config } = checkConfig(isObject(stored.look) && { ...stored.look, items: [] });
  if (!config) return;
  // Kept whole, so that a backup loses nothing: a look from an earlier release also holds a feel, which is not applied.
  const { items, ...look } = config;
  return { id: stored.id, name: stored.name, look };
}

export async function looksIn(store: IDBObjectStore): Promise<SavedLook[]> {
  const records = await Promise.all((await keysUnder(store, PREFIX)).map((key) => getRecord(store, key)));
  return records.flatMap((record) => toSavedLook(record?.value) ?? []);
}
