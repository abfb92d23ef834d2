import type { Item } from "../../schema/types.ts";
import { isAllowedUrl, isIconUrl, isLinkUrl, isWellFormed } from "../../schema/urls.ts";
import { isPlaceholder, readAddress, readBoolean } from "../cells/cell-values.ts";
import { readColor, readColors } from "../cells/colors.ts";
import { type DecimalMark, readNumber } from "../cells/numbers.ts";
import { splitList, splitPath } from "../cells/paths.ts";
import {
  clampTo,
  DENSITY,
  LABEL_LENGTH,
  LINK_LENGTH,
  LIST_LENGTH,
  type Range,
  SIZE,
  shorten,
} from "../cells/ranges.ts";
import { type Cell, linesAt, type Row, textAt } from "../cells/sheet.ts";
import type { Layout, LayoutColumn } from "../meaning/layout.ts";
import type { Role } from "../meaning/roles.ts";
import { quoted } from "../wording.ts";
import type { Words } from "./family.ts";
import type { Node } from "./tree.ts";

export interface RowReading {
  item: Item;
  /** The number that is to become the bubble's area. */
  amount?: number;
  words: Words;
  /** The lines of the cell that names its related items. */
  relatedNames?: string[];
  /** Whatever was changed or passed over, a sentence each. */
  remarks: string[];
}

function readLink(cell: Cell): string | null {
  const { address } = readAddress(cell);
  const link = /^[^\s@:/]+@[^\s@/]+$/.test(address) ? `mailto:${address}` : address;

  return isLinkUrl(link) && isWellFormed(link) && link.length <= LINK_LENGTH ? link : null;
}

/** A cell that cannot be read costs its own value and a remark, never the row. */
export function readRow(label: string, row: Row | undefined, uses: LayoutColumn[], mark: DecimalMark): RowReading {
  const item: Item = { label: "" };
  const reading: RowReading = { item, words: new Map(), remarks: [] };
  const data: [string, string | number][] = [];
  let colors: string[] = [];
  let secondColor: string[] = [];

  const orRemark = <Value>(value: Value | null, cell: Cell, wanted: string): Value | undefined => {
    if (value === null) reading.remarks.push(`${quoted(String(cell))} is not ${wanted}, so that cell is ignored.`);
    return value ?? undefined;
  };
  const short = (cell: Cell, what: string): string => {
    const text = shorten(String(cell));
    if (text !== String(cell)) reading.remarks.push(`The ${what} is cut to ${LABEL_LENGTH} characters.`);
    return text;
  };
  const within = (range: Range, cell: Cell, what: string): number | undefined => {
    // 1.250 can only mean one and a quarter here: a thousand is far out of range.
    const options = [readNumber(cell, "."), readNumber(cell, ",")].filter((option) => option !== null);
    const value = orRemark(options.length > 0 ? Math.min(...options) : null, cell, "a number");
    if (value === undefined || clampTo(range, value) === value) return value;
    const span = `${range.minimum} to ${range.maximum}`;
    reading.remarks.push(`${what} ${cell} is outside ${span}, so it becomes ${clampTo(range, value)}.`);
    return clampTo(range, value);
  };
  const address = (cell: Cell): string | undefined => {
    const { address: url, hasMore } = readAddress(cell);
    if (hasMore) reading.remarks.push("It names several pictures, and the first is used.");
    return orRemark(isAllowedUrl(url) && url !== "" ? url : null, cell, "a web address or a relative path");
  };
  const set = <Key extends keyof Item>(key: Key, value: Item[Key] | undefined): void => {
    if (value !== undefined && value !== false) item[key] = value;
  };

  const linesIn = ({ index }: LayoutColumn): string[] => (row ? linesAt(row, index) : []);
  const keywordsIn = (column: LayoutColumn): string[] => {
    const keywords = [...new Set(linesIn(column).flatMap(splitList))].map((keyword) => shorten(keyword));
    if (keywords.length > LIST_LENGTH) reading.remarks.push(`Only the first ${LIST_LENGTH} keywords are kept.`);
    return keywords.slice(0, LIST_LENGTH);
  };
  const translate = (cell: Cell, column: LayoutColumn): void => {
    const source = uses.find(({ index }) => index === column.translates);
    if (!column.language || source?.role === "group") return;
    const words =
      source?.role === "keywords"
        ? { keywords: keywordsIn(column) }
        : source?.role === "caption"
          ? { caption: short(cell, "caption") }
          : { label: short(splitPath(String(cell), source?.separator).at(-1) ?? cell, "label") };
    reading.words.set(column.language, { ...reading.words.get(column.language), ...words });
  };

  item.label = short(label, "label");
  const readers: Partial<Record<Role, (cell: Cell, column: LayoutColumn) => unknown>> = {
    id: (cell) => set("id", short(cell, "id")),
    outline: (cell) => set("id", short(cell, "id")),
    caption: (cell) => set("caption", short(cell, "caption")),
    keywords: (_cell, column) => set("keywords", keywordsIn(column)),
    related: (_cell, column) => (reading.relatedNames = linesIn(column)),
    translation: translate,
    color: (cell) => (colors = orRemark(readColors(cell), cell, "a colour") ?? []),
    secondColor: (cell) => (secondColor = orRemark(readColors(cell)?.slice(0, 1) ?? null, cell, "a colour") ?? []),
    textColor: (cell) => set("textColor", orRemark(readColor(cell), cell, "a colour")),
    image: (cell) => set("image", address(cell)),
    icon: (cell) => set("icon", isIconUrl(String(cell)) ? address(cell) : String(cell)),
    link: (cell) => set("href", orRemark(readLink(cell), cell, "an address that a bubble can link to")),
    area: (cell) => Object.assign(reading, { amount: orRemark(readNumber(cell, mark), cell, "a number") }),
    size: (cell) => set("size", within(SIZE, cell, "Size")),
    density: (cell) => set("density", within(DENSITY, cell, "Density")),
    selected: (cell) => set("selected", orRemark(readBoolean(cell), cell, "yes or no")),
    disabled: (cell) => set("disabled", orRemark(readBoolean(cell), cell, "yes or no")),
    data: (cell, { name }) => {
      const text = String(cell);
      data.push([name, String(Number(text)) === text && /\d/.test(text) ? Number(text) : text]);
    },
  };
  for (const column of uses) {
    const { role, index } = column;
    const cell = row?.cells[index] ?? "";
    const isVerbatim = role === "id" || role === "outline" || role === "data" || role === "translation";
    if (cell !== "" && (isVerbatim || !isPlaceholder(cell))) readers[role]?.(cell, column);
  }

  const fill = [...colors.slice(0, 4 - secondColor.length), ...secondColor];
  if (fill.length > 1) item.gradient = { colors: fill } as Item["gradient"];
  else set("color", fill[0]);
  if (data.length > 0) item.data = Object.fromEntries(data);
  return reading;
}

/** A group has no row of its own, so its translations stand in the row that first names it. */
export function readGroupWords({ label, namedIn: row }: Node, { columns }: Layout): Words {
  const words: Words = new Map();
  for (const { role, index, language, translates = -1 } of columns) {
    const text = row && textAt(row, translates) === label ? textAt(row, index) : "";
    if (role === "translation" && language && text !== "") words.set(language, { label: shorten(text) });
  }
  return words;
}
