/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = { Ø: "O", Ł: "L", Đ: "D", Ð: "D", Ħ: "H", Æ: "AE", Œ: "OE", Þ: "TH" };
/** Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel signs, and what cannot be seen. Other marks spell. */
const SILENT = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u065f\u0670\u0640\p{Cf}]/gu;

/** Text as it is compared: without case, accents or apostrophes, and with katakana as the hiragana that types it. */
export const fold = (text: string): string =>
  text
    .replace(/['`´‘’ʹ-ʿ′＇]/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .toUpperCase()
    .replace(SILENT, "")
    .replace(/[ØŁĐÐĦÆŒÞァ-ヶ]/g, (letter) => PLAIN[letter] ?? String.fromCharCode(letter.charCodeAt(0) - 0x60))
    .replace(/[\s\p{Pd}]+/gu, " ")
    .trim();

/**
 * Those whose text holds the query; failing that, those that hold all its words in any order. Both are folded.
 * An "&" is "and", and may stand for any one short word, since each language has its own.
 */
export function search<Entry>(entries: Entry[], textOf: (entry: Entry) => string, query: string): Entry[] {
  const spell = (text: string): string => (/[ &]/.test(query) ? text.replace(/ ?& ?/g, " AND ") : text);
  const phrase = spell(query).trim();
  const whole = entries.filter((entry) => spell(textOf(entry)).includes(phrase));
  const words = query.split(/[ &]+/).filter(Boolean);
  if (whole.length > 0 || words.length < 2) return whole;
  return entries.filter((entry) => {
    const text = textOf(entry);
    const [lacking, ...more] = words.filter((word) => !text.includes(word));
    return !lacking || (text.includes("&") && lacking.length < 4 && more.length === 0);
  });
}
