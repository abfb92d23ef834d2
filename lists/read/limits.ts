import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import type { Cell } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { count } from "../wording.ts";

/** As many as a spreadsheet holds. */
export const MOST_ROWS = 1_048_576;
export const MOST_COLUMNS = 200;
/** A small archive can unpack to more than a tab can hold. */
export const MOST_UNPACKED_BYTES = 5 * MAX_FILE_BYTES;
/** Gaps between a row's cells count too, as they take memory. */
const MOST_CELLS = 20_000_000;
const MOST_SHEETS = 1000;
/** What a row and a cell cost even when they hold next to nothing, in characters. */
const [ROW_WEIGHT, CELL_WEIGHT] = [50, 4];
/** XML, YAML and Markdown are parsed whole, and each of their parts then takes hundreds of bytes. */
const MOST_PARTS = { XML: 2_000_000, YAML: 500_000, Markdown: 500_000 };

/** Hears what share of a step is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** The file was understood, and is too much. So no other reading of it is tried. */
export class OverLimit extends Refusal {}

export function limitRows(rows: number): void {
  if (rows > MOST_ROWS)
    throw new OverLimit(`The list has more than ${count(MOST_ROWS, "row")}. Keep only what you need.`);
}

export function limitSheets(sheets: number): void {
  if (sheets > MOST_SHEETS)
    throw new OverLimit(`The file has more than ${count(MOST_SHEETS, "sheet")}. Keep only those that you need.`);
}

export function limitParts(parts: number, format: keyof typeof MOST_PARTS): void {
  if (parts > MOST_PARTS[format])
    throw new OverLimit(`The list is too long to read as ${format}. Keep only what you need, or save it as CSV.`);
}

/** How many characters a file of `size` bytes may stand for, with all that it packs or repeats written out. */
export const mostGrownFrom = (size: number): number => Math.min(10_000_000 + 100 * size, 2 * MOST_UNPACKED_BYTES);

export const GROWS_TOO_MUCH = "repeats so much that it stands for over 100 times its size. Keep only what you need.";

/** The work that one file causes, over all of its sheets. */
export class Budget {
  #characters: number;
  #rows = 0;
  #cells = 0;

  constructor(fileSize = MAX_FILE_BYTES) {
    this.#characters = mostGrownFrom(fileSize);
  }

  addRows(rows: number): void {
    this.#rows += rows;
    limitRows(this.#rows);
    this.addText(rows * ROW_WEIGHT);
  }

  addCells(cells: number): void {
    this.#cells += cells;
    if (this.#cells > MOST_CELLS) {
      throw new OverLimit(`The list has more than ${count(MOST_CELLS, "cell")}. Keep only the columns that you need.`);
    }
    this.addText(cells * CELL_WEIGHT);
  }

  addText(characters: number): void {
    this.#characters -= characters;
    if (this.#characters < 0) throw new OverLimit(`The list ${GROWS_TOO_MUCH}`);
  }
}

/** Gives each key a column as it first turns up, so that a far or rare one costs no more than any other. */
export class ColumnIndex<Key> {
  readonly places = new Map<Key, number>();
  readonly budget: Budget;
  hasOverflowed = false;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  put(cells: Cell[], key: Key, cell: Cell): void {
    let place = this.places.get(key);
    if (place === undefined) {
      place = this.places.size;
      this.hasOverflowed ||= place >= MOST_COLUMNS;
      if (this.hasOverflowed) return;
      this.places.set(key, place);
    }
    this.budget.addCells(Math.max(0, place + 1 - cells.length));
    while (cells.length < place) cells.push("");
    cells[place] = cell;
  }
}

export const TOO_WIDE = `Only the first ${MOST_COLUMNS} columns are read.`;
