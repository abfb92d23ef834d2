import { checkConfig } from "../../../schema/check.ts";
import { idOf, walkItems } from "../../../schema/items.ts";
import { findPassedLimit } from "../../../schema/limits.ts";
import { show } from "../../../schema/problem.ts";
import type { CheckOptions, Config, Item } from "../../../schema/types.ts";
import { findColumns, type Role, type Warn } from "./columns.ts";
import { nest, type Placed } from "./nest.ts";
import type { Row } from "./rows.ts";

/** An empty cell takes away any other option, so that "Sold out" can be cleared. */
const KEPT_IF_EMPTY = /^(id|image|icon|color)/;

/** A text that is no such value stays as it is, for the check to quote. */
function optionFrom(role: Role, text: string): unknown {
  if (role === "size") return +text.replace(",", ".") || text;
  return role === "disabled" ? /^(true|y|yes|1|x)$/i.test(text) || (!/^(false|no?|0)$/i.test(text) && text) : text;
}

function withinLimits<Each>(items: Each[]): Each[] {
  const passed = findPassedLimit({ items });
  if (passed || !items[0]) throw passed?.message ?? "it has no items";
  return items;
}

/** Lays the rows over the config's own items. `warn` hears of what is left out. It throws where no list comes of it. */
export function itemsFrom(rows: Row[], config: Config, warn: Warn, checks?: CheckOptions): Item[] {
  const columns = findColumns(withinLimits(rows), warn, config.source?.columns);
  const known = new Map<string, Placed>();
  walkItems(config.items, ({ children: _children, ...own }, _path, parent) => {
    const item = { ...own, parent: parent ? idOf(parent) : "" };
    known.set(idOf(item), item);
    if (!known.has(item.label)) known.set(item.label, item);
  });

  const byId = new Map<string, Placed>();
  for (const [cells, number] of rows) {
    const cell = (role: Role): unknown => cells.get(columns.get(role) ?? "\0") ?? "";
    const read = (role: Role): string => `${cell(role)}`.replace(/\s+/g, " ").trim();
    const leaveOut = (why: string): void => warn(`row ${number}: ${why}`);
    const item = { ...(known.get(read("id")) ?? known.get(read("label"))) } as Placed & Record<string, unknown>;
    let isWhole = true;
    for (const role of columns.keys()) {
      const text = read(role);
      // A number this long has lost digits, and the check refuses it.
      const value = cell(role) === +text && +text > 2 ** 53 ? +text : optionFrom(role, text);
      if (text || role === "label") {
        const [fault] = checkConfig({ items: [{ label: "a", [role]: value }] }, checks).problems;
        if (fault?.fatal) {
          leaveOut(fault.message.slice("items[0].".length));
          isWhole &&= !/label|^id/.test(role);
        } else {
          item[role] = value as never;
          if (role === "color") delete item.gradient;
        }
      } else if (!KEPT_IF_EMPTY.test(role)) delete item[role];
    }
    if (cells.get(undefined)) leaveOut("has more cells than headings");
    else if (!isWhole) continue;
    else if (byId.has(idOf(item))) leaveOut(`repeats the id ${show(idOf(item))}`);
    else byId.set(idOf(item), item);
  }
  return withinLimits(nest(byId, (label) => known.get(label) ?? { label }, warn));
}
