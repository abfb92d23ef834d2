import { toDataUrl, typeOfPath } from "../../lists/picture-bytes.ts";
import { MOST_UNPACKED_BYTES } from "../../lists/read/limits.ts";
import type { Input, PickerSource } from "../../lists/read/open-input.ts";
import { Refusal } from "../../lists/refusal.ts";
import { capitalised } from "../../lists/wording.ts";
import type { ReadConfig } from "../document/config-reading.ts";
import { fragmentOfLink, unpackShare } from "../export/share-link.ts";
import { readEmbed } from "./embed.ts";
import { readAnySize } from "./large-config.ts";
import { ListReader } from "./list-reader.ts";
import { withMovedFiles } from "./relative-files.ts";
import type { Source } from "./source.ts";

const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|(\/[/*])/g;

function hasComments(text: string): boolean {
  for (const match of text.matchAll(STRING_OR_COMMENT)) if (match[1]) return true;
  return false;
}

/** The editor's own ZIP export, with its pictures and font taken back in as uploads. */
function readExport(files: Map<string, Uint8Array>, configPath: string, name: string): ReadConfig {
  const { config, warnings } = readAnySize(files.get(configPath) ?? "", `${configPath} in ${name}`);
  const folder = configPath.replace(/[^/]*$/, "");
  const uploadOf = (path: string): string | undefined => {
    const bytes = files.get(folder + path.replace(/^\.\//, ""));
    const type =
      typeOfPath(path) ??
      path
        .match(/\.(woff2?|ttf|otf)$/i)?.[0]
        .replace(".", "font/")
        .toLowerCase();
    return bytes && type ? toDataUrl({ type, bytes }) : undefined;
  };
  return { config: withMovedFiles(config, uploadOf), warnings };
}

async function readPicker(source: PickerSource): Promise<ReadConfig & { name?: string }> {
  if (source.kind === "export") return readExport(source.files, source.configPath, source.name);
  const subject = capitalised(source.name);
  if (source.kind === "markup") {
    const fragment = fragmentOfLink(source.text);
    return fragment ? { name: "the share link", ...(await unpackShare(fragment)) } : readEmbed(source.text, subject);
  }
  const read = readAnySize(source.text, subject);
  if (hasComments(source.text)) read.warnings.push("It has comments, which the editor does not keep.");
  return read;
}

async function readInput(input: Input, reader: ListReader): Promise<Source> {
  const { name } = input;
  const opened = await reader.open(input);
  if (opened.kind === "list" || opened.kind === "preview") return { kind: "list", name, warnings: [], reader };
  const read = await readPicker(opened);
  return { kind: "config", name, ...read, warnings: [...read.warnings, ...opened.warnings] };
}

export function readPasted(text: string, reader = new ListReader()): Promise<Source> {
  return readInput({ name: "the pasted text", content: text }, reader);
}

export async function readFile(file: File, reader = new ListReader()): Promise<Source> {
  // One byte past the limit is enough for the refusal.
  const buffer = await file
    .slice(0, MOST_UNPACKED_BYTES + 1)
    .arrayBuffer()
    .catch(() => {
      throw new Refusal(`${file.name} could not be read. It may be a folder, or have been moved.`);
    });
  return readInput({ name: file.name, content: new Uint8Array(buffer) }, reader);
}
