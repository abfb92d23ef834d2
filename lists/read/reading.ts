import { kindOf } from "../cells/cell-values.ts";
import { hintOf } from "../cells/headings.ts";
import type { Sheet } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { DELIMITERS } from "./delimited.ts";
import type { ChildKeys } from "./json-children.ts";
import { readJson } from "./json-rows.ts";
import type { OnProgress } from "./limits.ts";
import { type ListSource, subjectOf } from "./open-input.ts";
import { readText, type Split, type SplitGuess } from "./text-table.ts";

/** A list as sheets, with the guess that went into them. */
export interface Reading {
  sheets: (Sheet & { childKeys?: ChildKeys; isIndented?: boolean })[];
  /** The place of the sheet that most likely holds the list. */
  likeliest: number;
  split?: SplitGuess;
}

export interface ReadingAnswers {
  split?: Split;
  /** The JSON keys that hold children. */
  children?: string[];
  /** Whether the indented rows of a table are children. */
  indents?: "nest" | "ignore";
}

const hasWords = ({ rows }: Sheet): boolean =>
  rows.slice(0, 50).some(({ cells }) => cells.some((cell) => kindOf(cell) === "text"));

/** A cover sheet with a line or two seldom holds the list, and nor does a hidden one, or one of numbers only. */
export const mayHoldList = (sheet: Sheet): boolean => sheet.rows.length > 2 && !sheet.isHidden && hasWords(sheet);

/** Where sheets have no order that their author chose, the longest that names its labels. */
function longest(sheets: Sheet[]): number {
  const weights = sheets.map((sheet) => {
    const { rows, headings = [] } = sheet;
    if (!hasWords(sheet)) return 0;
    const namesLabels = headings.some((heading) => hintOf(heading)?.topic === "label");
    return rows.filter((row) => !row.stray).length * (namesLabels ? 10 : 1);
  });
  return weights.indexOf(Math.max(...weights));
}

/** In a table an indent may also be mere padding. */
function withIndents(sheet: Sheet, { indents }: ReadingAnswers): Reading["sheets"][number] {
  if (sheet.rows.every(({ under }) => under === undefined)) return sheet;
  const rows = indents === "ignore" ? sheet.rows.map(({ under: _under, ...row }) => row) : sheet.rows;
  return { ...sheet, rows, isIndented: true };
}

export async function readSheets(
  source: ListSource,
  answers: ReadingAnswers,
  onProgress: OnProgress,
): Promise<Reading> {
  if ("sheets" in source) {
    const sheets = source.sheets.map((sheet) => withIndents(sheet, answers));
    return { sheets, likeliest: Math.max(0, sheets.findIndex(mayHoldList)) };
  }
  if (source.format === "text") {
    const { sheets, ...split } = await readText(source.text, source.name, answers.split, onProgress);
    const isTable = DELIMITERS.some((delimiter) => delimiter === split.split);
    const shown = isTable ? sheets.map((sheet) => withIndents(sheet, answers)) : sheets;
    return { sheets: shown, likeliest: longest(sheets), split };
  }
  const sheets = readJson(source.value, answers.children, onProgress);
  if (sheets.length === 0) throw new Refusal(`${subjectOf(source.name)} holds no list.`);
  for (const sheet of sheets) sheet.leftOut?.push(...(source.leftOut ?? []));
  return { sheets, likeliest: longest(sheets) };
}
