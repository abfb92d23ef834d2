// The lists and tables of a Markdown text, as rows under their headings.

import { TEXT_HEADING } from "../cells/headings.ts";
import { followIndents, isFilled, type Row, type Sheet, shareOf } from "../cells/sheet.ts";
import { count } from "../wording.ts";
import { limitParts } from "./limits.ts";
import { type Block, readBlocks } from "./markdown-blocks.ts";

/** Each kind of table is a sheet, with all of the headings in it. */
const MOST_TABLES = 50;

/** A short plain line before a list heads it. Where there are real headings, only a bold one does. */
function promoteLeadIns(blocks: Block[]): void {
  const hasHeadings = blocks.some(({ kind }) => kind === "heading");
  for (const [at, block] of blocks.entries()) {
    const [next, line] = [blocks[at + 1], block.cells[0]];
    if (block.kind !== "plain" || !line || !next || next.kind === "heading" || line.text.length > 80) continue;
    const leads = hasHeadings
      ? line.isBold && !line.link && next.kind !== "plain"
      : line.text.endsWith(":") || (next.kind === "bullet" && !/[.!]$/.test(line.text));
    if (leads) Object.assign(block, { kind: "heading", rank: block.rank - 1 });
  }
}

const SPACED_SIGN = / [-–—|·•] /g;

/** Where most items are a name and its explanation, all are read so, however each sets its name off. */
function settleLeads(blocks: Block[]): void {
  const lines = blocks.flatMap(({ kind, cells }) => (kind === "table" ? [] : cells));
  const items = blocks.flatMap(({ kind, cells }) => (kind === "bullet" ? cells : []));
  const areExplained = shareOf(items, ({ isSetOff = false }) => isSetOff) >= 0.5;
  const alike = new Set(areExplained ? items : []);
  const signs = new Set(items.flatMap(({ isSetOff, text }) => (isSetOff && text.match(SPACED_SIGN)) || []));
  for (const line of lines.filter(({ isSetOff }) => !isSetOff)) {
    if (!alike.has(line)) line.lead = undefined;
    else if (!line.isBold && !line.link) {
      const sign = [...line.text.matchAll(SPACED_SIGN)].find(([each]) => signs.has(each));
      line.lead ??= sign && line.text.slice(0, sign.index);
    }
  }
}

const describeLines = (what: string, numbers: number[]): string[] =>
  numbers.length > 0 ? [`${what}: ${count(numbers.length, "line")}, from line ${numbers[0]}.`] : [];

function cellsOf({ kind, cells }: Block): string[] {
  if (kind === "table") {
    const link = cells.find((cell) => cell.link && !cell.link.endsWith(cell.text))?.link ?? "";
    return [...cells.map(({ text, image }) => text || image), link];
  }
  const { text = "", lead, link = "", image = "" } = cells[0] ?? {};
  if (kind === "heading") return [text.replace(/:$/, "")];
  return [lead ?? text, link, image, lead ? text.slice(lead.length).replace(/^[-–—:|·•, ]+/, "") : ""];
}

/** The rows of `blocks`, each under its heading or the line that it is indented from. */
function toSheet(name: string, blocks: Block[], headings: string[]): Sheet {
  const follow = followIndents<Row>();
  const above = new Map<Row, Row | undefined>();
  const titles = new Map<Row, Block>();
  const inUse = new Set<Row>();
  for (const block of blocks) {
    const cells = cellsOf(block);
    if (!cells.some(isFilled)) continue;
    const row: Row = { number: block.number, cells };
    const parent = follow(row, block.rank);
    above.set(row, parent);
    if (parent) row.under = parent.number;
    if (block.kind === "heading") titles.set(row, block);
    else if (block.kind === "bullet" && cells[1]?.startsWith("#")) row.stray = "Part of a table of contents.";
    else for (let next = parent; next && !inUse.has(next); next = above.get(next)) inUse.add(next);
  }
  const rows = [...above.keys()];
  const [first, ...others] = [...titles].filter(([row]) => inUse.has(row));
  if (first) for (const row of titles.keys()) if (!inUse.has(row)) row.stray = "A heading with no list under it.";
  // One heading over everything is a title if others follow it, or if it only introduces the list.
  const coversAll = first && rows.every((row) => row === first[0] || row.under || row.stray);
  const isTitle =
    first && (others.length > 0 ? first[1].rank === 1 : first[1].rank > 6 || headings[0] !== TEXT_HEADING);
  if (coversAll && isTitle) first[0].stray = "Looks like a title.";
  return { name, rows, headings };
}

/** The document's lists as one sheet, and one more for each kind of table. */
export function readMarkdown(text: string): Sheet[] {
  const { blocks, unread } = readBlocks(text);
  settleLeads(blocks);
  promoteLeadIns(blocks);
  const hasLists = blocks.some(({ kind }) => kind === "bullet" || kind === "table");
  const prose = hasLists ? blocks.filter(({ kind }) => kind === "plain") : [];
  const leftOut = [
    ...describeLines(
      "Text outside the lists",
      prose.map(({ number }) => number),
    ),
    ...describeLines("Front matter, code, comments or link definitions", unread),
  ];

  const headers = [...new Set(blocks.flatMap(({ header }) => header ?? []))];
  const further = new Set(headers.splice(MOST_TABLES));
  const passed = blocks.flatMap(({ header, number }) => (header !== undefined && further.has(header) ? number : []));
  leftOut.push(...describeLines(`Tables after the first ${MOST_TABLES}`, passed));
  limitParts(headers.length * blocks.filter(({ kind }) => kind === "heading").length, "Markdown");
  const tables = headers.map((names) => {
    const own = blocks.filter(({ kind, header }) => kind === "heading" || header === names);
    return toSheet(`Table of ${names.split("\n", 3).join(", ")}`, own, [...names.split("\n"), "(link)"]);
  });
  const listed = blocks.filter(({ kind }) => kind !== "table" && (kind !== "plain" || !hasLists));
  const hasList = tables.length === 0 || listed.some(({ kind }) => kind === "bullet");
  const list = hasList ? [toSheet("The lists", listed, [TEXT_HEADING, "(link)", "(picture)", "(explanation)"])] : [];
  return [...list, ...tables].map((sheet) => ({ ...sheet, leftOut }));
}
