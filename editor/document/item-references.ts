// `related`, translations and counts name items by id, so they have to follow an item that is renamed or deleted.
import { withRenamedCounts } from "../../lists/plan/counts-address.ts";
import { type IdMap, itemsById, pairItems } from "../../lists/plan/pair-items.ts";
import type { Config, Entry, Translation } from "../../schema/types.ts";
import { withValue } from "./paths.ts";
import { mapItems } from "./tree-edits.ts";

/** An item's new id, or undefined where it is gone. */
type IdChanges = ReadonlyMap<string, string | undefined>;

/** `follow` gives an id's new id, or undefined for one that is gone. */
export function withReferences(entries: Entry[], follow: (id: string) => string | undefined): Entry[] {
  return mapItems(entries, (item) => {
    if (!item.related?.some((id) => follow(id) !== id)) return item;
    const related = item.related.flatMap((id) => follow(id) ?? []);
    return withValue(item, "related", related.length > 0 ? related : undefined);
  });
}

function withMovedWords(translation: Translation, changes: IdChanges): Translation {
  const { items = {}, ...rest } = translation;
  if (![...changes.keys()].some((id) => Object.hasOwn(items, id))) return translation;
  const kept = Object.entries(items).flatMap(([id, words]) => {
    const newId = changes.has(id) ? changes.get(id) : id;
    return newId === undefined ? [] : [[newId, words]];
  });
  return kept.length > 0 ? { ...rest, items: Object.fromEntries(kept) } : rest;
}

function withMovedTranslations(config: Config, changes: IdChanges): Config {
  const { translations = {} } = config;
  const moved = Object.entries(translations).map(([tag, words]) => [tag, withMovedWords(words, changes)] as const);
  if (moved.every(([tag, words]) => words === translations[tag])) return config;
  return { ...config, translations: Object.fromEntries(moved) };
}

const changedIn = (ids: IdMap): IdMap => new Map([...ids].filter(([from, to]) => from !== to));

/** Whatever named an item by the first id names it by the second. The items' own ids stay. */
export function withMovedReferences(config: Config, ids: IdMap): Config {
  const changes = changedIn(ids);
  if (changes.size === 0) return config;
  const items = withReferences(config.items, (id) => changes.get(id) ?? id);
  return withRenamedCounts(withMovedTranslations({ ...config, items }, changes), changes);
}

/** An item's translations and counts follow a rename, and its translations go with it. An edit may set them itself. */
export function withWordsAndCountsInStep(previous: Config, next: Config): Config {
  if (next.items === previous.items || !(next.translations || next.results)) return next;
  const pairs = pairItems(previous.items, next.items);
  const gone = [...itemsById(previous.items).keys()].filter((id) => !pairs.has(id));
  const changes: IdChanges = new Map([...changedIn(pairs), ...gone.map((id) => [id, undefined] as const)]);
  const counted = next.results === previous.results ? withRenamedCounts(next, changedIn(pairs)) : next;
  return next.translations === previous.translations ? withMovedTranslations(counted, changes) : counted;
}
