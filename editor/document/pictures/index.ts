// What the rest of the editor knows of uploads. The work itself loads with the first file.
import { replacement } from "../document.ts";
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

export function uploadTo(keys: number[], use: PictureUse, file: File): Promise<void> {
  return withPart(import("./upload.ts"), (part) => part.uploadTo(keys, use, file));
}

export function addPictures(files: File[]): Promise<void> {
  return withPart(import("./upload.ts"), (part) => part.addPictures(files));
}
