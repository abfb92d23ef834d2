import { Refusal } from "../../lists/refusal.ts";
import { byteSize, count } from "../../lists/wording.ts";
import { type BackedUp, readBackup } from "../storage/backup/read.ts";
import { type Restored, restoreBackup } from "../storage/backup/restore.ts";
import { writeBackup } from "../storage/backup/write.ts";
import { failureText } from "../storage/failure.ts";
import { download } from "../ui/download.ts";
import { type Message, message } from "./messages.tsx";

const withLooks = (pickers: number, looks: number): string =>
  count(pickers, "picker") + (looks > 0 ? ` and ${count(looks, "look")}` : "");

function today(): string {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((part) => `${part}`.padStart(2, "0")).join("-");
}

export async function backUp(): Promise<void> {
  message.value = { tone: "info", text: "Making the backup…" };
  const { files, pickerCount, lookCount } = await writeBackup();
  if (pickerCount + lookCount === 0)
    throw new Refusal("There is nothing to back up yet. A picker is saved once you edit it.");
  for (const [index, file] of files.entries()) {
    download(`my-pickers-${today()}${files.length > 1 ? `-part-${index + 1}` : ""}.json`, file);
  }
  const size = byteSize(files.reduce((sum, file) => sum + file.size, 0));
  const text = `The backup holds ${withLooks(pickerCount, lookCount)}, in ${count(files.length, "file")} of ${size}.`;
  message.value = { tone: "success", text };
}

function reportOf(restored: Restored, { pickers, missingUploads }: BackedUp): Message {
  const { added, present, copies, unreadable, looks, unreadableLooks, failure } = restored;
  const faults = [
    unreadable > 0 && `${count(unreadable, "picker")} cannot be opened by this editor, but can be downloaded.`,
    unreadableLooks > 0 && `Left out ${count(unreadableLooks, "look")} that this editor cannot read.`,
    missingUploads > 0 && `The file lacks ${count(missingUploads, "upload")}.`,
    failure && `Left out ${count(pickers.length - added - present, "picker")}. ${failureText(failure)}`,
  ].filter(Boolean);
  const news = [
    `Restored ${withLooks(added, looks)}.`,
    present > 0 && `${count(present, "picker")} ${present === 1 ? "was" : "were"} here already.`,
    copies > 0 && "Where a picker differs from the one here, both are kept, and the backup’s is marked “from backup”.",
  ].filter(Boolean);
  return { tone: faults.length > 0 ? "warning" : "success", text: [...news, ...faults].join(" ") };
}

export async function restore(file: File): Promise<void> {
  message.value = { tone: "info", text: `Restoring “${file.name}”…` };
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(`“${file.name}” could not be read. Choose it again.`);
  });
  const backup = readBackup(new Uint8Array(bytes), file.name);
  message.value = reportOf(await restoreBackup(backup), backup);
}
