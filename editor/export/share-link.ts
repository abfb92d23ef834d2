// A share link ends in #share=VERSION.PAYLOAD. In version 1 the payload is the config's JSON as UTF-8, compressed
// with zlib (whose checksum tells damage) and written in base64url. Links are kept for ever: add versions, change none.

import { toBase64 } from "../../lists/picture-bytes.ts";
import { Refusal } from "../../lists/refusal.ts";
import { compactJson } from "../../markup/compact-json.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import type { Config } from "../../schema/types.ts";
import { readBounded } from "../document/bounded-read.ts";
import { type ReadConfig, readOrRefuse } from "../document/config-reading.ts";

const VERSION = 1;
/** Some chat and mail programs cut longer links. */
export const SAFE_LINK_LENGTH = 2000;
/** Room for some twenty photos. The editor offers no longer link, though it opens one. */
export const MOST_LINK_LENGTH = 500_000;

// A browser inflates each piece whole, up to a thousandfold, before the limit can be checked.
const PIECE_BYTES = 1024;

const DAMAGED =
  "This share link is damaged, most likely cut short on its way. Ask for it again, or for the picker as a JSON file.";

function needCompression(): void {
  if (!("CompressionStream" in globalThis)) throw new Refusal("Share links need a newer browser, such as Safari 16.4.");
}

/** The fragment of a share link, when that is all of `text`. Mail programs wrap long links, so line ends may be in it. */
export function fragmentOfLink(text: string): string | null {
  return /^<?(?:https?|file):\/\/[^\s#]*(#share=[^\t ,;]*)$/.exec(text.trim())?.[1] ?? null;
}

/** The fragment, with its #, that carries `config`. */
export async function packShare(config: Config): Promise<string> {
  needCompression();
  const packed = new Blob([compactJson(config)]).stream().pipeThrough(new CompressionStream("deflate"));
  const base64 = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return `#share=${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function inflate(payload: string): Promise<Uint8Array | null> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at >= binary.length) return controller.close();
      controller.enqueue(Uint8Array.from(binary.slice(at, at + PIECE_BYTES), (byte) => byte.charCodeAt(0)));
      at += PIECE_BYTES;
    },
  });
  return readBounded(pieces.pipeThrough(new DecompressionStream("deflate")), MAX_FILE_BYTES);
}

export async function unpackShare(fragment: string): Promise<ReadConfig> {
  // What follows the payload, such as a sentence's full stop or a tracker's parameter, is not ours.
  const [, version, payload = ""] = /^#share=(\d+)\.([\w-]*)/.exec(fragment.replace(/\s|%0[AD]|%20/gi, "")) ?? [];
  if (Number(version) > VERSION) {
    throw new Refusal("This share link is from a newer Bubble Picker. Open it in the editor that made it.");
  }
  if (Number(version) !== VERSION) throw new Refusal(DAMAGED);
  needCompression();
  let bytes: Uint8Array | null;
  try {
    bytes = await inflate(payload);
  } catch {
    throw new Refusal(DAMAGED);
  }
  if (bytes?.length === 0) throw new Refusal(DAMAGED);
  if (!bytes) throw new Refusal("This share link unpacks to more than the limit of 20 MB, so it is not opened.");
  return readOrRefuse(bytes, "The picker in this share link");
}
