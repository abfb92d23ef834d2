import { count } from "../../../lists/wording.ts";
import type { Config, Entry } from "../../../schema/types.ts";
import { config, offerUndo, replacement } from "../document.ts";
import { editItems } from "../item-commands.ts";
import { revealItems, rows } from "../list-state.ts";
import { allIds, claimName } from "../naming.ts";
import type { HeldPicker } from "../open-picker.ts";
import type { Row } from "../rows.ts";
import { sizeRefusal } from "../size-limit.ts";
import { dismissToast, showToast } from "../toasts.ts";
import { mapItems } from "../tree-edits.ts";
import { isPeeking } from "../workspace.ts";
import { labelOfFile, matchFiles } from "./file-names.ts";
import { type PictureUse, scaleDown } from "./scale-down.ts";
import { withPicture } from "./with-picture.ts";

async function readPicture(file: File, use: PictureUse): Promise<string | undefined> {
  try {
    return await scaleDown(file, use);
  } catch {
    showToast(`“${file.name}” is not a picture that this browser can read. Save it as JPEG, PNG, WebP or SVG.`, {
      tone: "error",
    });
  }
}

/** For a picker that was left while its pictures were read. */
async function editLeft(picker: HeldPicker, what: string, change: (items: Entry[]) => Entry[]): Promise<void> {
  let refusal: string | undefined;
  const edit = (now: Config): Config => {
    const next = { ...now, items: change(now.items) };
    refusal = sizeRefusal(next, now);
    return refusal ? now : next;
  };
  const open = await picker.change(edit).catch(() => undefined);
  if (open && !refusal)
    showToast(`Added ${what} to the picker that you left.`, { action: { label: "Go back", run: open } });
  else showToast(`Could not add ${what} to the picker that you left. ${refusal ?? "It is gone."}`, { tone: "error" });
}

export async function uploadTo(picker: HeldPicker, targets: Row[], use: PictureUse, file: File): Promise<void> {
  const work = replacement.peek();
  const url = await readPicture(file, use);
  if (!url) return;
  // Items may be renamed while the file is read. Their keys follow that, until the picker is left.
  const hasKeys = picker.isOpen() && work === replacement.peek();
  const keys = new Set(targets.map(({ key }) => key));
  const ids = new Set((hasKeys ? rows.peek().filter(({ key }) => keys.has(key)) : targets).map(({ id }) => id));
  const change = (items: Entry[]): Entry[] =>
    mapItems(items, (item, id) => (ids.has(id) ? withPicture(item, use, url) : item));
  if (!picker.isOpen()) await editLeft(picker, "the picture", change);
  else if (editItems(change) && use === "image") isPeeking.value = true;
}

/** Each picture goes to the item that its file is named after, or else becomes a new item. */
function placed(
  pictures: [name: string, image: string][],
  entries: Entry[],
): { items: Entry[]; given: string[]; added: string[] } {
  const names = pictures.map(([name]) => name);
  const ids = matchFiles(names, entries);
  const taken = allIds(entries);
  const added = pictures.flatMap(([name, image], at) =>
    ids[at] ? [] : { label: claimName(labelOfFile(name), taken), image },
  );
  const items = mapItems(entries, (item, id) => {
    const [, image] = pictures[ids.indexOf(id)] ?? [];
    return image ? withPicture(item, "image", image) : item;
  });
  return { items: [...items, ...added], given: ids.flatMap((id) => id ?? []), added: added.map(({ label }) => label) };
}

export async function addPictures(picker: HeldPicker, files: File[]): Promise<void> {
  const pictures: [name: string, image: string][] = [];
  let progress: number | undefined;
  for (const [at, file] of files.entries()) {
    if (files.length > 1) progress = showToast(`Reading picture ${at + 1} of ${files.length}…`);
    const image = await readPicture(file, "image");
    if (image) pictures.push([file.name, image]);
  }
  dismissToast(progress);
  if (pictures.length === 0) return;
  if (!picker.isOpen())
    return editLeft(picker, count(pictures.length, "picture"), (now) => placed(pictures, now).items);
  const { items, given, added } = placed(pictures, config.peek().items);
  if (!editItems(() => items)) return;
  revealItems([...given, ...added]);
  isPeeking.value = true;
  const parts = [
    given.length > 0 && `Gave ${count(given.length, "item")} a picture.`,
    added.length > 0 && `Added ${count(added.length, "item")}.`,
  ];
  offerUndo(parts.filter(Boolean).join(" "));
}
