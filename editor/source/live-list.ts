// What a fetched reply makes of a picker. The reading itself is the widget's.
import { itemsWhere } from "../../markup/route/visitor.ts";
import { decodeText } from "../../schema/decode.ts";
import { idOf, walkItems } from "../../schema/items.ts";
import type { CheckOptions, Config, Entry, Item, Source } from "../../schema/types.ts";
import { findColumns, headingsOf, itemsFrom, type Role, type Row, readRows } from "../../widget/editor-source.ts";
import { withReferences } from "../document/item-references.ts";
import { withValue } from "../document/paths.ts";
import { mapItems } from "../document/tree-edits.ts";

export interface LiveList {
  /** The picker with the source, and with today's items as its last known list. */
  config: Config;
  count: number;
  /** What was left out, and why. */
  warnings: string[];
  /** The labels of the picker's items that the source lacks. */
  gone: string[];
}

export interface Reading {
  /** Empty where the reply is no table. */
  rows: Row[];
  columns: Map<Role, string>;
  list?: LiveList;
  /** Why there is no list. */
  fault?: string;
}

const DEEPEST_PATH = 5;
const ignore = (): void => {};

/** The paths of the lists in a JSON reply, the longest list first. */
export function listPathsIn(bytes: Uint8Array): string[] {
  const search = (value: unknown, steps: string[]): [path: string, length: number][] => {
    if (Array.isArray(value)) return steps[0] ? [[steps.join("."), value.length]] : [];
    if (!value || typeof value !== "object" || steps.length >= DEEPEST_PATH) return [];
    return Object.entries(value).flatMap(([key, inner]) => (key.includes(".") ? [] : search(inner, [...steps, key])));
  };
  try {
    const lists = search(JSON.parse(decodeText(bytes)), []).sort(([, a], [, b]) => b - a);
    return lists.slice(0, 50).map(([path]) => path);
  } catch {
    return [];
  }
}

export const hasColumn = (rows: Row[], name: string): boolean =>
  findColumns(rows, ignore, { caption: name }).has("caption");

/** As `findColumns`, but without the names that the reply lacks, so that the others can still be shown. */
function columnsThatExist(rows: Row[], columns: Source["columns"] = {}): Map<Role, string> {
  const existing = Object.entries(columns).filter(([, name]) => !name || hasColumn(rows, name));
  return findColumns(rows, ignore, Object.fromEntries(existing));
}

/** What a column gave would otherwise stay in the last known list after that column was turned off. */
function withoutOptions(items: Entry[], roles: Role[]): Entry[] {
  const plain = mapItems(items, (item) => roles.reduce((rest, role) => withValue(rest, role, undefined), item));
  if (!roles.includes("parent")) return plain;
  const flat: Item[] = [];
  walkItems(plain, ({ children: _children, ...item }) => flat.push(item));
  return flat;
}

const hasPictures = (items: Entry[]): boolean => itemsWhere({ items }, ({ image }) => image).length > 0;

function listFrom(picker: Config, source: Source, rows: Row[], checks?: CheckOptions): LiveList {
  const columns = findColumns(rows, ignore, source.columns);
  const before = picker.source?.url === source.url ? columnsThatExist(rows, picker.source.columns) : [];
  const turnedOff = [...before].flatMap(([role]) => (columns.has(role) || role === "label" ? [] : role));
  const warnings: string[] = [];
  const known = { items: withoutOptions(picker.items, turnedOff), source };
  const items = itemsFrom(rows, known, (text) => warnings.push(text), checks);
  const ids = new Set<string>();
  walkItems(items, (item) => ids.add(idOf(item)));
  const gone: string[] = [];
  walkItems(picker.items, (item) => ids.has(idOf(item)) || gone.push(item.label));
  // Named, these survive a new column or a title, and their loss is noticed before it changes the answers.
  const named = (["label", "id"] as const).reduce(
    (rest, role) => (columns.has(role) ? withValue(rest, `columns.${role}`, columns.get(role)) : rest),
    source,
  );
  // A copied item is written as its label where it has nothing else.
  const linked = withReferences(
    mapItems(items, (item) => ({ ...item })),
    (id) => (ids.has(id) ? id : undefined),
  );
  // By default pictures show on chosen bubbles only, and a list's first ones would seem to be lost.
  const showsPictures = !picker.theme?.showImages && hasPictures(linked) && !hasPictures(picker.items);
  const styled = showsPictures ? withValue(picker, "theme.showImages", "always") : picker;
  return { config: { ...styled, source: named, items: linked }, count: ids.size, warnings, gone };
}

/** Where the first row is a lone cell above a wider row, that is a title, and the labels' heading is under it. */
export function belowTitle(source: Source, bytes: Uint8Array): Source {
  try {
    const rows = readRows(bytes, source);
    const [title, other] = headingsOf(rows);
    const [cells] = rows[0] ?? [];
    const isTitle = !source.columns?.label && !other && cells?.get("") && cells.get(title);
    return isTitle ? withValue(source, "columns.label", cells?.get(title)) : source;
  } catch {
    return source;
  }
}

export function readLiveList(picker: Config, source: Source, bytes: Uint8Array, checks?: CheckOptions): Reading {
  const reading: Reading = { rows: [], columns: new Map() };
  try {
    reading.rows = readRows(bytes, source);
    reading.columns = columnsThatExist(reading.rows, source.columns);
    reading.list = listFrom(picker, source, reading.rows, checks);
  } catch (why) {
    reading.fault = `${why}`;
  }
  return reading;
}
