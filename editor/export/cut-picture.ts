import { encodePicture } from "../document/pictures/scale-down.ts";
import type { Cut } from "./picture-cuts.ts";

/** The characters that a picture may take in a chosen bubble of ordinary size. A larger one gets more, by its area. */
const MOST_CHARACTERS = 19_500;
const ORDINARY_SIZE = 208;

/** Device pixels for each CSS pixel, and the encoder's quality. A busy photo gives up both until it is light enough. */
const STEPS = [
  [2, 0.8],
  [2, 0.65],
  [1.7, 0.6],
  [1.4, 0.55],
  [1.1, 0.5],
  [0.8, 0.5],
  [0.5, 0.5],
] as const;
const SHARP_STEPS = [[3, 0.9]] as const;

/** The left, top, width and height of what shows: as in a bubble, the square is as near to the focus as edges allow. */
export function cropOf(width: number, height: number, focus: Cut["focus"]): [number, number, number, number] {
  if (!focus) return [0, 0, width, height];
  const side = Math.min(width, height);
  const start = (length: number, share = 0.5): number =>
    Math.max(Math.min(share * length - side / 2, length - side), 0);
  return [start(width, focus[0]), start(height, focus[1]), side, side];
}

/** A data URL of the pixels that show. It is the upload itself where that is as light, or cannot be read. */
export async function cutPicture({ url, size, focus }: Cut, isSharp: boolean): Promise<string> {
  const image = Object.assign(new Image(), { src: url });
  if (
    !(await image.decode().then(
      () => image.naturalWidth,
      () => 0,
    ))
  )
    return url;
  const [left, top, width, height] = cropOf(image.naturalWidth, image.naturalHeight, focus);
  const most = isSharp ? Infinity : MOST_CHARACTERS * Math.max(size / ORDINARY_SIZE, 1) ** 2;
  const isUncropped = width === image.naturalWidth && height === image.naturalHeight;
  let cut = url;
  for (const [density, quality] of isSharp ? SHARP_STEPS : STEPS) {
    const scale = Math.min((size * density) / Math.max(width, height), 1);
    // A picture that was exported and imported again loses nothing a second time.
    if (isUncropped && scale === 1 && url.length <= most) return url;
    const canvas = document.createElement("canvas");
    canvas.width = Math.ceil(width * scale - 0.01) || 1;
    canvas.height = Math.ceil(height * scale - 0.01) || 1;
    const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.imageSmoothingQuality = "high";
    context.drawImage(image, left, top, width, height, 0, 0, canvas.width, canvas.height);
    cut = encodePicture(context, quality);
    if (cut.length <= most) break;
  }
  return cut.length < url.length ? cut : url;
}
