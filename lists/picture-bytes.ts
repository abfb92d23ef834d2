/** A picture or a font. */
export interface Picture {
  type: string;
  bytes: Uint8Array;
}

const TYPES: Record<string, string> = {
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  webp: "image/webp",
  gif: "image/gif",
  avif: "image/avif",
  svg: "image/svg+xml",
  bmp: "image/bmp",
  ico: "image/x-icon",
  woff2: "font/woff2",
  woff: "font/woff",
  ttf: "font/ttf",
  otf: "font/otf",
  ttc: "font/collection",
};

const FONT_SIGNATURES: Record<string, string> = {
  wOF2: "font/woff2",
  wOFF: "font/woff",
  OTTO: "font/otf",
  ttcf: "font/collection",
  true: "font/ttf",
  "\0\x01\0\0": "font/ttf",
};

/** By its first four bytes, since servers give fonts many media types or none. Undefined for what is no font. */
export function typeOfFont(bytes: Uint8Array): string | undefined {
  return FONT_SIGNATURES[String.fromCharCode(...bytes.subarray(0, 4))];
}

export function typeOfPath(path: string): string | undefined {
  const extension = /\.(\w+)(?:[?#]|$)/.exec(path)?.[1]?.toLowerCase() ?? "";
  return Object.hasOwn(TYPES, extension) ? TYPES[extension] : undefined;
}

export function extensionOf(type: string): string | undefined {
  return Object.keys(TYPES).find((extension) => TYPES[extension] === type);
}

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  // In pieces, because a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 0x4000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x4000));
  return btoa(binary);
}

export function toDataUrl({ type, bytes }: Picture): string {
  return `data:${type};base64,${toBase64(bytes)}`;
}
