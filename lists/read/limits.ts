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

/** Hears what share of a step is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

export function limitRows(rows: number): void {
  if (rows > MOST_ROWS)
    throw new Refusal(`The list has more than ${count(MOST_ROWS, "row")}. Keep only what you need.`);
}

/** Gives each key a column as it first turns up, so that a far or rare one costs no more than any other. */
export class ColumnIndex<Key> {
  readonly places = new Map<Key, number>();
  hasOverflowed = false;
  #cells = 0;

  put(cells: Cell[], key: Key, cell: Cell): void {
    let place = this.places.get(key);
    if (place === undefined) {
      place = this.places.size;
      this.hasOverflowed ||= place >= MOST_COLUMNS;
      if (this.hasOverflowed) return;
      this.places.set(key, place);
    }
    this.#count(Math.max(0, place + 1 - cells.length));
    while (cells.length < place) cells.push("");
    cells[place] = cell;
  }

  /** For a row that a file writes once and repeats. */
  copy(cells: Cell[]): Cell[] {
    this.#count(cells.length);
    return [...cells];
  }

  #count(cells: number): void {
    this.#cells += cells;
    if (this.#cells > MOST_CELLS) {
      throw new Refusal(`The list has more than ${count(MOST_CELLS, "cell")}. Keep only the columns that you need.`);
    }
  }
}

export const TOO_WIDE = `Only the first ${MOST_COLUMNS} columns are read.`;
