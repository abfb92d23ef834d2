import { count } from "../../../lists/wording.ts";
import { config, offerUndo } from "../document.ts";
import { editItems } from "../item-commands.ts";
import { revealItems, rows } from "../list-state.ts";
import { allIds, claimName } from "../naming.ts";
import { showToast } from "../toasts.ts";
import { mapItems } from "../tree-edits.ts";
import { isPeeking } from "../workspace.ts";
import { type PictureUse, scaleDown } from "./scale-down.ts";

async function readPicture(file: File, use: PictureUse): Promise<string | undefined> {
  try {
    return await scaleDown(file, use);
  } catch {
    showToast(`“${file.name}” is not a picture that this browser can read. Save it as JPEG, PNG, WebP or SVG.`, {
      tone: "error",
    });
  }
}

/** The items go by key, as they may be renamed or moved while the file is read. */
export async function uploadTo(keys: number[], use: PictureUse, file: File): Promise<void> {
  const url = await readPicture(file, use);
  if (!url) return;
  const ids = new Set(rows.value.filter((row) => keys.includes(row.key)).map((row) => row.id));
  const items = mapItems(config.peek().items, (item, id) => (ids.has(id) ? { ...item, [use]: url } : item));
  if (editItems(() => items) && use === "image") isPeeking.value = true;
}

function labelFor({ name }: File): string {
  const words =
    name
      .replace(/\.\w+$/, "")
      .replace(/[-_\s]+/g, " ")
      .trim() || "Picture";
  return (words.charAt(0).toUpperCase() + words.slice(1)).slice(0, 180);
}

/** Each picture goes to the item that its file is named after, or else becomes a new item. */
export async function addPictures(files: File[]): Promise<void> {
  const pictures: { label: string; image: string }[] = [];
  for (const file of files) {
    const image = await readPicture(file, "image");
    if (image) pictures.push({ label: labelFor(file), image });
  }
  const taken = allIds(config.peek().items);
  const images = new Map<string, string>();
  const added = pictures.flatMap(({ label, image }) => {
    const named = rows.value.find(
      ({ item, id }) => item.label.toLowerCase() === label.toLowerCase() && !images.has(id),
    );
    if (named) images.set(named.id, image);
    return named ? [] : { label: claimName(label, taken), image };
  });
  const items = mapItems(config.peek().items, (item, id) =>
    images.has(id) ? { ...item, image: images.get(id) } : item,
  );
  if (pictures.length === 0 || !editItems(() => [...items, ...added])) return;
  revealItems([...images.keys(), ...added.map(({ label }) => label)]);
  isPeeking.value = true;
  const parts = [
    images.size > 0 && `Gave ${count(images.size, "item")} a picture.`,
    added.length > 0 && `Added ${count(added.length, "item")}.`,
  ];
  offerUndo(parts.filter(Boolean).join(" "));
}
