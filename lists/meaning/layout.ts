import { TEXT_HEADING } from "../cells/headings.ts";
import { languageOfHeading } from "../cells/languages.ts";
import { type DecimalMark, findDecimalMark, keepProportions } from "../cells/numbers.ts";
import { anyPathSeparator, findPathSeparator } from "../cells/paths.ts";
import { type Cell, columnCells, columnLetter, isFilled, type Row, type Sheet, tally, textAt } from "../cells/sheet.ts";
import { limitRows, MOST_COLUMNS } from "../read/limits.ts";
import { type Column, describeColumn, distinctnessOf, sampleRows } from "./columns.ts";
import { type Doubt, guessUses } from "./guess-uses.ts";
import { findHeader, type HeaderGuess } from "./header.ts";
import { findFurtherLabels } from "./labels.ts";
import { areSeparateLists, isWrittenOnce } from "./levels.ts";
import { type Breaks, type BreaksGuess, settleLineBreaks } from "./line-breaks.ts";
import { KeyMatcher } from "./parent-keys.ts";
import { NESTING_ROLES, type Role, rivalsOf, type Use } from "./roles.ts";
import { hasSections, nestInSections } from "./sections.ts";
import { findStrayRows } from "./stray-rows.ts";

/** An item in each row; or a list in each column, under its heading; or rows under the bare rows above them. */
export type Shape = "rows" | "columns" | "sections";

/** A person's answers. Whatever is unset is guessed. */
export interface LayoutAnswers {
  /** The header's row number, or 0 for none. */
  header?: number;
  shape?: Shape;
  /** Roles by column, in the order in which they were given. */
  roles?: [number, Role][];
  /** The languages of translations whose headings name none, by column. */
  languages?: [number, string][];
  mark?: DecimalMark;
  breaks?: Breaks;
}

export interface LayoutHints {
  /** Pasted or plain text, rather than a table's file. */
  isTyped: boolean;
  /** The decimal mark to assume where the numbers do not tell. */
  mark: DecimalMark;
}

export interface LayoutColumn extends Use {
  index: number;
  name: string;
  letter: string;
  /** Its first few values; none if it is empty. */
  samples: string[];
  /** The sign between the steps of its paths. */
  separator?: string;
  /** An empty cell means the same as the one above. */
  carriesDown?: boolean;
}

/** Where a sheet's table is, and what its columns mean. */
export interface Layout {
  /** Unset where the format names the columns. */
  header?: HeaderGuess;
  /** Titles and notes above the header. */
  above: Row[];
  body: Row[];
  /** Rows that are probably no items, by number, each with the reason. */
  strays: Map<number, string>;
  columns: LayoutColumn[];
  /** A row's label is the first of these that it fills. */
  labels: LayoutColumn[];
  /** Outermost first. */
  groups: LayoutColumn[];
  /** The column that parents are looked up in, before the labels. */
  parentKey?: number;
  /** Set where the table could have a shape other than an item in each row. */
  shape?: { value: Shape; other: Shape; isLikely: boolean };
  /** Set where a cell that names a group has line breaks. */
  breaks?: BreaksGuess;
  doubts: Doubt[];
  isTooWide: boolean;
  /** How many cells a row should have. */
  width: number;
  mark: DecimalMark;
  /** A number such as 1.234 that nothing in the sheet settles. */
  doubtfulNumber: string | null;
}

const PLAIN_NAMES: Record<string, string> = {
  "(key)": "Keys",
  "(value)": "Values",
  "(text)": "Text",
  "(link)": "Links",
  "(picture)": "Pictures",
  "(explanation)": "Explanations",
};

export function nameColumns(columns: Column[], letterOf: (index: number) => string): string[] {
  const names = columns.map(({ heading }) => (Object.hasOwn(PLAIN_NAMES, heading) ? PLAIN_NAMES[heading] : heading));
  return names.map((name, index) => {
    if (!name) return `Column ${letterOf(index)}`;
    return names.indexOf(name) < index ? `${name} (${letterOf(index)})` : name;
  });
}

/** Each heading becomes a row, with its column's cells under it. */
function stackColumns(columns: Column[], body: Row[], sheet: Sheet): Sheet {
  const rows: Row[] = [];
  for (const { index, heading, filled } of columns) {
    if (filled === 0) continue;
    const under = heading ? rows.push({ number: rows.length + 1, cells: [heading] }) : undefined;
    for (const cell of columnCells(body, index))
      limitRows(rows.push({ number: rows.length + 1, cells: [cell], under }));
  }
  return { name: sheet.name, rows, headings: [TEXT_HEADING] };
}

