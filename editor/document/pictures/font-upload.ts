import { computed } from "@preact/signals";
import { MAX_FILE_BYTES } from "../../../schema/limits.ts";
import { tryEdit } from "../checked-edit.ts";
import { config, offerUndo } from "../document.ts";
import { withValue } from "../paths.ts";
import { showToast } from "../toasts.ts";
import { readDataUrl } from "./scale-down.ts";

/** By a file's first four bytes, since systems give fonts many media types or none. */
const TYPES: Record<string, string> = {
  wOF2: "font/woff2",
  wOFF: "font/woff",
  OTTO: "font/otf",
  ttcf: "font/collection",
};

const font = computed(() => `${config.value.theme?.fontFamily} ${config.value.theme?.fontFile}`);

/** Undefined for a file that the browser would not take as a font. */
async function readFont(file: File): Promise<string | undefined> {
  try {
    const bytes = await file.arrayBuffer();
    const type = TYPES[new TextDecoder().decode(bytes.slice(0, 4))] ?? "font/ttf";
    const blob = new Blob([bytes], { type });
    await new FontFace("trial", bytes).load();
    return await readDataUrl(blob);
  } catch {
    return undefined;
  }
}

async function embedFont(file: File, isWanted: () => boolean): Promise<string | undefined> {
  // Base64 takes four bytes for three.
  if (file.size > MAX_FILE_BYTES * 0.75) return `“${file.name}” is too large for a picker. Use a WOFF2 subset of it.`;
  const url = await readFont(file);
  if (!url) return `“${file.name}” is not a font that this browser can read. Use a WOFF2, WOFF, TTF or OTF file.`;
  if (isWanted()) return tryEdit((now) => withValue(now, "theme.fontFile", url));
}

/** `isWanted` turns false once another picker has been opened. */
export async function uploadFont(file: File, isWanted: () => boolean): Promise<void> {
  const refusal = await embedFont(file, isWanted);
  if (!isWanted()) return;
  if (refusal) showToast(refusal, { tone: "error", until: font });
  else offerUndo(`The picker now uses “${file.name}”.`);
}
