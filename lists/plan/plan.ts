import { idOf } from "../../schema/items.ts";
import { MAX_DEPTH, MAX_ITEMS } from "../../schema/limits.ts";
import type { Config, Item } from "../../schema/types.ts";
import { readNumber } from "../cells/numbers.ts";
import { SIZE } from "../cells/ranges.ts";
import { filledCells, isFilled, looseName, type Row } from "../cells/sheet.ts";
import type { Layout } from "../meaning/layout.ts";
import type { Role } from "../meaning/roles.ts";
import { quoted } from "../wording.ts";
import { areaScale } from "./area.ts";
import { depthOf, type Member, membersOf } from "./family.ts";
import { linkByNames } from "./links.ts";
import { type Combined, combine, type MergeAnswers } from "./merge.ts";
import type { Line, Outline } from "./outline.ts";
import { type PartAnswers, type Selection, selectPart } from "./part.ts";
import { readGroupWords, readRow } from "./row-reader.ts";

export interface PlanAnswers extends PartAnswers, MergeAnswers {}

export interface Plan extends Combined {
  selection: Selection;
  /** What each chosen line becomes. */
  members: Map<Line, Member>;
  /** How many numbers are too small to be shown in proportion. */
  floored: number;
  /** How many of the list's labels the picker has already. */
  known: number;
}

/** With such a column, an empty cell takes the option away from an item that is updated. */
const OPTION_OF: Partial<Record<Role, keyof Item>> = {
  caption: "caption",
  keywords: "keywords",
  related: "related",
  link: "href",
  area: "size",
  size: "size",
  density: "density",
  selected: "selected",
  disabled: "disabled",
};

function remarksOnShape(row: Row, { width }: Layout): string[] {
  const remarks = row.remark ? [row.remark] : [];
  if (row.cells.slice(width).some(isFilled)) {
    remarks.push("It has more cells than the other rows, so they may be shifted. Put quotes around text with commas.");
  }
  if (filledCells(row).some((cell) => /\ufffd|[ÃÂ][\u00a1-\u00bf]|â€/.test(String(cell)))) {
    remarks.push("Some letters look garbled. Save the file again as UTF-8.");
  }
  return remarks;
}

function applyAmounts(amounts: Map<Member, number>): number {
  const sizeOf = areaScale([...amounts.values()]);
  let floored = 0;
  for (const [member, amount] of amounts) {
    const size = sizeOf(amount);
    if (amount < 0) member.remarks.push(`An area cannot be ${amount}, so it gets the smallest size.`);
    else if (size < SIZE.minimum) floored++;
    member.item.size = Math.max(size, SIZE.minimum);
  }
  return floored;
}

/** A group or parent that the list only names may be an item that the picker has. */
function findHosts(mine: Member[]): (line: Line) => Member | undefined {
  const byId = new Map(mine.map((member) => [idOf(member.item), member]));
  const byLabel = new Map(mine.map((member) => [looseName(member.item.label), member] as const).reverse());
  return ({ node, parent }) =>
    node.row || parent || mine.length === 0 ? undefined : (byId.get(node.label) ?? byLabel.get(looseName(node.label)));
}

function readMembers(
  selection: Selection,
  layout: Layout,
  hostOf: (line: Line) => Member | undefined,
): Pick<Plan, "members" | "floored"> & { related: Map<Member, string[]> } {
  const related = new Map<Member, string[]>();
  const members = new Map<Line, Member>();
  const amounts = new Map<Member, number>();
  const area = layout.columns.find(({ role }) => role === "area");
  const uses = layout.columns.filter(({ role }) => role !== "skip");
  for (const line of selection.lines) {
    if (!selection.chosen.has(line) || hostOf(line)) continue;
    const { label, row, remarks: found = [] } = line.node;
    const { item, amount, words, relatedNames, remarks } = readRow(label, row, uses, layout.mark);
    const parent = line.parent && (members.get(line.parent) ?? hostOf(line.parent));
    const member: Member = {
      item,
      parent,
      words: row ? words : readGroupWords(line.node, layout),
      remarks: [...(row ? remarksOnShape(row, layout) : []), ...remarks, ...found],
    };
    if (line.parent?.node.namedBy === line.node && members.has(line.parent)) {
      member.remarks.push(`${quoted(line.parent.node.label)} has no row of its own, so it is added as a parent.`);
    }
    if (depthOf(member) > MAX_DEPTH) {
      member.parent = parent?.parent;
      member.remarks.push(`Children go ${MAX_DEPTH} levels deep at most, so this one moves up.`);
    }
    if (amount !== undefined) amounts.set(member, amount);
    // Among bubbles that stand for numbers, one of ordinary size would pass for a number too.
    else if (area && line.below === 0)
      member.remarks.push(`It has no number under ${quoted(area.name)}, so it gets size 1.`);
    if (relatedNames) related.set(member, relatedNames);
    members.set(line, member);
  }
  return { members, related, floored: applyAmounts(amounts) };
}

/** What an import will do to the picker `current`. */
export function planImport(layout: Layout, outline: Outline, current: Config, answers: PlanAnswers): Plan {
  const mine = membersOf(current);
  const kept = answers.mode === "add" ? mine : [];
  const hostOf = findHosts(kept);
  const area = layout.columns.find(({ role }) => role === "area");
  const amountOf = area && (({ node }: Line) => readNumber(node.row?.cells[area.index] ?? "", layout.mark) ?? 0);
  const room = { size: MAX_ITEMS - kept.length, isFree: (line: Line) => hostOf(line) !== undefined, amountOf };
  const selection = selectPart(outline.lines, room, answers);
  const { members, floored, related } = readMembers(selection, layout, hostOf);
  const fresh = [...members.values()];
  const labels = new Set(mine.map(({ item }) => looseName(item.label)));
  const known = fresh.filter(({ item }) => labels.has(looseName(item.label))).length;
  linkByNames(related, answers.mode === "add" || answers.mode === "update" ? [...fresh, ...mine] : fresh);
  const spokenFor = layout.columns.flatMap(({ role }) => OPTION_OF[role] ?? []);
  return {
    selection,
    members,
    floored,
    known,
    ...combine(current, mine, { members: fresh, spokenFor, parents: "open" }, answers),
  };
}
