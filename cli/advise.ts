// The editor's advice, with the disk and a colour parser in the place of a browser.
import { statSync } from "node:fs";
import { review } from "../advice/review.ts";
import { routeAdvice } from "../advice/route.ts";
import type { Advice, FileStatus, Row } from "../advice/types.ts";
import { quoted } from "../lists/wording.ts";
import { isUpload } from "../schema/config-pictures.ts";
import { idOf, toItem } from "../schema/items.ts";
import type { Entry, Problem } from "../schema/types.ts";
import { parseCssColor } from "./is-color.ts";
import { localFileOf } from "./local-files.ts";
import { chainOf, type PickerFile, writtenIn } from "./picker-file.ts";

type PlacedRow = Row & { path: string };

function rowsOf(entries: Entry[], parent: PlacedRow | null = null, rows: PlacedRow[] = []): PlacedRow[] {
  for (const [index, entry] of entries.entries()) {
    const path = `${parent ? `${parent.path}.children` : "items"}[${index}]`;
    const depth = parent ? parent.depth + 1 : 0;
    const row = { key: rows.length, id: idOf(entry), item: toItem(entry), parent, depth, index, path };
    rows.push(row);
    rowsOf(row.item.children ?? [], row, rows);
  }
  return rows;
}

/** A missing file is a fault already, so none is called broken. */
function statusOf(url: string, configPath: string): FileStatus | undefined {
  if (isUpload(url)) return { isBroken: false, bytes: url.length * (/^[^,]*;base64,/.test(url) ? 0.75 : 1) };
  try {
    return { isBroken: false, bytes: statSync(localFileOf(url, configPath) ?? "").size };
  } catch {
    return undefined;
  }
}

/** A cause in the theme troubles every item alike, so each kind of advice on items is given once, at the first. */
export function adviceOn(file: PickerFile): Problem[] {
  const { config, path: configPath } = file;
  if (!config) return [];
  const rows = rowsOf(config.items);
  const status = (url: string): FileStatus | undefined => statusOf(url, configPath);
  const means = { parseColor: parseCssColor, pictureStatus: status, fontStatus: status };
  const light = review(config, rows, { ...means, isDarkPage: false });
  const said = new Set(light.map((piece) => JSON.stringify(piece)));
  // A config with no dark colours may never stand on a dark page.
  const dark = (config.theme?.dark ? review(config, rows, { ...means, isDarkPage: true }) : [])
    .filter((piece) => !said.has(JSON.stringify(piece)))
    .map((piece) => (piece.rowKey === undefined ? piece : { ...piece, summary: `${piece.summary}, on a dark page` }));

  const groups = new Map<string, [Advice, ...Advice[]]>();
  for (const piece of [...(file.isBase ? [] : routeAdvice(config, rows)), ...light, ...dark]) {
    const key = `${piece.summary.replace(/[\d.]+/g, "")} ${piece.mend}`;
    groups.get(key)?.push(piece) ?? groups.set(key, [piece]);
  }
  const chain = chainOf(file).map((each) => ({ name: each.path, isWritten: writtenIn(each) }));
  return [...groups.values()].map(([{ kind, rowKey = -1, option, summary, mend }, ...others]) => {
    const row = rows[rowKey];
    const path = row?.path ?? option ?? "";
    const holder = chain.slice(chain[0]?.isWritten(path) ? chain.length : 1).find(({ isWritten }) => isWritten(path));
    const more = others.length > 0 ? ` and ${others.length.toLocaleString("en")} more` : "";
    const subject = row ? `${quoted(row.item.label)}${more}: ` : "";
    const message = `${subject}${summary}. ${mend}${holder ? ` It comes from ${holder.name}.` : ""}`;
    return { code: `advice-${kind}`, message, path, fatal: false };
  });
}
