import { PNG } from "pngjs";

export const plainSvg = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="${color}"/></svg>`;
export const plainImage = (color) => `data:image/svg+xml,${encodeURIComponent(plainSvg(color))}`;

/** The test card is a square of these quarters, in reading order, between magenta wings that a crop must cut off. */
export const QUARTERS = ["red", "lime", "blue", "yellow"];

/** Near the middle and near the rim, so that a stretched, shrunk or turned picture fails. */
export function quartersIn(shot, bubble) {
  return QUARTERS.map((_, index) => {
    const [across, down] = [index % 2 ? 1 : -1, index > 1 ? 1 : -1];
    const [inner, outer] = [
      shot.colorIn(bubble, across * 0.2, down * 0.5),
      shot.colorIn(bubble, across * 0.8, down * 0.3),
    ];
    return inner === outer ? inner : `${inner} and ${outer}`;
  });
}

export function svgCard(attributes = "") {
  const quarters = QUARTERS.map((color, at) => `<path d="M${1 + (at % 2)} ${at >> 1}h1v1h-1z" fill="${color}"/>`);
  const wings = '<path d="M0 0h4v2H0z" fill="magenta"/>';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2" ${attributes}>${wings}${quarters.join("")}</svg>`;
}

/** An EXIF segment whose one tag says: turn a quarter clockwise to show. */
const TURN_TAG = Buffer.from("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000", "hex");

/** With `turned`, the pixels are stored on their side, as a phone stores a photo. */
export async function jpegCard(page, width, height, turned = false) {
  const draw = ([width, height, turned, colors]) => {
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = turned ? [height, width] : [width, height];
    const context = canvas.getContext("2d", { willReadFrequently: true });
    context.fillStyle = "magenta";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.translate(canvas.width / 2, canvas.height / 2);
    context.rotate(turned ? -Math.PI / 2 : 0);
    context.scale(height / 2, height / 2);
    for (const [at, color] of colors.entries()) {
      context.fillStyle = color;
      context.fillRect((at % 2) - 1, (at >> 1) - 1, 1, 1);
    }
    return canvas.toDataURL("image/jpeg").split(",")[1];
  };
  const bytes = Buffer.from(await page.evaluate(draw, [width, height, turned, QUARTERS]), "base64");
  return turned ? Buffer.concat([bytes.subarray(0, 2), TURN_TAG, bytes.subarray(2)]) : bytes;
}

/** Black and white squares, this many to a side. */
export function checkerImage(count) {
  const pattern = `<pattern id="p" width="2" height="2" patternUnits="userSpaceOnUse"><path d="M0 0h2v2H0z" fill="white"/><path d="M0 0h1v2h1V1H0z"/></pattern>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${count} ${count}">${pattern}<rect width="100%" height="100%" fill="url(#p)"/></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** A PNG of upright black and white stripes, a pixel wide. Scaled down well, it is an even grey. */
export function stripedPng(size) {
  const png = new PNG({ width: size, height: size });
  png.data.fill(Buffer.from([0, 0, 0, 255, 255, 255, 255, 255]));
  return PNG.sync.write(png);
}

/** Stands in for a photo, and is as hard to compress as a busy one: blotches of every size. */
export async function busyPhoto(page, seed, width = 1134, height = 638) {
  const draw = ([seed, width, height]) => {
    const random = () => {
      seed = (seed * 48271 + 11) % 2147483647;
      return seed / 2147483647;
    };
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    for (let count = 0; count < 6000; count++) {
      const side = 2 + 2000 / (count + 1) ** 0.65;
      context.fillStyle = `hsl(${random() * 360} 50% ${random() * 100}% / 0.6)`;
      context.fillRect(random() * width - side / 2, random() * height - side / 2, side, side * random() * 2);
    }
    return canvas.toDataURL("image/jpeg").split(",")[1];
  };
  return Buffer.from(await page.evaluate(draw, [seed, width, height]), "base64");
}

/** Drops files, given as a name and bytes each, on a point of the window. */
export function dropFiles(page, { x, y }, files) {
  const drop = ([clientX, clientY, files]) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of files) {
      const type = name.endsWith(".svg") ? "image/svg+xml" : "image/jpeg";
      dataTransfer.items.add(new File([Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0))], name, { type }));
    }
    const event = new DragEvent("drop", { dataTransfer, clientX, clientY, bubbles: true, cancelable: true });
    document.elementFromPoint(clientX, clientY).dispatchEvent(event);
  };
  return page.evaluate(drop, [x, y, files.map(([name, bytes]) => [name, Buffer.from(bytes).toString("base64")])]);
}

export const sizeOfPicture = (page, url) =>
  page.evaluate(async (url) => {
    const { width, height } = await createImageBitmap(await (await fetch(url)).blob());
    return [width, height];
  }, url);
