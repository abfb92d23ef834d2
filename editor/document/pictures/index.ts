// What the rest of the editor knows of uploads. The work itself loads with the first file.
import { replacement } from "../document.ts";
import { rows } from "../list-state.ts";
import { type HeldPicker, keeper } from "../open-picker.ts";
import { withPart } from "../with-part.ts";
import type { PictureUse } from "./scale-down.ts";

export const FONT_ENDINGS = [".woff2", ".woff", ".ttf", ".otf"];

export function isFontFile({ name }: File): boolean {
  return FONT_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
}

export function uploadFont(file: File): Promise<void> {
  const work = replacement.peek();
  return withPart(import("./font-upload.ts"), (part) => part.uploadFont(file, () => work === replacement.peek()));
}

/** A file or a host page holds one picker, which is gone once other work has taken its place. */
function holdOpen(): HeldPicker {
  const work = replacement.peek();
  return keeper.peek()?.holdOpen() ?? { isOpen: () => work === replacement.peek(), change: async () => undefined };
}

export function uploadTo(keys: number[], use: PictureUse, file: File): Promise<void> {
  const [picker, targets] = [holdOpen(), rows.peek().filter(({ key }) => keys.includes(key))];
  return withPart(import("./upload.ts"), (part) => part.uploadTo(picker, targets, use, file));
}

export function addPictures(files: File[]): Promise<void> {
  const picker = holdOpen();
  return withPart(import("./upload.ts"), (part) => part.addPictures(picker, files));
}
