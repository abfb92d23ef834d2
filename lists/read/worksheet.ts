import { type Cell, keepLines, type Row, type Sheet, tidyText } from "../cells/sheet.ts";
import { count } from "../wording.ts";
import { type CellStyle, PLAIN_STYLE } from "./cell-styles.ts";
import { type Budget, ColumnIndex } from "./limits.ts";
import { indentOf, nestByIndent } from "./list.ts";
import { inColumnOrder } from "./sparse-columns.ts";
import { TextRuns, type XmlHandlers } from "./xml.ts";

/** What the sheets of a workbook share. */
export interface Shared {
  strings: string[];
  styles: CellStyle[];
  budget: Budget;
}

const EPOCH_AS_SERIAL = 25_569;
const DAY_MS = 86_400_000;

/** The column of a reference such as AB12, from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function toCell(text: string, type: string, style: CellStyle): Cell {
  if (type === "b") return text === "1" || text === "true" ? "TRUE" : "FALSE";
  const value =
    type === "d" ? Date.parse(/T[^Z+]*$/.test(text) ? `${text}Z` : text) / DAY_MS + EPOCH_AS_SERIAL : Number(text);
  const isNumber = (type === "n" || (type === "d" && style.show !== PLAIN_STYLE.show)) && Number.isFinite(value);
  return isNumber ? style.show(value) : tidyText(text);
}

/** Takes a worksheet's XML as it comes, and keeps only the cells that are filled. */
export class WorksheetReader implements XmlHandlers {
  readonly #shared: Shared;
  readonly #runs = new TextRuns();
  readonly #columns: ColumnIndex<number>;
  readonly #rows: Row[] = [];
  readonly #indents = new Map<Row, number>();
  readonly #merges: string[] = [];
  #row: Row = { number: 0, cells: [] };
  #cell: Record<string, string> = {};
  #column = -1;
  #hasFormula = false;
  #uncomputed = 0;

  constructor(shared: Shared) {
    this.#shared = shared;
    this.#columns = new ColumnIndex(shared.budget);
  }

  open(tag: string, attributes: () => Record<string, string>): void {
    this.#runs.open(tag);
    if (tag === "c") {
      this.#cell = attributes();
      this.#column = this.#cell.r ? columnOf(this.#cell.r) : this.#column + 1;
      this.#hasFormula = false;
    } else if (tag === "row") {
      const { r, hidden } = attributes();
      this.#row = { number: Math.max(Number(r) || 0, this.#row.number + 1), cells: [] };
      if (hidden === "1" || hidden === "true") this.#row.stray = "Hidden in the workbook.";
      this.#column = -1;
    } else if (tag === "f") this.#hasFormula = true;
    else if (tag === "mergeCell") this.#merges.push(attributes().ref ?? "");
  }

  text(text: string): void {
    this.#runs.add(text);
  }

  close(tag: string): void {
    this.#runs.close(tag);
    if (tag === "c") this.#closeCell();
    else if (tag === "row" && this.#row.cells.length > 0) {
      this.#shared.budget.addRows(1);
      this.#rows.push(this.#row);
    }
  }

  #closeCell(): void {
    const { t: type = "n", s } = this.#cell;
    const stored = this.#runs.take();
    if (stored === "") {
      if (this.#hasFormula && type === "n") this.#uncomputed++;
      return;
    }
    const text = type === "s" ? (this.#shared.strings[Number(stored)] ?? "") : stored;
    this.#shared.budget.addText(text.length);
    const style = this.#shared.styles[Number(s ?? 0)] ?? PLAIN_STYLE;
    const cell = toCell(text, type, style);
    if (cell === "") return;
    const indent = type !== "n" && this.#row.cells.length === 0 ? 4 * style.indent + indentOf(text) : 0;
    if (indent > 0) this.#indents.set(this.#row, indent);
    keepLines(this.#row, text);
    this.#columns.put(this.#row.cells, this.#column, cell);
  }

  /** A merged cell shows beside every row that it spans. */
  #spreadMerges(): void {
    const places = new Map(this.#merges.length > 0 ? this.#rows.map((row, place) => [row.number, place]) : []);
    for (const merge of this.#merges) {
      const [, letters = "", top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(merge) ?? [];
      const [column, first] = [columnOf(letters), places.get(Number(top)) ?? -1];
      const at = this.#columns.places.get(column) ?? -1;
      const cell = this.#rows[first]?.cells[at];
      for (let place = first + 1; cell; place++) {
        const row = this.#rows[place];
        if (!row || row.number > Number(bottom) || row.cells[at]) break;
        this.#shared.budget.addText(String(cell).length);
        this.#columns.put(row.cells, column, cell);
      }
    }
  }

  toSheet(name: string): Sheet {
    this.#spreadMerges();
    const rows = this.#rows;
    if (this.#indents.size > 1) nestByIndent(rows, (row) => this.#indents.get(row) ?? 0);
    const sheet = inColumnOrder(name, rows, this.#columns);
    const uncomputed = `The workbook holds no result for ${count(this.#uncomputed, "formula")}. Open it and save it again.`;
    if (this.#uncomputed > 0) sheet.leftOut?.push(uncomputed);
    return sheet;
  }
}
