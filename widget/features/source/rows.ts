import { dsvFormat } from "d3-dsv";
import { decodeText } from "../../../schema/decode.ts";
import { MAX_FILE_BYTES } from "../../../schema/limits.ts";
import type { Columns, Source } from "../../../schema/types.ts";
import { fold } from "../../core/model/fold.ts";

/** Cells by heading, and the row's number in its file. A cell past the last heading is under `undefined`. */
export type Row = [cells: Map<string | undefined, unknown>, number: number];

/** Keys that lie deeper are joined by dots, as in `title.rendered`. */
const flatten = (value: unknown, path: string): [string, unknown][] =>
  value && typeof value === "object"
    ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, path ? `${path}.${key}` : key))
    : [[path || "label", value]];

/** The first row that is filled, unless the labels' heading comes below that, as it does under a title. */
function headingsIn(lines: string[][], label: Columns["label"]): string[] {
  const width = (line: string[]): number => line.filter(fold).length;
  const first = lines.find(width) ?? [];
  const named = lines.slice(0, 20).filter((line) => line.map(fold).includes(fold(label ?? "label")));
  // Unless the config names the heading, "Label" may well be an item.
  const isSure = (line: string[]): unknown => label ?? line[0] === "label";
  return named.find((line) => width(line) > width(first)) ?? named.find(isSure) ?? first;
}

function splitCsv(text: string, label: Columns["label"]): string[][] {
  // The reader takes any character after a closing quote for the delimiter, so quotes would hide a wrong guess.
  const sample = text.slice(0, 9999).replace(/"[^"]*"/g, (cell) => cell.replace(/[",;\t|\n]/g, ""));
  const width = (mark: string): number => headingsIn(dsvFormat(mark).parseRows(sample), label).length;
  const [mark] = [...",;\t|"].sort((a, b) => width(b) - width(a));
  // A quote that stays open swallows this last line too.
  const lines = dsvFormat(mark as string).parseRows(`${text}\n.`);
  if (`${lines.pop()}` !== ".") throw `row ${lines.length + 1} has an open quote`;
  return lines;
}

/** Reads CSV or JSON, and leaves out empty rows. It throws the reason why it cannot. */
export function readRows(bytes: Uint8Array, { path, columns }: Source): Row[] {
  const text = decodeText(bytes).replace(/^sep=./, "");
  const label = columns?.label;
  // Millions of short rows would fill the memory before they could be counted.
  if (bytes.length > MAX_FILE_BYTES || text.split(/[,;\t|\n\r]/, 5e5).length === 5e5)
    throw "it is over the limit of 20 MB or 500,000 cells";
  if (/^\s*[<`/]|\0/.test(text)) throw "it is an HTML page or other file; use CSV or JSON";
  const list = /^\s*[[{]/.test(text)
    ? (path?.split(".") ?? []).reduce((value, key) => value?.[key], JSON.parse(text))
    : splitCsv(text, label);
  if (!Array.isArray(list)) throw "it has no list; check source.path";
  const lines = list.every(Array.isArray) ? list.map((line) => line.map((cell) => `${cell ?? ""}`)) : [];
  const headings = headingsIn(lines, label);
  const first = lines.indexOf(headings) + 1;
  return list
    .map(
      (record, index): Row => [
        new Map(first ? lines[index]?.map((cell, at) => [headings[at], cell]) : flatten(record, "")),
        index + 1,
      ],
    )
    .filter(([cells, number]) => number > first && [...cells.values()].join("").trim());
}
