import { columnLetter, type Row, type Sheet } from "../cells/sheet.ts";
import { type ColumnIndex, TOO_WIDE } from "./limits.ts";

/** A workbook's columns were given places as they turned up. This puts them from left to right, without the empty. */
export function inColumnOrder(name: string, rows: Row[], columns: ColumnIndex<number>): Sheet {
  const order = [...columns.places].sort(([a], [b]) => a - b);
  if (order.some(([, place], index) => place !== index)) {
    for (const row of rows) {
      const cells = order.map(([, place]) => row.cells[place] ?? "");
      const width = cells.findLastIndex((cell) => cell !== "") + 1;
      columns.budget.addCells(Math.max(0, width - row.cells.length));
      row.cells = cells.slice(0, width);
    }
  }
  const letters = order.map(([column]) => columnLetter(column));
  return { name, rows, letters, leftOut: columns.hasOverflowed ? [TOO_WIDE] : [] };
}
