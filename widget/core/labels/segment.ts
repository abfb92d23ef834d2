/** Scripts that are written without spaces, whose words only a dictionary can find. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3000-\u9fff\uff01-\uff9f]/;
/** Closing punctuation, marks that lengthen or repeat a sound, small kana, and Thai's trailing vowels. */
const NEVER_FIRST = /^[\s\p{Po}\p{Pe}\p{Pf}\p{Lm}〜～ぁぃぅぇぉっゃゅょァィゥェォッャュョヵヶะาำฯ]/u;
/** Opening punctuation, and Thai's leading vowels. */
const NEVER_LAST = /[\p{Ps}\p{Pi}เ-ไ]$/u;
/** Plain text is spared the tests that are slow to set up. */
const NOT_ASCII = /[^ -~]/;
const segmenters: Record<string, Intl.Segmenter> = {};

function segment(text: string, granularity: "word" | "grapheme"): string[] {
  if (!Intl.Segmenter) return text.match(/.(\p{M}|\u200d.)*/gu) ?? [];
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return Array.from(segmenters[granularity].segment(text), (part) => part.segment);
}

/** Whole characters as a reader sees them: a joined emoji or a letter with its accents is one. */
export const graphemes = (text: string): string[] => (NOT_ASCII.test(text) ? segment(text, "grapheme") : [...text]);

/** Joins the parts that no line may break between. */
export function keepTogether(parts: string[]): string[] {
  const joined: string[] = [];
  for (const part of parts) {
    const clings = NEVER_FIRST.test(part) || NEVER_LAST.test(joined.at(-1) ?? "");
    joined.push((clings ? (joined.pop() ?? "") : "") + part);
  }
  return joined;
}

/** The pieces between which a line may break with no added hyphen, each with the space after it. */
export function words(text: string): string[] {
  const pieces =
    text
      .replace(/[^\S\u00a0\u202f]+/g, " ")
      .trim()
      .match(/[^ ][^ /‐–—\u200b-]*[/‐–—\u200b-]*( [!?:;»]+| [–—-](?= ))? ?/g) ?? [];
  return pieces.flatMap((piece) => (UNSPACED.test(piece) ? keepTogether(segment(piece, "word")) : piece));
}

/** Whether the first letter is of a script that runs from right to left. */
export const isRightToLeft = (text: string): boolean =>
  NOT_ASCII.test(text) && /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text);
