// What a config cannot say of itself: which fills the editor set, and which translations were made for other words.
import { computed, type ReadonlySignal } from "@preact/signals";
import { type IdMap, itemsById, pairItems } from "../../lists/plan/pair-items.ts";
import type { Config, Fill, Item, TranslatedItem, Translation } from "../../schema/types.ts";
import { isEqual } from "./merge-values.ts";
import { valueAt, withValue } from "./paths.ts";
import { type Notes, notes, readTexts } from "./picker-notes.ts";
import { mapItems } from "./tree-edits.ts";

/** `key` is an option's path, or a part and an id, such as "caption:Pear". `was` is the text that was translated. */
export type Outdated = [tag: string, key: string, was: string];

/** Unlike the picker's other notes, these go back with Undo. */
export interface Marks {
  /** The ids of the items whose fill an update set, to keep the colour that they showed. */
  editorFills: string[];
  outdated: Outdated[];
}

export function marksIn({ editorFills, outdated }: Notes): Marks {
  const triples = Array.isArray(outdated) ? outdated.filter((entry) => readTexts(entry).length === 3) : [];
  return { editorFills: readTexts(editorFills), outdated: triples };
}

export const marks: ReadonlySignal<Marks> = computed(() => marksIn(notes.value));

export function setMarks(change: Partial<Marks>): void {
  const changed = Object.entries(change).filter(([name, list]) => !isEqual(list, valueAt(marks.peek(), name)));
  notes.value = changed.reduce(
    (all, [name, list]) => withValue(all, name, list.length ? list : undefined),
    notes.peek(),
  );
}

export const asText = (words: unknown): string => [words ?? []].flat().join(", ");

export function wordsOf({ items = {} }: Translation, id: string): TranslatedItem {
  const entry = Object.hasOwn(items, id) ? items[id] : undefined;
  return typeof entry === "string" ? { label: entry } : (entry ?? {});
}

const itemIn = ({ items }: Config, id: string | undefined): Item | undefined => itemsById(items).get(id ?? "")?.item;

export function fillIn(config: Config, id: string | undefined): Fill | undefined {
  const item = itemIn(config, id);
  return item?.gradient ?? item?.color;
}

function fillsAfter(previous: Config, next: Config, pairs: IdMap): string[] {
  const isUntouched = (id: string): boolean => isEqual(fillIn(previous, id), fillIn(next, pairs.get(id)));
  return marks.peek().editorFills.flatMap((id) => (isUntouched(id) && pairs.get(id)) || []);
}

function outdatedIn(tag: string, previous: Config, next: Config, pairs: IdMap): Outdated[] {
  const [before = {}, after = {}] = [previous, next].map(({ translations }) => translations?.[tag]);
  const earlier = new Map(
    marks.peek().outdated.flatMap(([language, key, was]) => (language === tag ? [[key, was]] : [])),
  );
  const found: Outdated[] = [];
  /** `holders` have the text under `path`: in the picker before and after, then in its translation. */
  function compare(oldKey: string, key: string, path: string, holders: unknown[]): void {
    const [old = "", original, oldTranslated, translated] = holders.map((holder) => asText(valueAt(holder, path)));
    const was = earlier.get(oldKey) ?? old;
    if (translated && translated === oldTranslated && original !== was) found.push([tag, key, was]);
  }
  const messages = Object.keys(after.messages ?? {}).map((key) => `messages.${key}`);
  for (const path of ["label", "action.label", "action.done", ...messages]) {
    compare(path, path, path, [previous, next, before, after]);
  }
  for (const [from, to] of pairs) {
    const holders = [itemIn(previous, from), itemIn(next, to), wordsOf(before, from), wordsOf(after, to)];
    for (const part of Object.keys(wordsOf(after, to))) compare(`${part}:${from}`, `${part}:${to}`, part, holders);
  }
  return found;
}

/** A fill that is changed is the user's. A translation is outdated until it changes, or its original comes back. */
export function marksAfter(previous: Config, next: Config, renames?: IdMap): Marks {
  const tags = Object.keys(next.translations ?? {});
  if (tags.length === 0 && marks.peek().editorFills.length === 0) return { editorFills: [], outdated: [] };
  const pairs = pairItems(previous.items, next.items, renames);
  return {
    editorFills: fillsAfter(previous, next, pairs),
    outdated: tags.flatMap((tag) => outdatedIn(tag, previous, next, pairs)),
  };
}

export const withoutFill = (item: Item): Item => withValue(withValue(item, "color", undefined), "gradient", undefined);

/** A new palette reaches the items whose fills the user never set. */
export function withFillsInStep(previous: Config, next: Config): Config {
  const palettesOf = ({ theme }: Config): unknown => [theme?.palette, theme?.dark?.palette];
  if (marks.peek().editorFills.length === 0 || isEqual(palettesOf(previous), palettesOf(next))) return next;
  const ids = new Set(fillsAfter(previous, next, pairItems(previous.items, next.items)));
  return { ...next, items: mapItems(next.items, (item, id) => (ids.has(id) ? withoutFill(item) : item)) };
}
