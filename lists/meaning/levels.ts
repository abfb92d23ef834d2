// Trees written with a column for each level, or with a column of groups beside the labels.
import { isNumberedLevel, PARTLY } from "../cells/headings.ts";
import { languageOfHeading } from "../cells/languages.ts";
import { findPathSeparator, splitList } from "../cells/paths.ts";
import { isFilled, shareOf } from "../cells/sheet.ts";
import { type Column, distinctnessOf, fillOf, suggests } from "./columns.ts";

const holdsWords = (column: Column): boolean => column.kind === "text" && column.meanLength < 80;

/** Whether each of the inner column's values stands under one of the outer's only, bar a few such as "Other". */
function refines(inner: Column, outer: Column): boolean {
  const pairs = inner.texts.flatMap((text, at) => (text && outer.texts[at] ? [`${outer.texts[at]}\n${text}`] : []));
  return new Set(pairs).size <= inner.distinct * 1.25;
}

/** Each row fills the column of its own level only, as an outline is typed into a spreadsheet. */
function isStaircase(run: Column[]): boolean {
  // A wide table has many runs, and most are ruled out by how full they are.
  if (run.reduce((sum, column) => sum + fillOf(column), 0) > 1 + run.length / 20) return false;
  const places = (run[0]?.texts ?? []).map((_, at) => run.flatMap(({ texts }, place) => (texts[at] ? [place] : [])));
  const isStep = ([place, more]: number[], at: number): boolean =>
    place !== undefined && more === undefined && place <= (places[at - 1]?.[0] ?? -1) + 1;
  const hasEveryStep = run.every((_, step) => places.some(([place, more]) => place === step && more === undefined));
  return hasEveryStep && shareOf(places, isStep) > 0.95 && shareOf(places, ([place]) => place === 0) < 0.8;
}

/** "Rock," and then "Rock,Punk": a value has a row of its own, and more with the next column filled. */
function repeatsParents(outer: Column, inner: Column): boolean {
  const alone = new Set(outer.texts.filter((_, at) => inner.texts[at] === ""));
  const parents = outer.texts.filter((_, at) => inner.texts[at] !== "");
  return (
    shareOf(parents, (text) => text !== "" && alone.has(text)) > 0.9 &&
    shareOf([...new Set(parents)], (text) => alone.has(text)) > 0.9
  );
}

/** The columns that are the levels of a tree, outermost first. None, or two and more. */
export function findLevels(columns: Column[]): Column[] {
  const worded = columns.filter(holdsWords);
  const numbered = worded.filter(({ key }) => isNumberedLevel(key));
  if (numbered.length > 1) return numbered;
  for (const [start, first] of worded.entries()) {
    const rest = worded.slice(start + 1, start + 10);
    const neighbours = rest.filter(({ index }, at) => index === first.index + at + 1);
    for (let length = neighbours.length; length > 0; length--) {
      const run = [first, ...neighbours.slice(0, length)];
      if (isStaircase(run)) return run;
    }
    const run = [first];
    for (const next of neighbours) {
      if (!repeatsParents(run.at(-1) ?? first, next)) break;
      run.push(next);
    }
    // Further right, such a pair is an attribute and its refinement, as a region and a sub-region are.
    // A key that repeats beside a name joins a product's variants to it.
    const isKey = suggests(first, "id", PARTLY);
    if (run.length > 1 && !isKey && worded.slice(0, start).every(({ codes }) => codes > 0.7)) return run;
  }
  return [];
}

/** A group is written once, and its other rows leave the cell empty. */
export function isWrittenOnce({ texts, filled, isField }: Column): boolean {
  if (isField) return false;
  const repeats = texts.some((text, at) => text !== "" && text === texts[at - 1] && filled < texts.length / 2);
  return texts[0] !== "" && filled < texts.length && new Set(texts.filter(isFilled)).size >= filled * 0.8 && !repeats;
}

/** Whether a column's values recur enough to be groups. */
export function couldGroup(column: Column): boolean {
  const isFew = column.distinct <= Math.max(column.texts.length * 0.7, 2) && column.distinct < column.filled;
  return holdsWords(column) && column.distinct > 1 && isFew && fillOf(column) >= 0.5;
}

function isSorted(column: Column): boolean {
  const runs = column.texts.filter((text, at) => text !== "" && text !== column.texts[at - 1]).length;
  return runs <= column.distinct * 1.2;
}

/** The columns that group the labels, outermost first, each with the reason. */
export function findGroups(label: Column, free: Column[]): [Column, string][] {
  const groups: [Column, string][] = [];
  const before = free.filter((column) => column.index < label.index && column.kind === "text").reverse();
  for (const column of before) {
    const inner = groups[0]?.[0] ?? label;
    // An id may stand between a level and the next.
    if ((column.codes > 0.7 && !suggests(column, "level")) || suggests(column, "id", PARTLY)) continue;
    if (inner.index - column.index > 2) break;
    const isNamed = inner.key === `sub${column.key}` || suggests(column, "level");
    // After a fuller column of words, a sparse one is a detail such as a middle name.
    const isDetail = before.some((other) => other.index < column.index && other.codes < 0.7 && fillOf(other) > 0.9);
    const isCarried =
      holdsWords(column) && column.filled > 1 && fillOf(column) <= 0.6 && isWrittenOnce(column) && !isDetail;
    const fits = couldGroup(column) && (isNamed || (isSorted(column) && (inner === label || refines(inner, column))));
    if (fits || isCarried || inner.key === `sub${column.key}`)
      groups.unshift([column, "It groups the column after it."]);
    else break;
  }
  if (groups.length > 0) return groups;

  const paths = free.find((column) => column.kind === "text" && /[>›»→]/.test(findPathSeparator(column.texts) ?? ""));
  if (paths) return [[paths, "Its cells are paths."]];
  const isNamed = (column: Column): boolean =>
    suggests(column, "level", PARTLY) || /^(category|group)name$/.test(column.key);
  const named = free.find((column) => isNamed(column) && couldGroup(column));
  if (!named) return [];
  const sub = free.find((column) => /^sub(category|group)/.test(column.key) && couldGroup(column));
  return [named, ...(sub ? [sub] : [])].map((column) => [column, "Its values recur, as groups do."]);
}

/** A column such as Subcategories, whose cells each list several children. */
export function findChildList(free: Column[]): Column | undefined {
  return free.find(
    ({ key, kind, cells }) =>
      /^(children|sub(categories|genres|topics|groups|items))$/.test(key) &&
      kind === "text" &&
      shareOf(cells, (cell) => splitList(String(cell)).length > 1) >= 0.5,
  );
}

/** Whether the columns are separate lists, each under its own heading: they hold words and end at different rows. */
export function areSeparateLists(columns: Column[]): boolean {
  const used = columns.filter(({ filled }) => filled > 0);
  const isList = (column: Column): boolean =>
    holdsWords(column) &&
    column.hint === null &&
    !languageOfHeading(column.heading) &&
    distinctnessOf(column) > 0.9 &&
    column.texts.slice(0, column.filled).every(isFilled);
  return used.length > 1 && used.every(isList) && new Set(used.map(({ filled }) => filled)).size > 1;
}
