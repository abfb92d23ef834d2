// The one way in: tells what a file or a paste is, for the editor and the command alike.
import { decodeText } from "../../schema/decode.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import type { Sheet } from "../cells/sheet.ts";
import { typeOfPath } from "../picture-bytes.ts";
import { Refusal } from "../refusal.ts";
import { quoted } from "../wording.ts";
import { CODE_PAGES, type CodePage, type CodePageTrial, decodeAs } from "./code-pages.ts";
import { isConfig, isItemList } from "./json-config.ts";
import { looksLikeJson, parseValue } from "./json-values.ts";
import { MOST_UNPACKED_BYTES, type OnProgress, OverLimit } from "./limits.ts";
import { isMarkdownName, isYamlName, looksLikeXml, looksLikeYaml } from "./looks-like.ts";
import { isTableName, withoutFence } from "./text-table.ts";
import { tryCodePages } from "./try-code-pages.ts";
import { Zip } from "./zip.ts";

export interface Input {
  /** The file's name, or words such as "the pasted text". */
  name: string;
  content: Uint8Array | string;
}

/** A list, as far as it can be read before any guess. */
export type ListSource = { kind: "list"; name: string; warnings: string[]; codePages: CodePageTrial[] } & (
  | { format: "workbook" | "lists"; sheets: Sheet[] }
  | { format: "json"; value: unknown; leftOut?: string[] }
  | { format: "text"; text: string }
);

/** A whole picker: its config, a snippet or share link, or the editor's ZIP export with the pictures in it. */
export type PickerSource = { name: string; warnings: string[] } & (
  | { kind: "config" | "markup"; text: string }
  | { kind: "export"; configPath: string; files: Map<string, Uint8Array> }
);

type Opened = ListSource | PickerSource;

const ACCEPTED = "Import an xlsx, ODS, CSV, TSV, JSON, YAML, XML, Markdown or text file.";
const HOLDS_PICKER =
  /<script\b[^<>]*\sdata-(config|bubble-picker-part)\s*=|<bubble-picker[\s>]|<!--\s*wp:bubble-picker\/picker\s|^\s*<?(https?|file):\/\/[^\s#]*#share=[^\t ,;]*$/i;

/** Files known by their first bytes, read as Latin-1, and what to do about each. */
const UNREADABLE: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, "is an old Excel or Word file, or has a password. Save it as xlsx or CSV, with no password."],
  [/^%PDF/, "is a PDF. Copy its list or table, and paste that instead."],
  [/^\{\\rtf/, "is rich text. Save it as plain text, or copy its list and paste that instead."],
  [/^.\x8b\cH/, "is compressed. Unpack it first."],
];

