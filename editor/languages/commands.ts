import { batch, computed, effect, untracked } from "@preact/signals";
import { count } from "../../lists/wording.ts";
import type { Config, Translation } from "../../schema/types.ts";
import { tryEdit } from "../document/checked-edit.ts";
import { config, editConfig, offerUndo } from "../document/document.ts";
import { ownLanguage, showLanguage } from "../document/language.ts";
import { marks, setMarks } from "../document/marks.ts";
import { keepVersion } from "../document/open-picker.ts";
import { withValue } from "../document/paths.ts";
import { pickerNote } from "../document/picker-notes.ts";
import { languageName } from "./names.ts";
import { hasQuestion, inLanguage, isStock, languageOf } from "./own-words.ts";
import { PACKS, type Pack, packFor } from "./packs.ts";
import { type Phrase, phrasesOf, placeholdersIn } from "./phrases.ts";

const messages = computed(() => config.value.messages);
/** Undefined where the messages are the user's own. */
export const ownTag = computed(() => languageOf({ messages: messages.value }));

// The preview needs to know without loading the packs, and Undo can change the answer.
effect(() => {
  const tag = ownTag.value === "en" ? undefined : ownTag.value;
  if ((tag ?? "") !== ownLanguage.current.value) untracked(() => ownLanguage.set(tag));
});

/** Pairs of a language and a phrase's key. */
const acceptedStock = pickerNote("acceptedStock", (stored) =>
  Array.isArray(stored) ? stored.filter(Array.isArray) : [],
);

export function phrasesIn(tag: string): Phrase[] {
  const accepted = acceptedStock.current.value.flatMap(([language, key]) => (language === tag ? key : []));
  const outdated = new Map(
    marks.value.outdated.flatMap(([language, key, was]) => (language === tag ? [[key, was]] : [])),
  );
  return phrasesOf(config.value, config.value.translations?.[tag] ?? {}, accepted, outdated);
}

function withTranslation(now: Config, tag: string, translation: Translation | undefined): Config {
  const translations = { ...now.translations, [tag]: translation as Translation };
  if (!translation) delete translations[tag];
  return withValue(now, "translations", Object.keys(translations).length > 0 ? translations : undefined);
}

export function setOwnLanguage(tag: string): void {
  const { config: next, kept } = inLanguage(config.peek(), PACKS[tag] as Pack);
  showLanguage("");
  if (next === config.peek()) return;
  if (ownTag.peek() === undefined) keepVersion(`Before the messages in ${languageName(tag)}`);
  if (!editConfig(() => next)) return;
  const rest =
    kept.length > 0 ? ` Not translated: ${count(kept.length, "text")} of your own, such as “${kept[0]}”.` : "";
  offerUndo(`The messages are in ${languageName(tag)} now.${rest}`);
}

/** Fills in the messages and the button's words that the language lacks, and adds the language if it is new. */
export function addLanguage(tag: string): void {
  const [pack, held] = [packFor(tag), config.peek().translations?.[tag]];
  const stock = pack && {
    ...(!hasQuestion(config.peek()) && { label: held?.label ?? pack.label }),
    messages: { ...pack.messages, ...held?.messages },
    action: { ...pack.action, ...held?.action },
  };
  batch(() => {
    editConfig((now) => withTranslation(now, tag, { ...held, ...stock }));
    showLanguage(tag);
  });
}

export function removeLanguage(tag: string): void {
  keepVersion(`Before removing ${languageName(tag)}`);
  editConfig((now) => withTranslation(now, tag, undefined));
  offerUndo(`Removed ${languageName(tag)}.`);
}

function placeholderFault({ placeholders }: Phrase, text: string): string | undefined {
  const unknown = placeholders && placeholdersIn(text).find((name) => !placeholders.includes(name));
  if (!unknown) return;
  const known = placeholders.length > 0 ? `Use ${placeholders.join(" or ")}, untranslated.` : "Leave it out.";
  return `The picker does not fill in ${unknown} here. ${known}`;
}

/** All or none, as one undo step. Returns why not, if a text cannot be used. */
export function translate(tag: string, texts: [Phrase, string][], gesture?: string): string | undefined {
  const [fault] = texts.flatMap(([phrase, text]) => placeholderFault(phrase, text) ?? []);
  if (fault) return fault;
  return tryEdit((now) => {
    const held = now.translations?.[tag];
    const changed = texts.filter(([phrase, text]) => phrase.translated !== text);
    if (!held || changed.length === 0) return now;
    const next = changed.reduce((old, [phrase, text]) => phrase.write(old, text.trim() ? text : ""), held);
    return withTranslation(now, tag, next);
  }, gesture);
}

/** For a name that is the same in both languages, or a translation that will do as it is. */
export function accept(tag: string, phrase: Phrase): void {
  const { key, original, translated } = phrase;
  batch(() => {
    if (!translated) translate(tag, [[phrase, original]]);
    else if (isStock(key, translated)) acceptedStock.set([...acceptedStock.current.peek(), [tag, key]]);
    setMarks({ outdated: marks.peek().outdated.filter((entry) => entry[0] !== tag || entry[1] !== key) });
  });
}
