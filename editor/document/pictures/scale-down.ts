export type PictureUse = "image" | "icon";

/** An image is cropped to its short side, and 640 px fills a large bubble on a sharp screen. */
const LIMITS: Record<PictureUse, { short: number; long: number }> = {
  image: { short: 640, long: 1600 },
  icon: { short: 192, long: 192 },
};
const LARGEST_KEPT_SVG = 100_000;
const QUALITY = 0.84;

export function scaledSize(width: number, height: number, use: PictureUse, mayGrow = false): [number, number] {
  const { short, long } = LIMITS[use];
  const factor = Math.min(mayGrow ? Infinity : 1, short / Math.min(width, height), long / Math.max(width, height));
  return [Math.max(1, Math.round(width * factor)), Math.max(1, Math.round(height * factor))];
}

export function readDataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** A data URL, which keeps any transparency. */
export function encodePicture(context: CanvasRenderingContext2D, quality: number): string {
  const { canvas } = context;
  const webp = canvas.toDataURL("image/webp", quality);
  if (webp.startsWith("data:image/webp")) return webp;
  // A browser without a WebP encoder gives PNG, which is heavy for a photo.
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  const isOpaque = data.every((byte, index) => index % 4 < 3 || byte === 255);
  return isOpaque ? canvas.toDataURL("image/jpeg", quality) : webp;
}

/** A data URL of the file: upright, no larger than a bubble needs, and without a photo's place and date. */
export async function scaleDown(file: File, use: PictureUse): Promise<string> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    const isVector = file.type === "image/svg+xml";
    if (isVector && file.size <= LARGEST_KEPT_SVG) return await readDataUrl(file);
    const [width, height] = scaledSize(image.naturalWidth || 300, image.naturalHeight || 300, use, isVector);
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, width, height);
    return encodePicture(context, QUALITY);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