export function applyAnswers(guessed: Use[], roles: [number, Role][]): Use[] {
  let uses = guessed;
  for (const [chosen, role] of roles) {
    uses = uses.map((use, index): Use => {
      if (index === chosen && role === "translation") return { role, translates: guessed[index]?.translates };
      if (index === chosen) return { role, offer: role === "skip" ? guessed[index]?.offer : undefined };
      return rivalsOf(role).includes(use.role) ? { role: "skip", offer: use.role } : use;
    });
  }
  // What was guessed and then turned down is one click away again.
  return uses.map((use, index) => {
    const guess = guessed[index]?.role ?? "skip";
    return use.role === "skip" && guess !== "skip" ? { role: "skip", offer: guess } : use;
  });
}

/** The column that a person's answers leave as the label, where they name one. */
function chosenLabelOf(roles: [number, Role][]): number | undefined {
  const [column] = roles.findLast(([, role]) => rivalsOf(role).includes("label")) ?? [];
  const last = roles.findLast(([each]) => each === column);
  return last && rivalsOf(last[1]).includes("label") ? column : undefined;
}

export function samplesOf(sample: Row[], index: number): string[] {
  const distinct = new Set(columnCells(sample, index).map((cell) => String(cell).slice(0, 80)));
  return [...distinct].slice(0, 4);
}

function findMark(body: Row[], columns: LayoutColumn[]): { mark: DecimalMark | null; doubtful: string | null } {
  const cellsOf = (...roles: Role[]): Cell[] =>
    columns.filter(({ role }) => roles.includes(role)).flatMap(({ index }) => columnCells(body, index));
  const own = findDecimalMark(cellsOf("area"));
  const mark = own.mark ?? (own.doubtful ? findDecimalMark(cellsOf("area", "size", "density")).mark : null);
  return { mark, doubtful: mark || !own.doubtful || keepProportions(cellsOf("area")) ? null : own.doubtful };
}

function guessHeader(sheet: Sheet, hints: LayoutHints, { header }: LayoutAnswers): HeaderGuess | undefined {
  if (sheet.headings) return undefined;
  const guess = findHeader(sheet.rows, hints.isTyped);
  if (header !== undefined) return { number: header, certainty: "sure", rival: guess.number };
  if (guess.number > 0 || guess.certainty !== "open") return guess;
  // Separate lists have nothing but their place to set their headings off.
  const below = sampleRows(sheet.rows.filter(({ number }) => number > guess.rival));
  const heads = sheet.rows.find(({ number }) => number === guess.rival)?.cells.slice(0, MOST_COLUMNS) ?? [];
  const areLists = areSeparateLists(heads.map((cell, index) => describeColumn(below, index, String(cell))));
  return areLists ? { number: guess.rival, certainty: "guess", rival: 0 } : guess;
}

