import { show } from "../../../schema/problem.ts";
import type { Columns } from "../../../schema/types.ts";
import { fold } from "../../core/model/fold.ts";
import type { Row } from "./rows.ts";

export type Role = keyof Columns;
export type Warn = (text: string) => void;

export const ROLES = "label id caption image icon color size href parent disabled".split(" ") as Role[];

export const headingsOf = (rows: Row[]): string[] =>
  [...new Set(rows.flatMap(([cells]) => [...cells.keys()]))].filter(Boolean) as string[];

/** The heading that each option is read from. It throws where a lost column would change the ids. */
export function findColumns(rows: Row[], warn: Warn, columns: Columns = {}): Map<Role, string> {
  const headings = headingsOf(rows);
  if (!headings[1] && !columns.label && rows[0]?.[0].get("")) warn("may start with a title; check source.columns");
  const found = new Map<Role, string>();
  for (const role of ROLES) {
    const name = columns[role];
    let heading = headings.find((each) => fold(each) === fold(name ?? role));
    if (name && !heading) {
      const why = `it has no column ${show(name)}; check source.columns`;
      if (/label|^id/.test(role)) throw why;
      warn(why);
    }
    if (role === "label") heading ??= headings.find((each) => fold(each) !== "ID") ?? headings[0];
    // A list of sizes or colours has its labels under that heading.
    else if (name === null || (!name && heading === found.get("label"))) continue;
    if (heading) found.set(role, heading);
  }
  return found;
}
