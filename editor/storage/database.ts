// Saved work, format 2: one IndexedDB store. Every later release must open what any earlier one wrote.
//
//   document                        { format: 2 }
//   card:ID                         What the list shows: id, name, title, itemCount, words, savedAt, revision, versions,
//                                   and deletedAt or fault if they apply. Times are milliseconds since 1970.
//   picker:ID, version:ID:VERSION   The JSON text of { config, notes }
//   look:ID                         The JSON text of { id, name, look }
//   upload:LENGTH-ID                One data: URL, stored once. In the records' JSON, this key stands in its place, and
//                                   a user's text that starts with "upload:" has "upload::" before it.
//   uses:KEY                        The uploads that the record KEY uses. An upload is deleted with its last user.
//
// Each note is optional. Beside Export's answers and the last import's corrections, there are:
//
//   usedIds       The ids that are in use on a site. Without this note, all are.
//   keptIds       The ids that a rename has kept, and that the user has not yet confirmed
//   editorFills   The ids of the items whose colour an update set
//   outdated      [language, key, earlier text] for each translation to check
//
// Format 1 kept one document under "document", and up to ten earlier ones under "aside:" keys. Each is moved in a
// transaction of its own, so a crash leaves it moved or untouched. One that has no room stays, and a backup includes it.
import { createStore, del, promisifyRequest, type UseStore } from "idb-keyval";

export const FORMAT = 2;
/** Format 1 kept its one picker here. An editor of that format finds a higher number in its place, and leaves it alone. */
export const FORMAT_KEY = "document";
const UNUSED_KEY = "";

let opened: UseStore | undefined;

/** All or nothing. `use` may await requests of this store only, or the transaction ends under it. */
export async function transact<Result>(
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  // Opened on first use, because merely asking throws where storage is blocked.
  opened ??= createStore("bubble-picker-editor", "work");
  const connection = opened;
  try {
    return await connection(mode, (store) => {
      const { transaction } = store;
      return new Promise<Result>((resolve, reject) => {
        const result = use(store);
        transaction.oncomplete = () => resolve(result);
        transaction.onabort = () => reject(transaction.error ?? new Error("The browser called the write off."));
        result.catch((error) => {
          reject(transaction.error ?? error);
          abort(transaction);
        });
      });
    });
  } catch (error) {
    if (isFull(error)) await recount(connection);
    // The connection may be what failed, as after the site's data was cleared.
    else opened = undefined;
    throw error;
  }
}

/**
 * Chromium may measure the store in the middle of a write that it then refuses, and holds every later write to that
 * figure until one is committed. A delete needs no room, so it always is.
 */
async function recount(connection: UseStore): Promise<void> {
  await del(UNUSED_KEY, connection).catch(() => {});
}

function abort(transaction: IDBTransaction): void {
  try {
    transaction.abort();
  } catch {
    // A request that failed has aborted it already.
  }
}

const startingWith = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

export function read<Value>(store: IDBObjectStore, key: string): Promise<Value | undefined> {
  return promisifyRequest(store.get(key));
}

export function keysUnder(store: IDBObjectStore, prefix: string): Promise<string[]> {
  return promisifyRequest(store.getAllKeys(startingWith(prefix))) as Promise<string[]>;
}

export function valuesUnder<Value>(store: IDBObjectStore, prefix: string): Promise<Value[]> {
  return promisifyRequest(store.getAll(startingWith(prefix)));
}

/** Not `randomUUID`, which a page on plain http lacks. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36).padStart(7, "0")).join("");
}

export const isFull = (error: unknown): boolean => (error as Error | null)?.name === "QuotaExceededError";
