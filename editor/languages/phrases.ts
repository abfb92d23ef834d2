// Everything in a picker that can be translated, as one list.
import { idOf, walkItems } from "../../schema/items.ts";
import { optionsOf, resolveNode, SCHEMA } from "../../schema/tree.ts";
import type { Config, Item, TranslatedItem, Translation } from "../../schema/types.ts";
import { asText, wordsOf } from "../document/marks.ts";
import { valueAt, withValue } from "../document/paths.ts";
import { isStock, wordsAt } from "./own-words.ts";

export type Group = "Question" | "Items" | "Button" | "Messages";

export interface Phrase {
  key: string;
  group: Group;
  /** What it is, where the original does not show that. */
  kind?: string;
  original: string;
  /** Empty where there is none. */
  translated: string;
  /** Also true where it is outdated, or the user's own wording has only the stock words of the pack for a translation. */
  isMissing: boolean;
  /** What the original said when it was translated, if it has been reworded since. */
  was?: string;
  /** Set for an item's words. */
  itemId?: string;
  part?: keyof TranslatedItem;
  /** Those that it may use, such as "{max}". Undefined where braces are plain text. */
  placeholders?: string[];
  /** An empty text removes the translation. */
  write(translation: Translation, text: string): Translation;
}

const MESSAGE_NODES = optionsOf(resolveNode(SCHEMA)).flatMap(([key, node]) =>
  key === "messages" ? optionsOf(node) : [],
);
const ITEM_PARTS = { label: undefined, caption: "Caption", keywords: "Keywords, between commas" };

export const placeholdersIn = (text: string): string[] => [...new Set(text.match(/\{[^{}\s]+\}/g))];

function withItemPart(translation: Translation, id: string, part: keyof TranslatedItem, text: string): Translation {
  const keywords = text.split(/[,，、،]/).flatMap((word) => word.trim() || []);
  const value = part === "keywords" ? (keywords.length > 0 ? keywords : undefined) : text || undefined;
  const words = withValue(wordsOf(translation, id), part, value);
  const parts = Object.keys(words);
  const items = { ...translation.items, [id]: parts.length === 1 && words.label ? words.label : words };
  if (parts.length === 0) delete items[id];
  return withValue(translation, "items", Object.keys(items).length > 0 ? items : undefined);
}

function itemPhrases(item: Item, translation: Translation): Phrase[] {
  const id = idOf(item);
  return (Object.keys(ITEM_PARTS) as (keyof TranslatedItem)[]).flatMap((part) => {
    const [original, translated] = [asText(item[part]), asText(wordsOf(translation, id)[part])];
    if (!original) return [];
    const write = (old: Translation, text: string): Translation => withItemPart(old, id, part, text);
    const kind = ITEM_PARTS[part];
    return {
      key: `${part}:${id}`,
      group: "Items",
      itemId: id,
      part,
      kind,
      original,
      translated,
      isMissing: !translated,
      write,
    };
  });
}

/** Putting a picker into another language rewords its stock messages, and their translations still hold. */
function withHistory(phrase: Phrase, was: string | undefined): Phrase {
  const { key, original, translated } = phrase;
  const isStillTrue = was === undefined || !translated || (isStock(key, original) && isStock(key, translated));
  return isStillTrue ? phrase : { ...phrase, was, isMissing: true };
}

/** How much is left to do, in words. */
export function progressOf(phrases: Phrase[]): string {
  const toCheck = phrases.filter(({ was }) => was !== undefined).length;
  const toTranslate = phrases.filter(({ isMissing }) => isMissing).length - toCheck;
  const say = (total: number, verb: string): string[] =>
    total > 0 ? [`${total.toLocaleString("en")} to ${verb}`] : [];
  return [...say(toTranslate, "translate"), ...say(toCheck, "check")].join(", ") || "All translated";
}

/**
 * `accepted` has the keys of those whose stock words the user has said will do.
 * `outdated` has, by key, the earlier wording of those that were reworded after they were translated.
 */
export function phrasesOf(
  config: Config,
  translation: Translation,
  accepted: readonly unknown[] = [],
  outdated: ReadonlyMap<string, string> = new Map(),
): Phrase[] {
  function at(path: string, group: Group, kind?: string, placeholders?: string[]): Phrase {
    const original = wordsAt(config, path);
    const given = valueAt(translation, path) as string | undefined;
    const isOnlyStock =
      given !== undefined && isStock(path, given) && !isStock(path, original) && !accepted.includes(path);
    const write = (old: Translation, text: string): Translation => withValue(old, path, text || undefined);
    const isMissing = original !== "" && (given === undefined || isOnlyStock);
    return { key: path, group, kind, original, translated: given ?? "", isMissing, placeholders, write };
  }

  const phrases = [at("label", "Question", config.label ? undefined : "Spoken in place of a question")];
  walkItems(config.items, (item) => phrases.push(...itemPhrases(item, translation)));
  if (config.action?.url) phrases.push(at("action.label", "Button", "Button text"));
  if (config.action?.url && config.action.method === "post")
    phrases.push(at("action.done", "Button", "Thank-you text"));
  for (const [key, { title, description = "" }] of MESSAGE_NODES) {
    phrases.push(at(`messages.${key}`, "Messages", title, placeholdersIn(description)));
  }
  return phrases.map((phrase) => withHistory(phrase, outdated.get(phrase.key)));
}