function findColumns(sheet: Sheet, hints: LayoutHints, answers: LayoutAnswers): Layout {
  const header = guessHeader(sheet, hints, answers);
  const at = header?.number ? sheet.rows.findIndex((row) => row.number === header.number) : -1;
  const headerRow = sheet.rows[at];
  const [above, body] = [sheet.rows.slice(0, Math.max(at, 0)), sheet.rows.slice(at + 1)];
  const strays = findStrayRows(body, headerRow, sheet.headings !== undefined);
  const items = strays.size > 0 && strays.size < body.length ? body.filter((row) => !strays.has(row.number)) : body;

  const widest = body.reduce((most, row) => Math.max(most, row.cells.findLastIndex(isFilled) + 1), 0);
  const sample = sampleRows(items);
  const described = Array.from({ length: Math.min(widest, MOST_COLUMNS) }, (_, index) => ({
    ...describeColumn(sample, index, sheet.headings?.[index] ?? (headerRow ? textAt(headerRow, index) : "")),
    isField: sheet.holdsRecords,
  }));
  const isLikely = headerRow !== undefined && areSeparateLists(described);
  const mayBeLists = isLikely || (headerRow && widest > 1 && described.every(({ kind }) => kind === "text"));
  const shape: Layout["shape"] = mayBeLists
    ? { value: answers.shape ?? (isLikely ? "columns" : "rows"), other: "columns", isLikely }
    : undefined;
  if ((shape?.value ?? answers.shape) === "columns") {
    const stacked = findColumns(stackColumns(described, body, sheet), hints, { roles: answers.roles });
    return { ...stacked, header, above, shape };
  }

  const roles = (answers.roles ?? []).filter(([index]) => index < described.length);
  const matcher = new KeyMatcher(items, described);
  const guessed = guessUses(items, described, matcher, described[chosenLabelOf(roles) ?? -1]);
  const uses = applyAnswers(guessed.uses, roles);
  const letterOf = (index: number): string => sheet.letters?.[index] ?? columnLetter(index);
  const names = nameColumns(described, letterOf);
  const label = uses.findIndex(({ role }) => role === "label" || role === "path");
  const isFree = ({ index }: Column): boolean => uses[index]?.role === "skip" && !roles.some(([i]) => i === index);
  const further = sheet.headings && label >= 0 ? findFurtherLabels(items, label, described.filter(isFree)) : [];

  const languages = new Map(answers.languages);
  const columns = described.map((column, index): LayoutColumn => {
    const use: Use = further.includes(index)
      ? { role: "label", why: "It names the rows that have no other label." }
      : (uses[index] ?? { role: "skip" });
    const found = use.role === "path" || use.role === "group" ? findPathSeparator(column.texts) : undefined;
    return {
      ...use,
      index,
      name: names[index] ?? "",
      letter: letterOf(index),
      language:
        use.role === "translation" ? (languages.get(index) ?? languageOfHeading(column.heading)?.tag) : undefined,
      samples: samplesOf(sample, index),
      separator: found ?? (use.role === "path" ? anyPathSeparator(column.texts) : undefined),
      carriesDown: use.role === "group" && index < label && isWrittenOnce(column) && distinctnessOf(column) > 0,
    };
  });
  const parent = described[columns.findIndex(({ role }) => role === "parent")];
  const isOpen = ({ about, options }: Doubt): boolean =>
    about === "label" ? chosenLabelOf(roles) === undefined : !roles.some(([index]) => index === options[0]?.column);
  const { mark, doubtful } = findMark(items, columns);
  const nesting = columns.filter(({ role }) => role === "group" || role === "parent").map(({ index }) => index);
  const widths = [...tally(sample.map(({ cells }) => cells.length))].sort(([, a], [, b]) => b - a);
  return {
    header,
    above,
    ...settleLineBreaks(body, nesting, answers.breaks),
    strays,
    columns,
    labels: [label, ...further].flatMap((index) => columns[index] ?? []),
    groups: orderGroups(columns, described),
    parentKey: parent && matcher.match(parent)?.key.index,
    shape,
    doubts: guessed.doubts.filter(isOpen),
    isTooWide: widest > MOST_COLUMNS,
    width: sheet.headings || sheet.letters ? widest : Math.max(headerRow?.cells.length ?? widths[0]?.[0] ?? 0, 1),
    mark: mark ?? answers.mark ?? hints.mark,
    doubtfulNumber: doubtful,
  };
}

/** From left to right, unless all are filled and the wider groups stand on the right, as in City, State, Country. */
function orderGroups(columns: LayoutColumn[], described: Column[]): LayoutColumn[] {
  const groups = columns.filter(({ role }) => role === "group");
  const [first, last] = [described[groups[0]?.index ?? -1], described[groups.at(-1)?.index ?? -1]];
  return first && last && last.filled >= first.filled && last.distinct < first.distinct ? groups.reverse() : groups;
}

export function findLayout(sheet: Sheet, hints: LayoutHints, answers: LayoutAnswers): Layout {
  const layout = findColumns(sheet, hints, answers);
  const { body, strays, columns, labels } = layout;
  const label = labels[0]?.index;
  if (label === undefined || layout.shape?.value === "columns") return layout;
  const isFlat = !columns.some(({ role }) => NESTING_ROLES.includes(role)) && body.every(({ under }) => !under);
  // The first section's heading passes for a title.
  const rows = body.filter(({ number }, at) => !strays.has(number) || (at === 0 && !layout.header?.number));
  const isLikely = isFlat && !sheet.holdsRecords && hasSections(rows, label);
  if (!isLikely && answers.shape !== "sections") return layout;
  const shape: Layout["shape"] = { value: answers.shape ?? "sections", other: "sections", isLikely };
  if (shape.value !== "sections") return { ...layout, shape };
  strays.delete(rows[0]?.number ?? 0);
  return { ...layout, body: nestInSections(body, label), shape };
}
