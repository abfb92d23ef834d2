import type { Choice, ChoicesView } from "./choices.ts";
import { fold } from "./fold.ts";

/**
 * A name as people, slugs and hashtags variously write it: without case, accents, spaces, punctuation or "and". Signs that
 * tell things apart stay, as in C# and C, A- and A, or 1.5 and 15.
 */
export const keyOf = (text: string): string =>
  fold(
    text
      .trim()
      .replace(/^#/, "")
      .replace(/^\p{Pd}(?=\d)|\p{Pd}$/u, "−"),
  )
    .replace(/ AND /g, "")
    .replace(/(\d)[\p{P} ]+(?=\d)/gu, "$1~")
    .replace(/(?!#)[\p{P} ]/gu, "");

/** The items that a visitor means by a text, by their labels or keywords. Visitors do not know ids. */
export function named({ all }: ChoicesView, text: string): Choice[] {
  const key = keyOf(text);
  const alike = [...all.values()].filter(
    ({ item }) => key && [item.label, ...(item.keywords ?? [])].some((name) => keyOf(name) === key),
  );
  // Each test narrows them down, where that leaves any.
  return [
    ({ item }: Choice) => keyOf(item.label) === key,
    ({ opensOnly }: Choice) => !opensOnly,
    ({ item }: Choice) => item.label.toLowerCase() === text.toLowerCase(),
  ].reduce((list, test) => (list.some(test) ? list.filter(test) : list), alike);
}
