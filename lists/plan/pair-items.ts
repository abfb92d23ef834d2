// Which item is which, between two states of a list. An item without an id of its own gets a new one with each rename.
import { idOf, walkItems } from "../../schema/items.ts";
import type { Entry, Item } from "../../schema/types.ts";

export interface Placed {
  item: Item;
  parentId: string | null;
}

/** From an item's id before to its id after. */
export type IdMap = ReadonlyMap<string, string>;

const indexes = new WeakMap<Entry[], ReadonlyMap<string, Placed>>();

/** In list order, with parents before their children. */
export function itemsById(entries: Entry[]): ReadonlyMap<string, Placed> {
  const known = indexes.get(entries);
  if (known) return known;
  const index = new Map<string, Placed>();
  walkItems(entries, (item, _path, parent) => index.set(idOf(item), { item, parentId: parent && idOf(parent) }));
  indexes.set(entries, index);
  return index;
}

const wordsOf = ({ label }: Item): string => label.toLowerCase().replace(/[\s\p{Pd}.,]/gu, "");

/** The unpaired items, by their parent and the paired sibling that they follow. `nameOf` knows the paired ones. */
function runsIn(items: ReadonlyMap<string, Placed>, nameOf: (id: string) => string | undefined): Map<string, Item[]> {
  const runs = new Map<string, Item[]>();
  const lastPaired = new Map<string | null, string>();
  for (const [id, { item, parentId }] of items) {
    const [name, home] = [nameOf(id), parentId === null ? null : nameOf(parentId)];
    if (name !== undefined) lastPaired.set(parentId, name);
    else if (home !== undefined) {
      const place = JSON.stringify([home, lastPaired.get(parentId)]);
      runs.get(place)?.push(item) ?? runs.set(place, [item]);
    }
  }
  return runs;
}

/** Every item that stays. Unless its `renames` are known, one is told by its label or picture, or else by its place. */
export function pairItems(beforeEntries: Entry[], afterEntries: Entry[], renames?: IdMap): IdMap {
  const [before, after] = [itemsById(beforeEntries), itemsById(afterEntries)];
  const [pairs, origins] = [new Map<string, string>(), new Map<string, string>()];
  const pair = (from: string | undefined, to: string): void => {
    if (from === undefined || !before.has(from) || !after.has(to) || pairs.has(from) || origins.has(to)) return;
    pairs.set(from, to);
    origins.set(to, from);
  };
  for (const [from, to] of renames ?? []) pair(from, to);
  for (const id of after.keys()) pair(id, id);
  if (renames || pairs.size === Math.min(before.size, after.size)) return pairs;

  for (const signOf of [({ label }: Item) => label, wordsOf, ({ image }: Item) => image]) {
    const waiting = new Map([...before].flatMap(([id, { item }]) => (pairs.has(id) ? [] : [[signOf(item), id]])));
    waiting.delete(undefined);
    for (const [id, { item }] of after) pair(waiting.get(signOf(item)), id);
  }
  // A list that has nothing in common with the earlier one has taken nobody's place.
  const isSameList = pairs.size > 0 || before.size === 1;
  // A parent that is paired gives its children a place to be found in.
  for (let found = -1; found < pairs.size; ) {
    found = pairs.size;
    const newRuns = runsIn(after, (id) => origins.get(id));
    for (const [place, olds] of runsIn(before, (id) => (pairs.has(id) ? id : undefined))) {
      const news = newRuns.get(place) ?? [];
      const words = news.map(wordsOf);
      for (const [index, old] of olds.entries()) {
        const was = wordsOf(old);
        const isAlike = (now: string): boolean =>
          Math.min(was.length, now.length) > 2 && (now.includes(was) || was.includes(now));
        const heir = news[isSameList && olds.length === news.length ? index : words.findIndex(isAlike)];
        if (heir) pair(idOf(old), idOf(heir));
      }
    }
  }
  return pairs;
}
