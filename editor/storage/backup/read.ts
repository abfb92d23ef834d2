// Reads a backup file, which may have been cut short, changed by hand or written by a later release.

import { Refusal } from "../../../lists/refusal.ts";
import { decodeText } from "../../../schema/decode.ts";
import { BACKUP_KIND } from "../../document/backup-file.ts";
import { tidyName } from "../../document/picker-names.ts";
import { isObject, type UncheckedContent } from "../content.ts";
import { FORMAT } from "../database.ts";
import { unpack } from "../packing.ts";

export interface BackedUpVersion {
  reason: string;
  savedAt: number;
  content: UncheckedContent;
}

export interface BackedUpPicker {
  /** Empty where the file has none that can be used. */
  id: string;
  revision: string;
  name: string;
  savedAt: number;
  deletedAt: number | undefined;
  content: UncheckedContent;
  versions: BackedUpVersion[];
}

export interface BackedUp {
  pickers: BackedUpPicker[];
  looks: unknown[];
  /** How many uploads are named but absent. */
  missingUploads: number;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fieldsOf = (value: unknown): Record<string, unknown> => (isObject(value) ? value : { config: value });
const textOf = (value: unknown): string => (typeof value === "string" ? value : "");
const idOf = (value: unknown): string => /^\w{1,40}$/.exec(textOf(value))?.[0] ?? "";
const timeOf = (value: unknown): number | undefined =>
  typeof value === "number" && !Number.isNaN(new Date(value).getTime()) ? value : undefined;

function parse(bytes: Uint8Array, fileName: string): Record<string, unknown> {
  const text = decodeText(bytes);
  const notBackup = `“${fileName}” is not a backup of My pickers. To open one picker or a list, use Import.`;
  let backup: unknown;
  try {
    backup = JSON.parse(text);
  } catch (error) {
    if (!text.includes(BACKUP_KIND)) throw new Refusal(notBackup);
    throw new Refusal(`“${fileName}” is cut short or damaged. Use the file as it was downloaded.`, [
      (error as Error).message,
    ]);
  }
  if (!isObject(backup) || backup.kind !== BACKUP_KIND) throw new Refusal(notBackup);
  if (Number(backup.format) > FORMAT)
    throw new Refusal(`“${fileName}” is from a newer editor. Update this one to restore it.`);
  if (!Array.isArray(backup.pickers)) throw new Refusal(`“${fileName}” is damaged: it has no list of "pickers".`);
  return backup;
}

export function readBackup(bytes: Uint8Array, fileName: string): BackedUp {
  const backup = parse(bytes, fileName);
  const uploads = isObject(backup.uploads) ? backup.uploads : {};
  const missing = new Set<string>();
  const unpacked = <Value>(value: Value): Value =>
    unpack(JSON.stringify(value), (key) => textOf(uploads[key]) || void missing.add(key));

  function toVersion(entry: unknown): BackedUpVersion {
    const { reason, savedAt, config, notes } = fieldsOf(entry);
    const content = unpacked({ config, notes });
    return { reason: textOf(reason) || "An earlier version", savedAt: timeOf(savedAt) ?? Date.now(), content };
  }

  function toPicker(entry: unknown): BackedUpPicker {
    const { id, revision, name, deletedAt, versions } = fieldsOf(entry);
    const { savedAt, content } = toVersion(entry);
    return {
      id: idOf(id),
      revision: idOf(revision),
      name: tidyName(textOf(name)),
      savedAt,
      deletedAt: timeOf(deletedAt),
      content,
      versions: listOf(versions).map(toVersion),
    };
  }

  const [pickers, looks] = [listOf(backup.pickers).map(toPicker), unpacked(listOf(backup.looks))];
  return { pickers, looks, missingUploads: missing.size };
}
