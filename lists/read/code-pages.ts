import { decodeText } from "../../schema/decode.ts";

/** In order of likelihood, for a file too short to tell. */
export const CODE_PAGES = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Mac Roman",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  "iso-8859-2": "Central European (ISO)",
  "windows-874": "Thai",
  "koi8-r": "Cyrillic (KOI8)",
  "euc-jp": "Japanese (EUC)",
  "utf-8": "Unicode",
} as const;

export type CodePage = keyof typeof CODE_PAGES;

export interface CodePageTrial {
  codePage: CodePage;
  /** A few words as they read in this code page, so that a person can pick the right one by eye. */
  sample: string;
}

export function decodeAs(bytes: Uint8Array, codePage: CodePage): string {
  // The shared decoder has its own table for this one, because Node's reads it as Latin-1.
  return codePage === "windows-1252" ? decodeText(bytes) : new TextDecoder(codePage).decode(bytes);
}
