import { graphemes, keepTogether } from "./segment.ts";

/** The width of a text at font size 1. */
export type Measure = (text: string) => number;

export const SOFT_HYPHEN = "\u00ad";
const VOWELS = "aeiouyæøœıаеиоуыэюяієαεηιουω";
/** The start of a syllable: one consonant, or a group that is spoken as one, and then a vowel. */
const ONSET = new RegExp(
  `^(sch[lmnrw]?|[cpt]hr?|sh|qu|[bcfgkp][lr]|[dt]r|[бвгкпф][лр]|[дт]р|[^${VOWELS}ьъ])[${VOWELS}]`,
);
const CONSONANTS_AT_END = new RegExp(`[^${VOWELS}]*$`);
/** Letters of scripts that break anywhere, with no hyphen. */
const UNHYPHENATED = /[\u0e00-\u0eff\u1000-\u11ff\u1780-\u17ff\u3000-\ud7af]/;
const IDEOGRAPHIC = /[\u3000-\ud7af]/;
/** Chinese, Japanese and Korean may break within a word, so theirs are split at this share of the width. */
const IDEOGRAPHIC_SHARE = 0.65;
/** No part of a word is shorter, in letters, where that can be helped. */
const SHORTEST_PART = 3;
/** What a place is worth, in letters away from the even split: a syllable's start, and each consonant before it. */
const SYLLABLE_WORTH = 6;
const SEAM_WORTH = 1.2;

/**
 * Splits a word that is wider than `widest` into the fewest even parts, each ending in a soft hyphen where its script
 * has one. With no dictionary, it breaks before a syllable, and best where consonants pile up, as at a compound's seam.
 */
export function splitWord(word: string, widest: number, measure: Measure): string[] {
  const count = Math.ceil(measure(word.trimEnd()) / widest / (IDEOGRAPHIC.test(word) ? IDEOGRAPHIC_SHARE : 1));
  const letters = count > 1 ? keepTogether(graphemes(word)) : [];
  if (letters.length < 2) return [word];
  const bare = letters.map((letter) => letter.normalize("NFD").toLowerCase()[0]).join("");
  const even = letters.length / count;
  let best = 1;
  let bestWorth = -Infinity;
  for (let at = 1, onsetEnd = 0; at < letters.length; at++) {
    const onset = at < onsetEnd ? undefined : ONSET.exec(bare.slice(at))?.[0];
    let worth = -Math.abs(at - even);
    if (onset) {
      onsetEnd = at + onset.length;
      const before = (CONSONANTS_AT_END.exec(bare.slice(0, at)) as string[])[0] as string;
      const roomy = Math.min(at, letters.length - at) >= SHORTEST_PART && before.length < at;
      if (roomy) worth += SYLLABLE_WORTH + SEAM_WORTH * Math.min(before.length, 3);
    }
    if (worth > bestWorth) [best, bestWorth] = [at, worth];
  }
  const head = splitWord(letters.slice(0, best).join(""), widest, measure);
  const seam = `${letters[best - 1]}${letters[best]}`;
  if (/^[\p{L}\p{N}]/u.test(seam) && !UNHYPHENATED.test(seam)) head.push(head.pop() + SOFT_HYPHEN);
  return [...head, ...splitWord(letters.slice(best).join(""), widest, measure)];
}
