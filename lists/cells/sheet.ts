/** A workbook's number with the text that its format gives it, such as 0.25 shown as 25%. */
export class ShownNumber {
  readonly text: string;
  readonly value: number;

  constructor(text: string, value: number) {
    this.text = text;
    this.value = value;
  }

  toString(): string {
    return this.text;
  }
}

/** Workbooks and JSON hand over real numbers, which must never be reread by the rules for text. */
export type Cell = string | number | ShownNumber;

export interface Row {
  /** As a spreadsheet would number it, so that a message can point at it. */
  number: number;
  cells: Cell[];
  /** Where the format nests, the number of the row that this one stands under. */
  under?: number;
  /** The lines of each cell that had line breaks, by its tidied text. */
  lines?: Map<string, string[]>;
  /** Something odd that the reader met in this row. */
  remark?: string;
  /** Why the reader takes this row for no item. */
  stray?: string;
}

/** What every format is read into: the rows that hold anything, with tidied cells. */
export interface Sheet {
  name: string;
  rows: Row[];
  /** Set where the format names the columns, so that no row is a header. */
  headings?: string[];
  /** The letter of each column, where empty ones were closed up. */
  letters?: string[];
  /** What the reader passed over, a sentence each. */
  leftOut?: string[];
  isHidden?: boolean;
  /** Each row was a record, complete in itself. */
  holdsRecords?: boolean;
}

/** A guess is shown as one, and goes ahead. What is open is asked about. */
export type Certainty = "sure" | "guess" | "open";

// A terminal's colour codes, zero-width spaces, stray byte-order marks and control characters.
// Joiners stay: emoji and Persian need them.
const INVISIBLE = /(?![\t\n\r])\p{Cc}\[[\d;]*m|[\u200b\ufeff]|(?![\t\n\r])\p{Cc}/gu;
const MAY_BE_UNTIDY = /[^ -~]|^ | $| {2}/;

export function tidyText(text: string): string {
  if (!MAY_BE_UNTIDY.test(text)) return text;
  return text
    .replace(INVISIBLE, "")
    .replace(/[\t\n\r \u00a0]+/g, " ")
    .trim()
    .normalize();
}

/** Tidying joins a cell's lines, which may each have named a thing of their own. */
export function keepLines(row: Row, raw: string): void {
  const lines = raw.includes("\n") ? raw.split("\n").map(tidyText).filter(isFilled) : [];
  if (lines.length > 1) row.lines = (row.lines ?? new Map()).set(tidyText(raw), lines);
}

export const isFilled = (cell: Cell): boolean => cell !== "";

export function toRows(grid: string[][]): Row[] {
  return grid
    .map((cells, index) => ({ number: index + 1, cells: cells.map(tidyText) }))
    .filter((row) => row.cells.some(isFilled));
}

export function filledCells(row: Row): Cell[] {
  return row.cells.filter(isFilled);
}

export function textAt(row: Row, column: number): string {
  return String(row.cells[column] ?? "");
}

export function linesAt(row: Row, column: number): string[] {
  const text = textAt(row, column);
  return row.lines?.get(text) ?? (text === "" ? [] : [text]);
}

export function columnCells(rows: Row[], column: number): Cell[] {
  return rows.map((row) => row.cells[column] ?? "").filter(isFilled);
}

/** The share of `values` that pass `test`; 0 when there are none. */
export function shareOf<Value>(values: Value[], test: (value: Value, index: number) => boolean): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length;
}

/** How often each value occurs, in the order in which they first do. */
export function tally<Value>(values: Iterable<Value>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** A, B, ... Z, AA, as spreadsheets name their columns. */
export function columnLetter(column: number): string {
  return (column >= 26 ? columnLetter(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** A name as people retype it: in another case or width, or with a full stop. */
export function looseName(name: string): string {
  return name.normalize("NFKC").toLowerCase().replace(/\.$/, "");
}

/** Follows an outline line by line. Given each entry and its indent, it tells the entry that it stands under. */
export function followIndents<Entry>(): (entry: Entry, indent: number) => Entry | undefined {
  const open: { entry: Entry; indent: number }[] = [];
  return (entry, indent) => {
    while (open.length > 0 && (open.at(-1)?.indent ?? 0) >= indent) open.pop();
    const above = open.at(-1)?.entry;
    open.push({ entry, indent });
    return above;
  };
}
