import { MAX_NESTING } from "../../schema/limits.ts";
import { hintOf, KEY_HEADING, PARTLY, TEXT_HEADING, VALUE_HEADING } from "../cells/headings.ts";
import { type Cell, isFilled, type Row, type Sheet, shareOf, tidyText } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { listed, quoted } from "../wording.ts";
import { type ChildKeys, judgeKeys } from "./json-children.ts";
import { type FoundList, findLists } from "./json-lists.ts";
import { findCommonFields, inPlainShape, withoutEdges } from "./json-shapes.ts";
import { type Container, holdsAnything, isObject, isScalar, type JsonObject, shareKeys } from "./json-values.ts";
import { Budget, ColumnIndex, limitRows, type OnProgress, TOO_WIDE } from "./limits.ts";

export interface JsonSheet extends Sheet {
  childKeys: ChildKeys;
}

/** How far into a record its fields are followed, as in `name.common`. */
const FIELD_DEPTH = 3;

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (Array.isArray(value)) return value.length === 1 && isScalar(value[0]) ? toCell(value[0]) : joined(value);
  return isScalar(value) ? tidyText(String(value)) : "";
}

const joined = (values: unknown[]): string => tidyText(values.filter(isScalar).join(", "));

function areRecords(objects: JsonObject[], fields: Set<string>): boolean {
  const isField = (key: string, value: unknown): boolean =>
    isScalar(value) && (fields.has(key) || (hintOf(key)?.rank ?? PARTLY) < PARTLY);
  const hasFields = (object: JsonObject): boolean => Object.entries(object).some((entry) => isField(...entry));
  const sample = objects.slice(0, 50);
  const holdsOnlyGroups = sample.every((object) =>
    Object.entries(object).every(([key, value]) => !isScalar(value) && key !== "children"),
  );
  return shareOf(sample, hasFields) > 0.6 || (shareKeys(objects) && (!holdsOnlyGroups || objects.length > 12));
}

/** As in [{"Fruit": ["Quince"]}, "Nuts"], where each object is a name with what is under it. */
function areNamedGroups(objects: JsonObject[]): boolean {
  const isGroup = (object: JsonObject): boolean => Object.values(object).every((value) => !isScalar(value));
  return objects.length > 0 && objects.every(isGroup) && !shareKeys(objects);
}

/** Writes a row for each entry of a list, a map or a tree, with a column for each key. */
class RowWriter {
  readonly rows: Row[] = [];
  readonly columns: ColumnIndex<string>;
  readonly childKeys: ChildKeys = new Map();
  readonly #chosen: string[] | undefined;
  readonly #fields: Set<string>;

  constructor(chosen: string[] | undefined, fields: Set<string>, budget: Budget) {
    this.columns = new ColumnIndex(budget);
    this.#fields = fields;
    this.#chosen = chosen;
  }

  addAll(list: Container, under?: number, depth = 0, onProgress?: OnProgress): void {
    if (depth > MAX_NESTING) throw new Refusal(`The list nests over ${MAX_NESTING} levels deep. Use flatter JSON.`);
    const keys = Array.isArray(list) ? undefined : Object.keys(list);
    const values = Array.isArray(list) ? list : Object.values(list);
    limitRows(this.rows.length + values.length);
    const objects = values.filter(isObject);
    const hasRecords = keys ? areRecords(objects, this.#fields) : !areNamedGroups(objects);
    if (hasRecords) judgeKeys(objects, this.childKeys);
    values.forEach((value, index) => {
      if (index % 4096 === 0) onProgress?.(index / values.length);
      const key = keys?.[index];
      if (isObject(value) && hasRecords) this.#addRecord(value, key, under, depth);
      else if (isScalar(value)) this.#addValue(value, key, under);
      else {
        const group = key === undefined ? under : this.#addValue(key, undefined, under);
        if (holdsAnything(value)) this.addAll(value, group, depth + 1);
      }
    });
  }

  #add(cells: Cell[], under: number | undefined): number | undefined {
    if (cells.length === 0) return under;
    this.columns.budget.addRows(1);
    const number = this.rows.length + 1;
    this.rows.push(under === undefined ? { number, cells } : { number, cells, under });
    return number;
  }

  #put(cells: Cell[], heading: string, value: unknown, depth = 0): void {
    const inner = Array.isArray(value) && isObject(value[0]) ? value[0] : value;
    if (isObject(inner)) {
      if (depth < FIELD_DEPTH) for (const key in inner) this.#put(cells, `${heading}.${key}`, inner[key], depth + 1);
      return;
    }
    const cell = toCell(inner);
    if (cell !== "") this.columns.put(cells, heading, cell);
  }

  #addValue(value: unknown, key: string | undefined, under: number | undefined): number | undefined {
    const cells: Cell[] = [];
    this.#put(cells, KEY_HEADING, key);
    this.#put(cells, key === undefined ? TEXT_HEADING : VALUE_HEADING, value);
    return this.#add(cells, under);
  }

  #addRecord(record: JsonObject, key: string | undefined, under: number | undefined, depth: number): void {
    const cells: Cell[] = [];
    const below: Container[] = [];
    this.#put(cells, KEY_HEADING, key);
    for (const field in record) {
      const value = record[field];
      if (holdsAnything(value) && this.#holdsChildren(field)) below.push(value);
      else this.#put(cells, field, value);
    }
    const number = this.#add(cells, under);
    for (const children of below) this.addAll(children, number, depth + 1);
  }

  #holdsChildren(key: string): boolean {
    return this.#chosen?.includes(key) ?? (this.childKeys.get(key) ?? "possible") !== "possible";
  }
}

function toSheet(found: FoundList, chosen: string[] | undefined, budget: Budget, onProgress: OnProgress): JsonSheet {
  const { path, beside } = found;
  const value = inPlainShape(
    /^(edges|nodes)$/.test(path.at(-1) ?? "") ? (withoutEdges(found.value) as Container) : found.value,
  );
  const name = path.join(".") || "The list";
  const leftOut =
    beside.length > 0 ? [`Beside the list, and not read: ${listed(beside.map((key) => quoted(key)))}.`] : [];
  if (Array.isArray(value) && value.every((entry) => Array.isArray(entry) && !entry.some(isObject))) {
    budget.addRows(value.length);
    const rows = (value as unknown[][]).map((cells, index) => ({ number: index + 1, cells: cells.map(toCell) }));
    return { name, rows: rows.filter(({ cells }) => cells.some(isFilled)), leftOut, childKeys: new Map() };
  }
  const writer = new RowWriter(chosen, findCommonFields(value), budget);
  writer.addAll(value, undefined, 0, onProgress);
  const { rows, columns, childKeys } = writer;
  if (columns.hasOverflowed) leftOut.push(TOO_WIDE);
  return { name, rows, headings: [...columns.places.keys()], leftOut, childKeys, holdsRecords: true };
}

/** A sheet for each list in a JSON value. `chosen` names the keys that hold children, where a person has. */
export function readJson(value: unknown, chosen: string[] | undefined, onProgress: OnProgress): JsonSheet[] {
  const lists = holdsAnything(value) ? findLists(value) : [];
  const budget = new Budget();
  return lists.map((list) => toSheet(list, chosen, budget, onProgress)).filter(({ rows }) => rows.length > 0);
}
