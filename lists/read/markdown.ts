// The lists and tables of a Markdown text, as rows under their headings.

import { TEXT_HEADING } from "../cells/headings.ts";
import { followIndents, isFilled, type Row, type Sheet } from "../cells/sheet.ts";
import { count } from "../wording.ts";
import { type Block, readBlocks } from "./markdown-blocks.ts";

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

function cellsOf({ kind, cells }: Block): string[] {
  if (kind === "table") {
    const link = cells.find((cell) => cell.link && !cell.link.endsWith(cell.text))?.link ?? "";
    return [...cells.map(({ text, image }) => text || image), link];
  }
  const { text = "", lead, link = "", image = "" } = cells[0] ?? {};
  if (kind === "heading") return [text.replace(/:$/, "")];
  return [lead ?? text, link, image, lead ? text.slice(lead.length).replace(/^[-–—: ]+/, "") : ""];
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
  const blocks = readBlocks(text);
  promoteLeadIns(blocks);
  const hasLists = blocks.some(({ kind }) => kind === "bullet" || kind === "table");
  const prose = hasLists ? blocks.filter(({ kind }) => kind === "plain") : [];
  const leftOut = prose[0] && [`Text outside the lists: ${count(prose.length, "line")}, from line ${prose[0].number}.`];

  const headers = new Set(blocks.flatMap(({ header }) => header ?? []));
  const tables = [...headers].slice(0, 50).map((names) => {
    const own = blocks.filter(({ kind, header }) => kind === "heading" || header === names);
    return toSheet(`Table of ${names.split("\n", 3).join(", ")}`, own, [...names.split("\n"), "(link)"]);
  });
  const listed = blocks.filter(({ kind }) => kind !== "table" && (kind !== "plain" || !hasLists));
  const hasList = tables.length === 0 || listed.some(({ kind }) => kind === "bullet");
  const list = hasList ? [toSheet("The lists", listed, [TEXT_HEADING, "(link)", "(picture)", "(explanation)"])] : [];
  return [...list, ...tables].map((sheet) => ({ ...sheet, leftOut }));
}