/** Each of their lines would pass for a label. */
const OTHER_TEXTS: [RegExp, string][] = [
  [/^\s*\[bubble_picker\s/, "is a shortcode, whose picker is kept in WordPress. Open it there, and export its JSON."],
  [
    /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|(html|table)[\s>]|(select|option|ul|ol)\b[\s\S]*<\/(option|li)>)/i,
    "is a web page with no picker in it. If it holds a table or a list, open it, copy that and paste it here.",
  ],
  [
    /^(<\?php|(export +)?(const|let|var) +[\w$]+[^=\n]*= *[[{]|export default *[[{]|module\.exports *=)/m,
    "is program code. Save its list as JSON or CSV first.",
  ],
  [/^(insert into|create table) \S+\s*(\(|values)/im, "is SQL. Export the table as CSV or JSON instead."],
];

const OTHER_ARCHIVES: [RegExp, string][] = [
  [/^Index\/.*\.iwa$/, "is a Numbers or Pages file. Export it as Excel or CSV."],
  [/^xl\/workbook\.bin$/, "is a binary workbook. Save it as xlsx or CSV."],
  [/^word\//, "is a Word document. Copy its list or table, and paste that instead."],
];

/** A name at the start of a sentence. */
export const subjectOf = (name: string): string => name.replace(/^the pasted /, "The pasted ");

export function limitSize(name: string, size: number): void {
  if (size > MAX_FILE_BYTES)
    throw new Refusal(`${subjectOf(name)} is over the limit of 20 MB. Keep only what you need.`);
}

/** An export may leave a stray NUL or pad its end with them; other programs' files are full of them. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4000).replace(/\0+$/, "");
  const controls = sample.match(/(?![\t\n\r])\p{Cc}/gu)?.length ?? 0;
  return controls > Math.max(4, sample.length / 20);
}

/** Workbooks and exports are both ZIP archives, whatever their names say. */
async function openArchive(bytes: Uint8Array, name: string, onProgress: OnProgress): Promise<Opened> {
  const zip = new Zip(bytes, name);
  const workbook = zip.paths.find((path) => /^(xl\/)?workbook\d*\.xml$/i.test(path));
  if (workbook || zip.paths.includes("content.xml")) {
    limitSize(name, bytes.length);
    const sheets = workbook
      ? (await import("./workbook.ts")).readWorkbook(zip, workbook, name, onProgress)
      : (await import("./open-document.ts")).readOpenDocument(zip, name, onProgress);
    return { kind: "list", name, warnings: [], codePages: [], format: "workbook", sheets };
  }
  const configPath = zip.paths.find((path) => /(^|\/)picker\.json$/.test(path));
  if (configPath) {
    const wanted = zip.paths.filter((path) => !/(\.html|\.js|\.txt|\/)$/.test(path));
    return { kind: "export", name, warnings: [], configPath, files: new Map(wanted.map((at) => [at, zip.read(at)])) };
  }
  const other = OTHER_ARCHIVES.find(([pattern]) => zip.paths.some((path) => pattern.test(path)));
  throw new Refusal(`${name} ${other?.[1] ?? "holds no picker.json. Unpack it, and import a file from inside."}`);
}

function warnOfCodePage({ codePage, sample }: CodePageTrial): string {
  const reading = `It does not name its alphabet, and is read as ${CODE_PAGES[codePage]}.`;
  return `${reading} If ${quoted(sample)} looks wrong, save the file as UTF-8.`;
}

/** A bare list of items is a new list, so its parents only open. */
function configOfItems(text: string, items: unknown): string {
  const isTree = Array.isArray(items) && items.some((item) => item.children?.length > 0);
  return `{"items": ${text}\n${isTree ? ', "selection": {"parents": "open"}' : ""}}`;
}

/** Text that only looked like YAML, and is none, is read line by line after all. */
async function tryYaml(text: string, name: string): Promise<{ value: unknown; warnings: string[] } | undefined> {
  const { parseYaml } = await import("./yaml.ts");
  try {
    const parsed = parseYaml(text, subjectOf(name));
    return typeof parsed.value === "object" ? parsed : undefined;
  } catch (error) {
    if (isYamlName(name) || error instanceof OverLimit) throw error;
    return undefined;
  }
}

async function openXml(text: string, list: Omit<ListSource, "format">): Promise<ListSource> {
  if (/<office:document\s/.test(text.slice(0, 2000))) {
    const { readOpenDocument } = await import("./open-document.ts");
    return { ...list, format: "workbook", sheets: readOpenDocument(text, list.name, () => {}) };
  }
  const read = (await import("./xml-lists.ts")).readXmlLists(text.trimStart(), subjectOf(list.name));
  return "sheets" in read ? { ...list, format: "lists", ...read } : { ...list, format: "json", ...read };
}

async function openText(raw: string, name: string, codePages: CodePageTrial[], isChosen: boolean): Promise<Opened> {
  const text = withoutFence(raw);
  const start = text.slice(0, 2000);
  if (!text.includes("data:")) limitSize(name, raw.length);
  const picker = { name, warnings: isChosen ? [] : codePages.slice(0, 1).map(warnOfCodePage) };
  const list = { kind: "list" as const, name, codePages, warnings: [] };
  const ofValue = (parsed: { value: unknown; warnings: string[] }, json: () => string): Opened => {
    if (isConfig(parsed.value)) return { ...picker, kind: "config", text: json() };
    if (isItemList(parsed.value)) return { ...picker, kind: "config", text: configOfItems(json(), parsed.value) };
    limitSize(name, raw.length);
    return { ...list, format: "json", ...parsed };
  };
  if (/\.(json[c5l]?|ndjson|geojson)$/i.test(name) || (looksLikeJson(text) && !isYamlName(name))) {
    return ofValue(parseValue(text, subjectOf(name)), () => text);
  }
  // A WordPress export may have a picker in one of its posts, and is still asked for its categories.
  if (HOLDS_PICKER.test(text) && !/<rss\s/.test(start)) return { ...picker, kind: "markup", text };
  limitSize(name, raw.length);
  if (!isMarkdownName(name)) {
    if (looksLikeXml(start, name)) return openXml(text, list);
    const other = OTHER_TEXTS.find(([pattern]) => pattern.test(start));
    if (other) throw new Refusal(`${subjectOf(name)} ${other[1]}`);
    const yaml =
      isYamlName(name) || (!isTableName(name) && looksLikeYaml(start)) ? await tryYaml(text, name) : undefined;
    if (yaml) return ofValue(yaml, () => JSON.stringify(yaml.value));
  }
  return { ...list, format: "text", text: raw };
}

/** A picker's page or archive holds the script too, and earlier editors let uploads grow past the limit. */
function mayBeLargePicker({ name, content }: Input): boolean {
  const isNamedSo = typeof content === "string" || /\.(json|html?|zip)$/i.test(name);
  return isNamedSo && content.length <= MOST_UNPACKED_BYTES;
}

export async function openInput(input: Input, onProgress: OnProgress, codePage?: CodePage): Promise<Opened> {
  const { name, content } = input;
  if (!mayBeLargePicker(input)) limitSize(name, content.length);
  if (typeof content === "string") {
    if (content.trim() === "") throw new Refusal("There is nothing to import yet. Paste some text, or choose a file.");
    return openText(content, name, [], false);
  }
  if (typeOfPath(name))
    throw new Refusal(`${name} is a picture. To use it, open an item and add it there. ${ACCEPTED}`);
  const start = String.fromCharCode(...content.subarray(0, 8));
  if (start.startsWith("PK\x03\x04")) return openArchive(content, name, onProgress);
  const unreadable = UNREADABLE.find(([pattern]) => pattern.test(start));
  if (unreadable) throw new Refusal(`${name} ${unreadable[1]}`);

  const codePages = tryCodePages(content);
  const inUse = codePages.length > 0 ? (codePage ?? codePages[0]?.codePage) : undefined;
  const text = inUse ? decodeAs(content, inUse) : decodeText(content);
  if (text.trim() === "") throw new Refusal(`${name} is empty.`);
  if (isBinary(text)) {
    throw new Refusal(`${name} is not text in an encoding that can be read. Save it as UTF-8. ${ACCEPTED}`);
  }
  return openText(text, name, codePages, codePage !== undefined);
}
