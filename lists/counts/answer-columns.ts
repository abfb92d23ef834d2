// Which columns of a sheet of answers hold the choices, with a row for each voter.
import { isPlaceholder, kindOf, readBoolean } from "../cells/cell-values.ts";
import { splitNames } from "../cells/names.ts";
import {
  type Cell,
  columnLetter,
  isFilled,
  linesAt,
  looseName,
  type Row,
  type Sheet,
  shareOf,
  tally,
  textAt,
} from "../cells/sheet.ts";
import { type Column, countsRows, describeColumn, distinctnessOf, sampleRows, suggests } from "../meaning/columns.ts";
import { findHeader, type HeaderGuess } from "../meaning/header.ts";
import {
  applyAnswers,
  type Layout,
  type LayoutAnswers,
  type LayoutColumn,
  nameColumns,
  samplesOf,
} from "../meaning/layout.ts";
import type { Use } from "../meaning/roles.ts";
import { findStrayRows } from "../meaning/stray-rows.ts";
import { MOST_COLUMNS } from "../read/limits.ts";

export interface AnswerSheet {
  header?: HeaderGuess;
  voters: Row[];
  /** Titles, totals and hidden rows. */
  passedOver: Row[];
  columns: LayoutColumn[];
  /** The names that a row chose, in the columns that count. */
  choicesOf(row: Row): string[];
}

type IsKnown = (name: string) => boolean;

const TIME = /\d:\d\d|^\d{4}-\d\d-\d\d/;
const NAMES_TIME = /^(timestamp|date|time|submitted|created|zeitstempel|horodateur|marcatemporal)/;
const NAMES_CHOICES = /^(choices?|answers?|votes?|selected|selection)\d*$/;
const NAMES_VOTER = /^(your|full|first|last|user)?(name|voter|respondent|e?mail(address)?)$/;
const NAMES_RESPONSE = /^(respondent|response|participant|voter|submission)(id|no|nr|number)$|^(respondent|voter)$/;
const NAMES_OWN_WORDS = /^(ownwords|other(pleasespecify)?)$/;
/** Programs put one before a text so that a spreadsheet does not run it. */
const GUARD = /^'(?=.)/;

const isTime = (cell: Cell): boolean => TIME.test(String(cell)) && String(cell).length < 50;
/** Forms head the columns of one question "Question [Jazz]". */
const choiceOfHeading = (heading: string): string => /\[([^\]]+)\]$/.exec(heading)?.[1] ?? heading;

function isTicked(cell: Cell, name: string): boolean {
  return readBoolean(cell) ?? (looseName(String(cell)) === looseName(name) || Number(cell) > 0);
}

function readerOf(body: Row[], index: number, isKnown: IsKnown): (row: Row) => string[] {
  const texts = [...new Set(sampleRows(body).map((row) => textAt(row, index)))];
  const needsOtherSign = (text: string): boolean =>
    /[;|]/.test(text) && !splitNames(text, isKnown, false).every(isKnown);
  const hasOtherSign = shareOf(texts, needsOtherSign) > shareOf(texts, (text) => text.includes(",")) / 3;
  const split = new Map<string, string[]>();
  return (row) =>
    linesAt(row, index).flatMap((line) => {
      const text = isKnown(line) ? line : line.replace(GUARD, "");
      const names =
        split.get(line) ??
        (isPlaceholder(text) && !isKnown(text) && !/^none$/i.test(text) ? [] : splitNames(text, isKnown, hasOtherSign));
      split.set(line, names);
      return names;
    });
}

/** A sheet that a script fills has no header, and starts each row with the time. */
function guessHeader(sheet: Sheet, isKnown: IsKnown): HeaderGuess {
  const [first, ...rest] = sheet.rows.slice(0, 200);
  const timed = sheet.rows.slice(0, 30).findIndex(({ cells }) => cells.length > 1 && cells.slice(0, 2).some(isTime));
  if (timed >= 0) return { number: sheet.rows[timed - 1]?.number ?? 0, certainty: "sure", rival: 0 };
  const guess = findHeader(sheet.rows, false);
  if (!first || (guess.number > 0 && guess.number !== first.number)) return guess;
  // A voter's row names what the picker or other voters name, whereas ticks stand under the names.
  const others = new Set(rest.flatMap(({ cells }) => cells.flatMap((cell) => splitNames(String(cell), isKnown))));
  const headsTicks = (cell: Cell, at: number): boolean =>
    rest.every((row) => textAt(row, at) === "" || readBoolean(textAt(row, at)) !== null || textAt(row, at) === cell);
  const names = (cell: Cell): boolean =>
    splitNames(String(cell), isKnown).some((name) => isKnown(name) || others.has(name));
  const isVote = first.cells.some((cell, at) => names(cell) && !headsTicks(cell, at));
  return { number: isVote ? 0 : first.number, certainty: "guess", rival: isVote ? first.number : 0 };
}

