import type { JSX } from "preact";
import { SCHEMA } from "../../schema/tree.ts";
import type { Source } from "../../schema/types.ts";
import { findColumns, headingsOf, ROLES, type Role } from "../../widget/editor-source.ts";
import { withValue } from "../document/paths.ts";
import { hasColumn, type Reading } from "./live-list.ts";

const MOST_HEADINGS = 300;
const WORDS = SCHEMA.properties?.source?.properties?.columns?.properties;

interface ColumnMenusProps {
  source: Source;
  reading: Reading;
  onChange(source: Source): void;
}

/** For each option of an item, the column that it is read from, with that column's first value. */
export function ColumnMenus({ source, reading: { rows, columns }, onChange }: ColumnMenusProps): JSX.Element {
  const headings = [...new Set([...headingsOf(rows).slice(0, MOST_HEADINGS), ...columns.values()])];
  const sampleOf = (heading = ""): string => `${rows.find(([cells]) => cells.get(heading))?.[0].get(heading) ?? ""}`;
  const choose = (role: Role, heading: string): void => {
    const unset = withValue(source, `columns.${role}`, undefined);
    const automatic = findColumns(rows, () => {}, { label: columns.get("label") }).get(role) ?? "";
    onChange(heading === automatic && role !== "label" ? unset : withValue(source, `columns.${role}`, heading || null));
  };
  return (
    <div class="live-columns">
      {ROLES.map((role) => {
        const { title, description } = WORDS?.[role] ?? {};
        const named = source.columns?.[role];
        const isLost = typeof named === "string" && !hasColumn(rows, named);
        const heading = (isLost ? named : columns.get(role)) ?? "";
        return (
          <label key={role} title={description} data-unused={!heading}>
            <span>{title}</span>
            <select
              class="input"
              aria-label={title}
              value={heading}
              onChange={(event) => choose(role, event.currentTarget.value)}
            >
              {role !== "label" && <option value="">None</option>}
              {isLost && <option value={heading}>{heading} (missing)</option>}
              {headings.map((each) => (
                <option key={each} value={each}>
                  {each}
                </option>
              ))}
            </select>
            <bdi class="soft">{heading && sampleOf(heading).slice(0, 80)}</bdi>
          </label>
        );
      })}
    </div>
  );
}
