// Headings that name a language: "de", "German", "Deutsch", "name_pt_BR", "Label (fr)", "label::English (en)".
import { headingKey } from "./headings.ts";

export interface LanguageHeading {
  tag: string;
  /** The rest of the heading, as a key. Empty where it is the language alone. */
  stem: string;
}

const CODES = (
  "af am ar az bg bn bs ca cs cy da de el en es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk km kn " +
  "ko lt lv mk ml mn mr ms mt nb ne nl nn no pa pl pt ro ru sk sl sq sr sv sw ta te th tr uk ur uz vi zh"
).split(" ");
/** The scripts and regions that translations are commonly made for. Any other can be named by its tag. */
const VARIANTS = (
  "zh-Hans zh-Hant zh-CN zh-TW zh-HK pt-BR pt-PT es-ES es-MX es-AR es-419 fr-FR fr-CA fr-BE fr-CH de-DE de-AT de-CH " +
  "en-US en-GB en-AU en-CA nl-NL nl-BE sr-Latn sr-Cyrl"
).split(" ");
const NAMES_NO_COLUMN = /^(translations?|translated|i18n|in)$/;

/** Not Dutch, in which "Pools" and "Frans" are languages. */
const NAMING_LANGUAGES = ["de", "fr", "es", "pt", "it", "en"];

let codesByName: Map<string, string> | undefined;

/** The order of the words does not count, so "Chinese (Traditional)" is "Traditional Chinese". */
const keyOfName = (name: string): string =>
  name
    .split(/[^\p{L}\p{M}\d]+/u)
    .map(headingKey)
    .sort()
    .join("");

function namesIn(language: string, codes: string[]): [name: string, code: string][] {
  return (["standard", "dialect"] as const).flatMap((languageDisplay) => {
    const names = new Intl.DisplayNames([language], { type: "language", languageDisplay });
    return codes.map((code): [string, string] => [keyOfName(names.of(code) ?? code), code]);
  });
}

/** Each language by its own name, and by what a few widespread languages call it. */
function codeOfName(name: string): string | undefined {
  // A plain language comes last, and so keeps a name that a variant has too.
  const codes = [...VARIANTS, ...CODES];
  codesByName ??= new Map([
    ...NAMING_LANGUAGES.flatMap((language) => namesIn(language, codes)),
    ...codes.flatMap((code) => namesIn(code, [code])),
  ]);
  return codesByName.get(keyOfName(name));
}

/** A language tag in its usual spelling, from a tag or a language's name. */
export function readLanguage(text: string): string | undefined {
  try {
    const tag =
      codeOfName(text) ??
      codeOfName(text.replace(/\(.*\)/, "")) ??
      Intl.getCanonicalLocales(text.trim().replaceAll("_", "-"))[0];
    return tag && /^[a-z]{2,3}(-|$)/.test(tag) ? tag : undefined;
  } catch {
    return undefined;
  }
}

function tagOf([first = "", ...rest]: string[]): string | undefined {
  const named = codeOfName([first, ...rest].join(" "));
  if (named) return named;
  // "id" nearly always means something else than Indonesian.
  const code = CODES.includes(first.toLowerCase()) && !/^id$/i.test(first) ? first : codeOfName(first);
  if (!code || rest.length > 1) return undefined;
  const [variant] = rest;
  if (variant === undefined || (code !== first && variant === code)) return readLanguage(code);
  return /^([a-z]{2}|hans|hant|latn|cyrl)$/i.test(variant) ? readLanguage(`${code}-${variant}`) : undefined;
}

export function languageOfHeading(heading: string): LanguageHeading | undefined {
  const spaced = heading.slice(0, 60).replace(/([a-z])([A-Z])/g, "$1 $2");
  const words = (spaced.match(/[\p{L}\p{M}\d]+/gu) ?? []).filter((word) => !NAMES_NO_COLUMN.test(word.toLowerCase()));
  if (words.length > 4) return undefined;
  const cuts = [3, 2, 1].flatMap((length) => [
    [words.slice(-length), words.slice(0, -length)],
    [words.slice(0, length), words.slice(length)],
  ]);
  for (const [language = [], stem = []] of cuts) {
    const tag = language.length > 0 ? tagOf(language) : undefined;
    if (tag) return { tag, stem: headingKey(stem.join("")) };
  }
  return undefined;
}

export const nameOfLanguage = (tag: string): string =>
  readLanguage(tag) ? (new Intl.DisplayNames(["en"], { type: "language" }).of(readLanguage(tag) ?? "") ?? tag) : tag;
