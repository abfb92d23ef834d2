// The one-paste snippet for a builder whose code block is too small for it: compressed, and cut into parts.
import { gunzipSync, gzipSync, strFromU8, strToU8 } from "fflate";
import { toBase64 } from "../lists/picture-bytes.ts";
import { Refusal } from "../lists/refusal.ts";
import { MAX_FILE_BYTES } from "../schema/limits.ts";
import type { Config } from "../schema/types.ts";
import { compactJson } from "./compact-json.ts";
import { fitScript, isFittable, type Script } from "./fit.ts";
import { hashOf } from "./hash.ts";
import { withHeadline } from "./headline.ts";
import {
  aroundCode,
  type CodeForm,
  type ElementOptions,
  featuresAttribute,
  featuresIn,
  tieAttributes,
} from "./snippet.ts";

/** Builders count line ends and their own wrappers in ways that they do not state. */
const SPARE = 300;
/** More blocks than this are no way to put a picker on a page. */
export const MOST_PARTS = 12;
/** Between the script and the config, where both are packed. Base64 has no such sign. */
const DIVIDER = ".";

// The scripts below have no <, & or {{ for a builder to rewrite.

/** Waits for the page's other blocks, which some builders add one by one after it has loaded. */
const waitUntil = (isThere: string): string => `
if (!${isThere}) if (document.readyState == "loading") await new Promise(go => addEventListener("DOMContentLoaded", go));
if (!${isThere}) await new Promise(go => setTimeout(go, 1500));`;

const FIND = `const find = at => document.querySelector('[data-bubble-picker-part="' + id + '-' + at + '"]');`;

/** In every part but the last, which cannot say that it is missing. */
const lookout = (id: string, last: number): string => `<script>(async (tag, id) => {
${FIND}${waitUntil(`find(${last})`)}
if (!find(${last})) if (!self[id]) tag.after(self[id] = "This picker cannot be shown: part ${last} of its code is missing.");
})(document.currentScript, "${id}")</script>`;

/** Finds the pieces, wherever they were pasted, and becomes the plain one-paste tag. */
const unpacker = (id: string, parts: number): string => `(async (tag, id) => {
${FIND}
const all = () => Array.from({ length: ${parts} }, (_, at) => find(at + 1)?.text);${waitUntil("all().every(Boolean)")}
const script = document.createElement("script"), texts = all(), missing = texts.indexOf(undefined) + 1;
const unpack = text => new Response(new Blob([Uint8Array.from(atob(text), sign => sign.charCodeAt())]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
Object.assign(script.dataset, tag.dataset);
try {
if (missing) throw missing;
const [code, config] = await Promise.all(texts.join("").split("${DIVIDER}").map(unpack));
script.text = code;
if (config) script.dataset.config = config;
} catch {
return tag.after("This picker cannot be shown: " + (missing ? "part " + missing + " of its code is missing." : self.DecompressionStream ? "its code is cut short. Paste each part again." : "it needs a newer browser."));
}
script.nonce = tag.nonce;
tag.replaceWith(script);
})(document.currentScript, "${id}")`;

const pack = (text: string): string => toBase64(gzipSync(strToU8(text), { level: 9, mtime: 0 }));

const pieceOf = (id: string, number: number, text: string): string =>
  `<script type="text/plain" data-bubble-picker-part="${id}-${number}">${text}</script>`;

/** `finish` writes the picker around the unpacker. It stands in the last part, which is where the picker shows. */
function cut(packed: string, limit: number, finish: (code: string) => string): string[] | null {
  const base = `bp${hashOf(`${limit}${finish("")}${packed}`)}`;
  const wrapper = pieceOf(`${base}of99`, 99, "").length + 1;
  const room = limit - SPARE - wrapper - lookout(`${base}of99`, 99).length;
  const lastRoom = limit - SPARE - wrapper - finish(unpacker(`${base}of99`, 99)).length;
  if (room < 1 || lastRoom < 1) return null;
  const before = Math.max(Math.ceil((packed.length - lastRoom) / room), 0);
  const total = before + 1;
  if (total > MOST_PARTS) return null;
  const id = `${base}of${total}`;
  // The last piece is never empty, so that it cannot be taken for a missing one.
  const end = Math.min(before * room, packed.length - 1);
  const parts = Array.from({ length: before }, (_, at) => {
    const piece = packed.slice(at * room, Math.min((at + 1) * room, end));
    return `${pieceOf(id, at + 1, piece)}\n${lookout(id, total)}`;
  });
  return [...parts, `${pieceOf(id, total, packed.slice(end))}\n${finish(unpacker(id, total))}`];
}

export interface Packed {
  parts: string[];
  /** The form that fitted, which may be a plainer one than was asked for. */
  form: CodeForm;
}

/** Texts of at most `limit` characters that together are the picker, or null where that takes too many. */
export function makePackedParts(
  script: Script,
  config: Config,
  options: ElementOptions,
  limit: number,
  wanted: CodeForm = "tag",
): Packed | null {
  const isFitted = isFittable(script);
  const packedFor = (form: CodeForm): string => pack(fitScript(script, featuresIn(form, config, options)));
  for (const form of new Set<CodeForm>([wanted, wanted === "element" ? wanted : "tag"])) {
    const parts = cut(packedFor(form), limit, (start) => aroundCode(form, start, config, { ...options, isFitted }));
    if (parts) return { parts, form };
  }
  const both = packedFor("tag") + DIVIDER + pack(compactJson(config));
  const marks = tieAttributes(options) + featuresAttribute(featuresIn("tag", config, options), isFitted);
  const parts = cut(both, limit, (start) => withHeadline(config, `<script${marks}>${start}</script>`));
  return parts && { parts, form: "tag" };
}

/**
 * The JSON of a config that was cut into parts, from a text that holds them in any order. Null where the text has no
 * such parts, or they hold only the script. It throws a Refusal where a part is missing or damaged.
 */
export function configOfParts(html: string): string | null {
  const found = [...html.matchAll(/data-bubble-picker-part="(\w+of(\d+))-(\d+)">([^<]*)/g)];
  const [, id, total = "0"] = found[0] ?? [];
  if (!id) return null;
  const pieces = new Map(
    found.filter((piece) => piece[1] === id).map(([, , , number, text]) => [Number(number), text]),
  );
  const numbers = Array.from({ length: Math.min(Number(total), MOST_PARTS) }, (_, at) => at + 1);
  const missing = numbers.filter((number) => !pieces.has(number));
  if (missing.length > 0) {
    const names = new Intl.ListFormat("en-GB").format(missing.map(String));
    throw new Refusal(
      `This code has ${total} parts, and lacks part ${names}. Paste all of them together, one under the other.`,
    );
  }
  const [, config] = numbers
    .map((number) => pieces.get(number))
    .join("")
    .split(DIVIDER);
  if (!config) return null;
  try {
    const bytes = Uint8Array.from(atob(config), (sign) => sign.charCodeAt(0));
    // Gzip ends with the length of what it holds.
    if (new DataView(bytes.buffer).getUint32(bytes.length - 4, true) > MAX_FILE_BYTES) throw new RangeError();
    return strFromU8(gunzipSync(bytes));
  } catch {
    throw new Refusal("A part of this code is cut short. Copy each part again.");
  }
}
