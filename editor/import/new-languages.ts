import type { Config, Translation } from "../../schema/types.ts";
import { hasQuestion } from "../languages/own-words.ts";
import { packFor } from "../languages/packs.ts";

/** A language that a list's column adds gets the stock messages, as one added under Languages does. */
export function withStockMessages(next: Config, before: Config): Config {
  if (!next.translations) return next;
  const stockFor = (tag: string): Translation => {
    const { label, ...words } = packFor(tag) ?? {};
    return label && !hasQuestion(next) ? { label, ...words } : words;
  };
  const translations = Object.entries(next.translations).map(([tag, translation]) => [
    tag,
    before.translations?.[tag] ? translation : { ...stockFor(tag), ...translation },
  ]);
  return { ...next, translations: Object.fromEntries(translations) };
}