function holdsTicks({ cells, heading }: Column): boolean {
  const name = looseName(choiceOfHeading(heading));
  return (
    name !== "" &&
    cells.every((cell) => readBoolean(cell) !== null || cell === 2 || cell === "2" || looseName(String(cell)) === name)
  );
}

function guessUses(columns: Column[], sample: Row[], isKnown: IsKnown): Use[] {
  const ticks = columns.filter(holdsTicks);
  const knownTicks = ticks.filter(({ heading }) => isKnown(choiceOfHeading(heading)));
  const candidates = columns
    .filter((column) => !ticks.includes(column) && column.filled > 0 && shareOf(column.cells, isTime) < 0.5)
    .map((column) => {
      const names = sample.flatMap(readerOf(sample, column.index, isKnown));
      const votes = tally(names);
      // Row numbers match ids that are numbers, but never recur.
      const recurs = 1 - votes.size / Math.max(names.length, 1);
      const known = shareOf(names, isKnown) * (column.kind === "number" && recurs === 0 && sample.length > 2 ? 0 : 1);
      const isNamed = NAMES_CHOICES.test(column.key);
      // Ids tell apart the items that share a label.
      const exactness = column.key === "ids" && known > 0.9 ? 2 : 0;
      const mayBe =
        isNamed || (["text", "flag"].includes(column.kind) && votes.size > 1 && !NAMES_VOTER.test(column.key))
          ? 1
          : 0.1;
      return {
        column,
        votes,
        known,
        score: 4 * known + mayBe * (recurs + names.length / sample.length / 2) + Number(isNamed) + exactness,
      };
    })
    .sort((a, b) => b.score - a.score);
  const [best] = candidates;
  const counted = new Map<Column, Use>();
  const guess = (column: Column, role: Use["role"], why: string): unknown =>
    counted.set(column, { role, why, isGuess: true, offer: "skip" });
  if (knownTicks.length > 1 || (ticks.length > 1 && (best?.known ?? 0) < 0.5)) {
    for (const column of knownTicks.length > 1 ? knownTicks : ticks) guess(column, "tick", "Its cells say yes or no.");
  } else if (best) {
    guess(best.column, "choices", best.known >= 0.5 ? "It names your items." : "Its answers recur.");
    // A second and a third choice may have columns of their own. Another question with the same answers is one too many.
    const stemOf = ({ key }: Column): string => key.replace(/\d+(st|nd|rd|th)?|first|second|third|loved$/g, "");
    for (const { column, votes } of candidates.slice(1)) {
      // Whoever gave only their own words has voted too.
      if (best.known >= 0.5 && NAMES_OWN_WORDS.test(column.key)) guess(column, "choices", "It holds other answers.");
      const isShared = shareOf([...votes.keys()], (name) => best.votes.has(name) || isKnown(name)) >= 0.5;
      const isSameQuestion = stemOf(column) === stemOf(best.column) || column.heading === "";
      if (isSameQuestion && (isShared || column.heading !== ""))
        guess(column, "choices", "It holds more of the same choices.");
    }
  }
  const offerFor = (column: Column): Use["offer"] =>
    ticks.includes(column)
      ? "tick"
      : column.kind === "text" && shareOf(column.cells, isTime) < 0.5
        ? "choices"
        : undefined;
  return columns.map((column) => counted.get(column) ?? { role: "skip", offer: offerFor(column) });
}

