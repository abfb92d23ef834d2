// What an import does to the list as a whole. What it does to one row is said at that row.
import { MAX_ITEMS } from "../schema/limits.ts";
import type { Sheet } from "./cells/sheet.ts";
import type { Layout } from "./meaning/layout.ts";
import { type Line, UNTICKED } from "./plan/outline.ts";
import type { Plan } from "./plan/plan.ts";
import { summarise } from "./questions.ts";
import { TOO_WIDE } from "./read/limits.ts";
import { count, listed, quoted } from "./wording.ts";

export function notesOn({ body, labels, doubts, columns }: Layout, { floored }: Plan): string[] {
  const links = columns.find(({ role }) => role === "link");
  const unnamed = columns.find(({ role, language }) => role === "translation" && !language);
  return [
    unnamed && `Say which language ${quoted(unnamed.name)} is in. Until then it is not imported.`,
    body.length === 0 && "There are no rows to import.",
    body.length > 0 && labels.length + doubts.length === 0 && "Choose “Label” for the column that holds the labels.",
    links && `Bubbles with an address under ${quoted(links.name)} open a page, and cannot be chosen.`,
    floored > 0 &&
      `The numbers span more than bubble sizes can, so the smallest size is given to ${count(floored, "item")}.`,
  ].filter((note) => typeof note === "string");
}

function describeRows(reason: string, lines: Line[]): string {
  const numbers = lines.slice(0, 3).map(({ node }) => String(node.place));
  const [only] = lines;
  if (only?.node.row && lines.length === 1) return `Row ${numbers[0]}, ${summarise(only.node.row)}: ${reason}`;
  const more = lines.length > 3 ? [`${(lines.length - 3).toLocaleString("en")} more`] : [];
  return `Rows ${listed([...numbers, ...more], 4)}: ${reason}`;
}

/** Everything in the file that does not come in, but for columns, which say so themselves. */
export function listLeftOut(sheet: Sheet, layout: Layout, { selection }: Plan): string[] {
  const { lines, chosen, wanted, part, branch } = selection;
  const byReason = new Map<string, Line[]>();
  for (const line of layout.labels.length > 0 ? lines : []) {
    if (line.out && line.out !== UNTICKED) byReason.get(line.out)?.push(line) ?? byReason.set(line.out, [line]);
  }
  const cut = count(wanted - chosen.size, "item");
  const full = `A picker holds ${count(MAX_ITEMS, "item")} at most`;
  const levels = part === 1 ? "level" : `${part} levels`;
  return [
    ...(sheet.leftOut ?? []),
    layout.above.length > 0 && `Above the header: ${listed(layout.above.map(summarise))}.`,
    ...[...byReason].map(([reason, each]) => describeRows(reason, each)),
    branch && `All that is not under ${quoted(branch.node.label)}.`,
    wanted > chosen.size &&
      (typeof part === "number"
        ? `${cut} below the top ${levels}.`
        : `${full}, so there is no room for ${count(wanted - chosen.size, "row")}.`),
    layout.isTooWide && TOO_WIDE,
  ].filter((note) => typeof note === "string");
}
