// Which numbers are amounts that can set sizes, and which are codes, years or places in a row.
import { isYear } from "../cells/cell-values.ts";
import { hintOf, PARTLY } from "../cells/headings.ts";
import { readNumber } from "../cells/numbers.ts";
import { clampTo, type Range } from "../cells/ranges.ts";
import { shareOf } from "../cells/sheet.ts";
import { type Column, countsRows, fillOf, suggested, suggests } from "./columns.ts";

const NO_AMOUNT =
  /^(no|nr|n|num|index|row|rank|order|sort(order)?|position|pos|jahr|annee|lat|lon|lng|long|iso.*|plz|vorwahl|indicatif|[rgbxyz]|red|green|blue|hue|period|founded|born)$|itude$|id$|code|year$|date|dial|calling|prefi[xj]|phone|zip|postal|number$|numeric|version|price|isbn/;

export function fitsRange(range: Range, { cells }: Column): boolean {
  const fits = (value: number | null): boolean => value !== null && clampTo(range, value) === value;
  return shareOf(cells, (cell) => fits(readNumber(cell, ".")) || fits(readNumber(cell, ","))) > 0.6;
}

/** Codes give themselves away by a leading zero or plus, or by all having the same many digits. */
function holdsCodes({ cells }: Column): boolean {
  const texts = cells.map(String);
  const isUniform =
    texts.length >= 8 && texts.every((text) => /^\d{5,}$/.test(text) && text.length === texts[0]?.length);
  return isUniform || texts.some((text) => /^0\d|^\+\d+$/.test(text)) || shareOf(cells, isYear) > 0.9;
}

/** Whether a person might want it for sizes. */
export function couldBeAmount(column: Column): boolean {
  const isNamed = suggests(column, "area") || suggests(column, "size");
  if (column.kind !== "number" || fillOf(column) < (isNamed ? 0.3 : 0.5)) return false;
  if (isNamed || isYear(column.heading)) return true;
  const isOther = column.hint !== null && column.hint.topic !== "density" && column.hint.topic !== "label";
  // A few values over and over are classes, such as zones or types.
  const varies =
    column.distinct > Math.max(1, Math.min(column.filled / 8, 20)) &&
    column.texts.some((text) => !/^[01]?$/.test(text));
  return varies && !isOther && !NO_AMOUNT.test(column.key) && !holdsCodes(column) && !countsRows(column);
}

/** "Total sales" and "Vote count" say how big a thing is, whereas "Total fat" is one of its properties. */
function namesSize({ hint, key }: Column): boolean {
  const counted = key.replace(/^(total|numberof)|(count|total)$/g, "");
  const namesAmount = [counted, `${counted}s`].some((name) => hintOf(name)?.topic === "area");
  return (hint?.rank ?? 0) < PARTLY || namesAmount;
}

/** The column that most likely sets sizes, with the reason. `width` is the number of columns in use. */
export function findAmount(free: Column[], label: Column, width: number): [Column, string] | undefined {
  const amounts = free.filter(couldBeAmount);
  const yearOf = ({ heading }: Column): number => Number(/(?<!\d)(1[89]|20)\d\d(?!\d)/.exec(heading)?.[0] ?? 0);
  const [latest, earlier] = amounts.filter(yearOf).sort((a, b) => yearOf(b) - yearOf(a));
  if (latest && earlier) return [latest, "It is the latest year with numbers."];
  const named = [...suggested(amounts, "size"), ...suggested(amounts, "area")].find(
    (column) => (column.distinct > 1 || column.filled === 1) && (amounts.length === 1 || namesSize(column)),
  );
  if (named) return [named, "Its heading names an amount."];
  const numeric = free.filter((column) => column.kind === "number" && (column.heading === "" || couldBeAmount(column)));
  const [only] = amounts;
  const isOnly = only && amounts.length === 1 && width <= 6 && numeric.filter((each) => !countsRows(each)).length === 1;
  if (!isOnly) return undefined;
  // Numbers that rise down the rows before the labels are what the list is ordered by. Areas are never negative.
  const values = only.cells.map((cell) => readNumber(cell) ?? 0);
  const isOrder = only.index < label.index && values.every((value, at) => value > (values[at - 1] ?? -1));
  return isOrder || values.some((value) => value < 0) ? undefined : [only, "It is the only column of amounts."];
}
