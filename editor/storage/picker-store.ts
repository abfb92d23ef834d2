// A picker is a small card, its content, and the content of each earlier version.
import { type Content, type Summary, summaryOf, type UncheckedContent } from "./content.ts";
import { FORMAT, FORMAT_KEY, newId, read, transact, valuesUnder } from "./database.ts";
import { copyRecord, getRecord, putRecord, shedUploads, type UploadKeys } from "./records.ts";

export interface Version {
  id: string;
  reason: string;
  /** Milliseconds since 1970, as are all times here. */
  savedAt: number;
  itemCount: number;
}

export interface Card extends Summary {
  id: string;
  /** Empty until one is given. */
  name: string;
  savedAt: number;
  /** New with each write of the content, so that a tab can tell when another has written. */
  revision: string;
  /** Oldest first. */
  versions: Version[];
  deletedAt?: number;
}

export interface NewVersion {
  reason: string;
  savedAt: number;
  content: Content;
}

export const cardKey = (id: string): string => `card:${id}`;
export const contentKey = (id: string, versionId?: string): string =>
  versionId ? `version:${id}:${versionId}` : `picker:${id}`;

export const nameOf = ({ name, title }: Pick<Card, "name" | "title">): string => name || title;

export const cardsIn = (store: IDBObjectStore): Promise<Card[]> => valuesUnder(store, cardKey(""));

export async function putCard(store: IDBObjectStore, card: Card): Promise<void> {
  store.put(card, cardKey(card.id));
  if ((await read(store, FORMAT_KEY)) === undefined) store.put({ format: FORMAT }, FORMAT_KEY);
}

export interface StoredPicker {
  card: Card;
  content: UncheckedContent | undefined;
  keys: UploadKeys;
}

export function readPicker(id: string, versionId?: string): Promise<StoredPicker | undefined> {
  return transact("readonly", async (store) => {
    const card = await read<Card>(store, cardKey(id));
    const record = await getRecord<UncheckedContent>(store, contentKey(id, versionId));
    return card && { card, content: record?.value, keys: record?.keys ?? new Map() };
  });
}

export interface Write {
  id: string;
  content: Content;
  name: string;
  /** Otherwise the stored name stays, which another tab may have changed. */
  isRenamed: boolean;
  /** Otherwise only notes or the name differ, and the picker keeps its date. */
  isEdited: boolean;
  revision: string;
  /** The revision that this tab last saw. If another is found, the write fails with `Overtaken`. */
  expected: string | undefined;
  /** Then that other revision becomes a version instead. */
  overwrites: boolean;
  known: UploadKeys;
  versions: NewVersion[];
  /** Makes what is stored a version, with this reason. */
  keepStoredAs?: string;
}

export class Overtaken extends Error {}

export interface Written {
  card: Card;
  keys: UploadKeys;
}

/** Makes room for a write that removes uploads, unless another tab has saved since. */
export function shedRemovedUploads({ id, content, known, expected }: Write): Promise<boolean> {
  return transact("readwrite", async (store) => {
    const found = await read<Card>(store, cardKey(id));
    return found?.revision === expected && shedUploads(store, contentKey(id), content, known);
  });
}

/** All or nothing, so that nothing is overwritten unless the versions that precede it are kept. */
export function writePicker(write: Write): Promise<Written> {
  const { id, content, revision } = write;
  return transact("readwrite", async (store) => {
    const found = await read<Card>(store, cardKey(id));
    const versions = [...(found?.versions ?? [])];
    const addVersion = (reason: string, savedAt: number, itemCount: number): string => {
      const version = { id: newId(), reason, savedAt, itemCount };
      versions.push(version);
      return contentKey(id, version.id);
    };
    const metOtherTab = found !== undefined && found.revision !== write.expected;
    if (metOtherTab && !write.overwrites) throw new Overtaken();
    const keptAs = metOtherTab ? "Saved in another tab" : write.keepStoredAs;
    if (found && keptAs) await copyRecord(store, contentKey(id), addVersion(keptAs, found.savedAt, found.itemCount));
    for (const version of write.versions) {
      const { itemCount } = summaryOf(version.content.config);
      await putRecord(store, addVersion(version.reason, version.savedAt, itemCount), version.content);
    }
    const keys = await putRecord(store, contentKey(id), content, write.known);
    const name = found && !write.isRenamed ? found.name : write.name;
    const savedAt = found && !write.isEdited ? found.savedAt : Date.now();
    const card = { ...summaryOf(content.config), id, name, savedAt, revision, versions };
    await putCard(store, card);
    return { card, keys };
  });
}
