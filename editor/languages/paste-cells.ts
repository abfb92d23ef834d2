// Cells that were copied from a spreadsheet, and the rows of the translation table that they go to.
import type { Phrase } from "./phrases.ts";

/** A spreadsheet puts quotes round a cell that has a line break or a tab in it. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n])|([^\t\n]*))([\t\n])/g;

export function readCells(text: string): string[][] {
  const lines: string[][] = [[]];
  for (const [whole, inner, plain, end] of `${text.replace(/\r\n?/g, "\n").trimEnd()}\n`.matchAll(CELL)) {
    const cell = inner !== undefined && /[\t\n]|""/.test(inner) ? inner.replaceAll('""', '"') : whole.slice(0, -1);
    lines.at(-1)?.push((plain ?? cell).replace(/[\t\n]+/g, " ").trim());
    if (end === "\n") lines.push([]);
  }
  return lines.slice(0, -1);
}

export interface Pasted {
  texts: [Phrase, string][];
  /** How many cells have no row to go to. */
  leftOut: number;
}

/** Two columns of which the first repeats the picker's own words, as a translator sends them back. */
function byOriginal(lines: string[][], all: Phrase[]): [Phrase, string][] | undefined {
  const texts = lines.map(([original, text = ""]) =>
    all.filter((phrase) => phrase.original === original).map((phrase): [Phrase, string] => [phrase, text]),
  );
  const found = texts.flat();
  const captioned = new Set(all.flatMap(({ part, itemId }) => (part === "caption" ? itemId : [])));
  // Names that are the same in both languages, each with its caption, look much the same.
  const areCaptions = found.every(([{ part, itemId }]) => part === "label" && captioned.has(itemId as string));
  return texts.every((each) => each.length > 0) && !areCaptions ? found : undefined;
}

/**
 * `rows` are those of the table from the one that is pasted into. One column fills them in turn.
 * With more, a line is an item: its label, then its caption and its keywords, if the picker has any.
 */
export function placeCells(lines: string[][], rows: Phrase[], all: Phrase[]): Pasted {
  const width = lines.reduce((most, cells) => Math.max(most, cells.length), 0);
  const matched = width === 2 && byOriginal(lines, all);
  if (matched) return { texts: matched.filter(([, text]) => text), leftOut: 0 };

  const byKey = new Map(all.map((phrase) => [phrase.key, phrase]));
  const parts = [...new Set(["label", "caption", "keywords"].filter((one) => all.some(({ part }) => part === one)))];
  const columns = parts.slice(Math.max(0, parts.indexOf(rows[0]?.part ?? "")));
  const isByItem = (row: Phrase): boolean => width > 1 && row.itemId !== undefined;
  const targets = rows
    .filter((row, at) => !isByItem(row) || row.itemId !== rows[at - 1]?.itemId)
    .map((row) => (isByItem(row) ? columns.map((part) => byKey.get(`${part}:${row.itemId}`)) : [row]));
  const cells = lines.flatMap((line, at) => line.map((text, column) => [targets[at]?.[column], text] as const));
  const filled = cells.filter(([, text]) => text);
  const texts = filled.filter((cell): cell is [Phrase, string] => cell[0] !== undefined);
  return { texts, leftOut: filled.length - texts.length };
}
