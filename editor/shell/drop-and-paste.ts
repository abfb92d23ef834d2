import { signal } from "@preact/signals";
import { takeIfBackup } from "../document/backup-file.ts";
import { pickedRows, revealItems } from "../document/list-state.ts";
import { addPictures, isFontFile, uploadFont, uploadTo } from "../document/pictures/index.ts";
import type { Row } from "../document/rows.ts";
import { importFiles, importText } from "../import/index.tsx";
import { rowAt } from "../items/item-list.tsx";
import { rowOfBubbleAt } from "../preview/edit-gestures.ts";

/** What a drop would do, while files are dragged over the editor. */
export const dropHint = signal("");

const isPicture = ({ type }: { type: string }): boolean => type.startsWith("image/");

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** The items that one picture would go to: those of the inspector, a row, or a bubble. */
function targetsOf(event: DragEvent): Row[] {
  if (isWithin(event, ".inspector")) return pickedRows.value;
  const row = isWithin(event, ".page") ? rowOfBubbleAt(event) : rowAt(event).row;
  return row ? [row] : [];
}

const slotOf = (event: Event): "icon" | "image" => (isWithin(event, '[data-option="item.icon"]') ? "icon" : "image");

async function importOrRestore(files: File[]): Promise<void> {
  if (!(await takeIfBackup(files[0] as File))) importFiles(files);
}

function receive(files: File[], event: Event, targets: Row[]): void {
  const pictures = files.filter(isPicture);
  const [only] = pictures;
  const [first] = files;
  if (first && files.length === 1 && isFontFile(first)) uploadFont(first);
  else if (pictures.length < files.length) importOrRestore(files);
  else if (only && pictures.length === 1 && targets.length > 0) {
    const keys = targets.map((row) => row.key);
    revealItems(targets.map((row) => row.id));
    uploadTo(keys, slotOf(event), only);
  } else addPictures(pictures);
}

function onDragOver(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  // Without this, the browser would leave the editor to show the file.
  event.preventDefault();
  if (isWithin(event, "dialog")) return;
  const dragged = [...event.dataTransfer.items];
  const [first, second] = dragged.length === 1 ? targetsOf(event) : [];
  const whose = second ? "the selected items" : `“${first?.item.label}”`;
  if (dragged.length === 0 || !dragged.every(isPicture)) dropHint.value = "Drop to import";
  else dropHint.value = first ? `Drop to set the ${slotOf(event)} of ${whose}` : "Drop to add as items";
}

function onDrop(event: DragEvent): void {
  dropHint.value = "";
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  if (!isWithin(event, "dialog")) receive(files, event, targetsOf(event));
}

function onPaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const files = [...(event.clipboardData?.files ?? [])];
  const isInField = isWithin(event, "input[type=text], input[type=search], textarea, [contenteditable]");
  // A spreadsheet copies a picture of its cells beside their text; a file manager copies a file's name beside the file.
  const isFileName = files.some(({ name }) => text.includes(name));
  if (files.length > 0 && (!text.trim() || isFileName)) receive(files, event, pickedRows.value);
  else if (text.trim() && !isInField) importText(text);
  else return;
  event.preventDefault();
}

export function listenForDropsAndPastes(): void {
  addEventListener("dragover", onDragOver);
  addEventListener("drop", onDrop);
  addEventListener("paste", onPaste);
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) dropHint.value = "";
  });
}