/** `isKnown` says whether a name is one of the picker's items. */
export function readAnswerSheet(sheet: Sheet, answers: LayoutAnswers, isKnown: IsKnown): AnswerSheet {
  const given: HeaderGuess | undefined =
    answers.header === undefined ? undefined : { number: answers.header, certainty: "sure", rival: 0 };
  const header = sheet.headings ? undefined : (given ?? guessHeader(sheet, isKnown));
  const at = sheet.rows.findIndex(({ number }) => number === header?.number);
  const [headerRow, body] = [sheet.rows[at], sheet.rows.slice(at + 1)];
  // A voter who left all but one cell empty is no footnote.
  const strays = findStrayRows(body, headerRow, sheet.headings !== undefined);
  const isVoter = ({ number }: Row): boolean => !/total|header|Hidden|dividing/.test(strays.get(number) ?? "");
  const voters = body.filter(isVoter);
  const sample = sampleRows(voters);
  const width = voters.reduce(
    (most, row) => Math.max(most, row.cells.findLastIndex(isFilled) + 1),
    headerRow?.cells.length ?? 0,
  );
  const described = Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) =>
    describeColumn(sample, index, sheet.headings?.[index] ?? (headerRow ? textAt(headerRow, index) : "")),
  );
  const letterOf = (index: number): string => sheet.letters?.[index] ?? columnLetter(index);
  const names = nameColumns(described, letterOf);
  const columns = applyAnswers(guessUses(described, sample, isKnown), answers.roles ?? []).map(
    (use, index): LayoutColumn => ({
      ...use,
      index,
      name: names[index] ?? "",
      letter: letterOf(index),
      samples: samplesOf(sample, index),
    }),
  );
  const readers = columns.flatMap(({ role, index, name }) => {
    if (role === "choices") return readerOf(voters, index, isKnown);
    const choice = choiceOfHeading(name);
    return role === "tick" ? (row: Row) => (isTicked(row.cells[index] ?? "", choice) ? [choice] : []) : [];
  });
  const passedOver = [...sheet.rows.slice(0, Math.max(at, 0)), ...body.filter((row) => !isVoter(row))];
  return { header, voters, passedOver, columns, choicesOf: (row) => readers.flatMap((read) => read(row)) };
}

export const choiceOfColumn = ({ name }: LayoutColumn): string => choiceOfHeading(name);

/** Each row starts with a date and a time of day. */
function isStamped({ rows, headings }: Sheet): boolean {
  const sample = rows.slice(headings ? 0 : 1, 200);
  const heading = String(headings?.[0] ?? rows[0]?.cells[0] ?? "");
  const first = describeColumn(sample, 0, heading);
  if (sample.length < 2 || shareOf(first.cells, isTime) < 0.9) return false;
  const namesTime = NAMES_TIME.test(first.key) || kindOf(heading) === "date" || isTime(heading);
  return namesTime && shareOf(first.cells, (cell) => /\d\D+\d+\D+\d+\D+\d+:\d\d/.test(String(cell))) > 0.9;
}

/** A few words recur down a column, and what tells the rows apart is who answered, and no name of a thing. */
function repeatsAnswers({ body, columns: used }: Layout): boolean {
  const sample = body.slice(0, 200);
  const columns = used.map(({ index, name }) => describeColumn(sample, index, name)).filter(({ filled }) => filled > 0);
  const worded = columns.filter(({ kind }) => kind === "text" || kind === "flag");
  const recurring = worded.filter((column) => column.filled > 5 && distinctnessOf(column) <= 0.5);
  if (recurring.length === 0 || body.some(({ under }) => under !== undefined)) return false;
  if (columns.some(({ key }) => NAMES_RESPONSE.test(key))) return true;
  const names = worded.filter((column) => !recurring.includes(column) && !suggests(column, "id"));
  const isAsked = recurring.some(({ heading, kind }) => /[?？؟]$/.test(heading) && (kind === "text" || !names[0]));
  if (isAsked) return names.every(({ key }) => NAMES_VOTER.test(key));
  return (
    columns.every((column) => recurring.includes(column) || suggests(column, "id") || countsRows(column)) &&
    recurring.length === 1
  );
}

/** Whether a sheet is more likely one of answers than a list. */
export const looksLikeAnswers = (sheet: Sheet, layout: Layout): boolean => isStamped(sheet) || repeatsAnswers(layout);
