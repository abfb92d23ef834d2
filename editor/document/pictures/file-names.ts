// What a picture's file name says about the item that it is for.
import { idOf, walkItems } from "../../../schema/items.ts";
import type { Entry, Item } from "../../../schema/types.ts";

const LONGEST_LABEL = 180;
const SMALL_WORD = /^(a|an|and|da|de|del|di|for|in|la|of|on|or|the|to|van|von)$/;

/** A Mac gives accents as separate characters. */
const stemOf = (fileName: string): string =>
  fileName
    .normalize()
    .replace(/\.\w+$/, "")
    .trim();

const plain = (text: string): string => text.normalize().toLowerCase();
const spaced = (text: string): string => plain(text).replace(/[\p{Pd}_\s]+/gu, " ");
const folded = (text: string): string =>
  plain(text)
    .normalize("NFD")
    .replaceAll("&", "and")
    .replace(/[\u0300-\u036f\s\p{P}]/gu, "");

/** The closest likeness first, so that "C#.png" and "C.png" each find their own item. */
const LIKENESSES = [(text: string): string => text.normalize(), plain, spaced, folded];

/** The id of the item that each file is named after, by its label or its id. No item gets two. */
export function matchFiles(fileNames: string[], entries: Entry[]): (string | undefined)[] {
  const items: Item[] = [];
  walkItems(entries, (item) => items.push(item));
  const ids: (string | undefined)[] = fileNames.map(() => undefined);
  for (const nameOf of [({ label }: Item): string => label, idOf]) {
    for (const keyOf of LIKENESSES) {
      const keys = items.map((item) => keyOf(nameOf(item)));
      fileNames.forEach((fileName, index) => {
        const key = ids[index] === undefined && keyOf(stemOf(fileName));
        const item = key && items.find((each, at) => keys[at] === key && !ids.includes(idOf(each)));
        if (item) ids[index] = idOf(item);
      });
    }
  }
  return ids;
}

/** A name with capitals or spaces was typed as it should read. One like `isle-of-man` is spelled out. */
export function labelOfFile(fileName: string): string {
  const stem = stemOf(fileName);
  const isLowerCase = stem === stem.toLowerCase();
  const gaps = isLowerCase && !/[_\s]/.test(stem) ? /(?<!\d)-+|-+(?!\d)/ : /[_\s]+/;
  const words = stem.split(gaps).filter(Boolean);
  const spelled = words.map((word, index) =>
    index === 0 || (isLowerCase && !SMALL_WORD.test(word)) ? word.replace(/^./u, (first) => first.toUpperCase()) : word,
  );
  return [...(spelled.join(" ") || "Picture")].slice(0, LONGEST_LABEL).join("");
}
