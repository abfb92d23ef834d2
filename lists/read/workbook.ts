// An xlsx reader over fflate, saxen and numfmt. Ready-made ones either drop number formats, or build a grid out to
// the farthest cell before any limit can apply.

import type { Sheet } from "../cells/sheet.ts";
import { Refusal } from "../refusal.ts";
import { readCellStyles } from "./cell-styles.ts";
import { Budget, limitSheets, type OnProgress } from "./limits.ts";
import { WorksheetReader } from "./worksheet.ts";
import { readXml, TextRuns, unescapeXml } from "./xml.ts";
import type { Zip } from "./zip.ts";

interface Part {
  id: string;
  /** Such as "worksheet", "chartsheet" or "styles". */
  type: string;
  path: string;
}

function readParts(zip: Zip, workbook: string): Part[] {
  const paths = new Map(zip.paths.map((path) => [path.toLowerCase(), path]));
  const parts: Part[] = [];
  readXml(zip, workbook.replace(/[^/]+$/, "_rels/$&.rels"), {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id = "", Type = "", Target = "" } = attributes();
      const target = decodeURI(new URL(unescapeXml(Target), `file:///${workbook}`).pathname.slice(1));
      const path = paths.get(target.toLowerCase());
      if (path) parts.push({ id, type: Type.slice(Type.lastIndexOf("/") + 1), path });
    },
  });
  return parts;
}

function readStrings(zip: Zip, path: string, onBytes: (bytes: number) => void): string[] {
  const strings: string[] = [];
  const runs = new TextRuns();
  const close = (tag: string): void => {
    runs.close(tag);
    if (tag === "si") strings.push(runs.take());
  };
  readXml(zip, path, { open: (tag) => runs.open(tag), text: (text) => runs.add(text), close }, onBytes);
  return strings;
}

function readSheets(zip: Zip, workbook: string, onProgress: OnProgress): Sheet[] {
  const tabs: Record<string, string>[] = [];
  let isFrom1904 = false;
  readXml(zip, workbook, {
    open(tag, attributes) {
      if (tag === "sheet") limitSheets(tabs.push(attributes()));
      else if (tag === "workbookPr") isFrom1904 ||= /^(1|true)$/.test(attributes().date1904 ?? "");
    },
  });
  const parts = readParts(zip, workbook);
  const total = zip.sizeOf(parts.map(({ path }) => path));
  let done = 0;
  const onBytes = (bytes: number): void => {
    done += bytes;
    onProgress(done / total);
  };
  const [strings, styles] = ["sharedStrings", "styles"].map((type) => parts.find((part) => part.type === type));
  const shared = {
    strings: strings ? readStrings(zip, strings.path, onBytes) : [],
    styles: styles ? readCellStyles(zip, styles.path, isFrom1904) : [],
    budget: new Budget(zip.size),
  };
  return tabs.flatMap((tab) => {
    const id = Object.entries(tab).find(([key]) => key.endsWith(":id"))?.[1];
    const part = parts.find((each) => each.id === id);
    if (!part) throw new Error("A sheet is missing.");
    if (part.type !== "worksheet") return [];
    const reader = new WorksheetReader(shared);
    readXml(zip, part.path, reader, onBytes);
    return { ...reader.toSheet(unescapeXml(tab.name ?? "")), isHidden: /hidden/i.test(tab.state ?? "") };
  });
}

/** The sheets that hold anything, as the spreadsheet shows them. */
export function readWorkbook(zip: Zip, workbook: string, name: string, onProgress: OnProgress): Sheet[] {
  let sheets: Sheet[];
  try {
    sheets = readSheets(zip, workbook, onProgress).filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(`${name} is damaged. Open it in your spreadsheet program and save it again, as xlsx or CSV.`);
  }
  if (sheets.length === 0) throw new Refusal(`${name} has no filled cells.`);
  return sheets;
}
