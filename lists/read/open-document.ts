// An OpenDocument spreadsheet, read by fflate and saxen. Each cell holds the text that it shows. Ready-made readers
// either drop that text, or drop the rows that the format writes once and marks as repeated.

import { type Cell, keepLines, type Row, type Sheet, ShownNumber, tidyText } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { Budget, ColumnIndex, limitSheets, MOST_COLUMNS, type OnProgress } from "./limits.ts";
import { indentOf, nestByIndent } from "./list.ts";
import { inColumnOrder } from "./sparse-columns.ts";
import { parseXml, readXml, unescapeXml, type XmlHandlers } from "./xml.ts";
import type { Zip } from "./zip.ts";

type Attributes = Record<string, string>;

/** Comments, drawings of any kind and phonetic guides hold text too, which is not the cell's. */
const ASIDE = /^(draw|dr3d):|:(annotation|shapes|note|ruby-text)$/;
const PARAGRAPH = /^[ph]$/;
const CELL = /^(covered-)?table-cell$/;

const timesOf = (text = ""): number => Math.max(1, Math.floor(Number(text)) || 1);

function toCell(shown: string, attributes: Attributes): Cell {
  const [text, value] = [tidyText(shown), Number(attributes["office:value"])];
  if (!Number.isFinite(value)) return text;
  return text === "" || text === String(value) ? value : new ShownNumber(text, value);
}

class TableReader {
  readonly #name: string;
  readonly #columns: ColumnIndex<number>;
  readonly #rows: Row[] = [];
  readonly #indents = new Map<number, number>();
  /** By column: a merged cell, which shows beside every row down to the one numbered. */
  readonly #merges = new Map<number, { cell: Cell; last: number }>();
  #row: Row = { number: 1, cells: [] };
  #column = 0;

  constructor(name: string, budget: Budget) {
    this.#name = name;
    this.#columns = new ColumnIndex(budget);
  }

  addCell(shown: string, attributes: Attributes, indent: number): void {
    const row = this.#row;
    const [first, times] = [this.#column, timesOf(attributes["table:number-columns-repeated"])];
    this.#column += times;
    const cell = toCell(shown, attributes);
    if (cell === "") return;
    const depth = typeof cell === "string" && row.cells.length === 0 ? indent + indentOf(shown) : 0;
    if (depth > 0) this.#indents.set(row.number, depth);
    keepLines(row, shown);
    for (let at = 0; at < Math.min(times, MOST_COLUMNS + 1); at++) this.#columns.put(row.cells, first + at, cell);
    const spanned = timesOf(attributes["table:number-rows-spanned"]);
    if (spanned > 1 && this.#columns.places.has(first))
      this.#merges.set(first, { cell, last: row.number + spanned - 1 });
  }

  endRow(attributes: Attributes): void {
    const row = this.#row;
    const times = timesOf(attributes["table:number-rows-repeated"]);
    if (row.cells.length > 0) {
      if (/collapse|filter/.test(attributes["table:visibility"] ?? "")) row.stray = "Hidden in the workbook.";
      for (const [column, { cell, last }] of this.#merges) {
        if (row.number <= last) this.#columns.put(row.cells, column, cell);
      }
      const { budget } = this.#columns;
      budget.addRows(times);
      budget.addCells((times - 1) * row.cells.length);
      budget.addText(times * row.cells.reduce<number>((sum, cell) => sum + String(cell).length, 0));
      for (let at = 0; at < times; at++) this.#rows.push({ ...row, number: row.number + at, cells: [...row.cells] });
    }
    this.#row = { number: row.number + times, cells: [] };
    this.#column = 0;
  }

  toSheet(): Sheet {
    if (this.#indents.size > 1) nestByIndent(this.#rows, ({ number }) => this.#indents.get(number) ?? 0);
    return inColumnOrder(this.#name, this.#rows, this.#columns);
  }
}

class DocumentReader implements XmlHandlers {
  readonly sheets: Sheet[] = [];
  isSpreadsheet = false;
  readonly #styles = new Map<string, { indent: number; isHidden: boolean }>();
  readonly #last: Record<"table" | "row" | "cell", Attributes> = { table: {}, row: {}, cell: {} };
  #style = { indent: 0, isHidden: false };
  #table: TableReader | undefined;
  #paragraphs: string[] = [];
  #isInParagraph = false;
  #asides = 0;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  open(tag: string, attributes: () => Attributes, fullName: string): void {
    if (ASIDE.test(fullName)) this.#asides++;
    if (this.#asides > 0) return;
    if (CELL.test(tag)) {
      this.#last.cell = attributes();
      this.#paragraphs = [];
    } else if (PARAGRAPH.test(tag)) {
      this.#paragraphs.push("");
      this.#isInParagraph = true;
    } else if (tag === "s") this.text(" ".repeat(Math.min(timesOf(attributes()["text:c"]), 100)));
    else if (tag === "tab" || tag === "line-break") this.text(tag === "tab" ? " " : "\n");
    else if (tag === "table-row") this.#last.row = attributes();
    else if (tag === "table") {
      this.#last.table = attributes();
      this.#table = new TableReader(unescapeXml(this.#last.table["table:name"] ?? ""), this.#budget);
    } else if (tag === "spreadsheet") this.isSpreadsheet = true;
    else this.#openStyle(tag, attributes);
  }

  #openStyle(tag: string, attributes: () => Attributes): void {
    if (tag === "style") {
      this.#style = { indent: 0, isHidden: false };
      this.#styles.set(attributes()["style:name"] ?? "", this.#style);
    } else if (tag === "table-properties") this.#style.isHidden = attributes()["table:display"] === "false";
    else if (tag === "paragraph-properties")
      this.#style.indent = Number.parseFloat(attributes()["fo:margin-left"] ?? "") || 0;
  }

  text(text: string): void {
    if (this.#isInParagraph && this.#asides === 0) this.#paragraphs.push((this.#paragraphs.pop() ?? "") + text);
  }

  close(tag: string, fullName: string): void {
    if (ASIDE.test(fullName)) this.#asides--;
    if (this.#asides > 0) return;
    const { table, row, cell } = this.#last;
    const styleOf = (attributes: Attributes) => this.#styles.get(attributes["table:style-name"] ?? "");
    if (PARAGRAPH.test(tag)) this.#isInParagraph = false;
    else if (CELL.test(tag)) this.#table?.addCell(this.#paragraphs.join("\n"), cell, styleOf(cell)?.indent ?? 0);
    else if (tag === "table-row") this.#table?.endRow(row);
    else if (tag === "table" && this.#table)
      limitSheets(this.sheets.push({ ...this.#table.toSheet(), isHidden: styleOf(table)?.isHidden }));
  }
}

/** The sheets that hold anything. `content` is an .ods archive, or the text of a flat .fods file. */
export function readOpenDocument(content: Zip | string, name: string, onProgress: OnProgress): Sheet[] {
  const reader = new DocumentReader(new Budget(typeof content === "string" ? content.length : content.size));
  let done = 0;
  try {
    if (typeof content === "string") parseXml(content, name, reader);
    else {
      const total = content.sizeOf(["content.xml"]);
      readXml(content, "content.xml", reader, (bytes) => {
        done += bytes;
        onProgress(done / total);
      });
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`${name} is damaged or has a password. Open it in your spreadsheet program and save it again.`);
  }
  if (!reader.isSpreadsheet) {
    throw new Refusal(`${name} is an OpenDocument file, but no spreadsheet. Copy its list, and paste that instead.`);
  }
  const sheets = reader.sheets.filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new Refusal(`${name} has no filled cells.`);
  return sheets;
}
