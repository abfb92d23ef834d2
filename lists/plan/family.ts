import { idOf, toItem } from "../../schema/items.ts";
import type { Config, Entry, Item, TranslatedItem } from "../../schema/types.ts";
import { LABEL_LENGTH, shorten } from "../cells/ranges.ts";
import { quoted } from "../wording.ts";

/** An item's words in other languages, by language tag. */
export type Words = Map<string, TranslatedItem>;

/** An item apart from its children, on its way into a picker. Lists of them have parents before children. */
export interface Member {
  item: Item;
  parent?: Member;
  /** How a config wrote it, so that `{ "label": "A" }` does not turn into `"A"`. */
  entry?: Entry;
  words: Words;
  /** Its related items. An id stands for one that is not in the picker, and may arrive live. */
  links?: (Member | string)[];
  remarks: string[];
}

export function membersOf({ items, translations = {} }: Config): Member[] {
  const list = (entries: Entry[], parent?: Member): Member[] =>
    entries.flatMap((entry) => {
      const { children = [], ...item } = toItem(entry);
      const member: Member = { item, parent, entry, words: new Map(), remarks: [] };
      return [member, ...list(children, member)];
    });
  const members = list(items);
  const byId = new Map(members.map((member) => [idOf(member.item), member]));
  for (const member of members) member.links = member.item.related?.map((id) => byId.get(id) ?? id);
  for (const [language, translation] of Object.entries(translations)) {
    for (const [id, words] of Object.entries(translation.items ?? {})) {
      byId.get(id)?.words.set(language, typeof words === "string" ? { label: words } : words);
    }
  }
  return members;
}

export function depthOf({ parent }: Member): number {
  return parent ? depthOf(parent) + 1 : 0;
}

export function groupBy<Key>(members: Member[], key: (member: Member) => Key): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) groups.get(key(member))?.push(member) ?? groups.set(key(member), [member]);
  return groups;
}

export function toEntries(members: Member[]): Entry[] {
  const children = groupBy(members, ({ parent }) => parent);
  const entriesUnder = (parent?: Member): Entry[] =>
    (children.get(parent) ?? []).map((member) => {
      const { item, entry } = member;
      if (children.has(member)) return { ...item, children: entriesUnder(member) };
      return Object.keys(item).length === 1 && typeof entry !== "object" ? item.label : item;
    });
  return entriesUnder();
}

/**
 * Gives each member whose id is `taken`, or repeats an earlier one, an id of its own. Returns those members.
 * A child's id names its parent, so that it tells which "Other" was chosen and outlasts changes to the list.
 */
export function makeIdsUnique(members: Member[], taken: Iterable<string>): Member[] {
  const seen = new Set(taken);
  // A new id must not be one that a later item brings along.
  const reserved = new Set(members.map(({ item }) => idOf(item)));
  const isFree = (id: string): boolean => !seen.has(id) && !reserved.has(id);
  const nextSuffix = new Map<string, number>();
  const numbered = new Set<Member>();
  return members.filter((member) => {
    const { item, parent, remarks } = member;
    const repeats = seen.has(idOf(item));
    if (repeats) {
      const stem = shorten(idOf(item), LABEL_LENGTH - 6);
      // A parent that is a twin itself tells nothing apart.
      const qualified = parent && !numbered.has(parent) && shorten(`${parent.item.label} > ${stem}`);
      let suffix = nextSuffix.get(stem) ?? 2;
      while (!isFree(`${stem}-${suffix}`)) suffix++;
      nextSuffix.set(stem, suffix);
      item.id = qualified && isFree(qualified) ? qualified : `${stem}-${suffix}`;
      if (item.id !== qualified) numbered.add(member);
      remarks.push(`It is a repeat, so its id is ${quoted(item.id)}.`);
    }
    seen.add(idOf(item));
    return repeats;
  });
}
