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
