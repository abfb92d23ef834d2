import { extensionOf, type Picture, typeOfFont, typeOfPath } from "../../lists/picture-bytes.ts";
import { filesOf } from "../../schema/config-pictures.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import type { Config } from "../../schema/types.ts";
import { readBounded } from "../document/bounded-read.ts";
import { previewUrl } from "../document/file-session.ts";

const PATIENCE_MS = 15_000;
const AT_ONCE = 6;

function typeOfPicture(response: Response, url: string): string | undefined {
  const stated = response.headers.get("content-type")?.split(";")[0]?.trim().toLowerCase() ?? "";
  return extensionOf(stated) ? stated : stated === "text/html" ? undefined : typeOfPath(url);
}

async function fetchFile(url: string, isFont: boolean): Promise<Picture | null> {
  try {
    const response = await fetch(previewUrl(url), { signal: AbortSignal.timeout(PATIENCE_MS) });
    const bytes = response.ok && response.body ? await readBounded(response.body, MAX_FILE_BYTES) : null;
    const type = bytes?.length && (isFont ? typeOfFont(bytes) : typeOfPicture(response, url));
    return type ? { type, bytes } : null;
  } catch {
    return null;
  }
}

/** The pictures and the font that can be had, by their address in the config. */
export async function fetchFiles(config: Config, signal?: AbortSignal): Promise<Map<string, Picture>> {
  const files = new Map<string, Picture>();
  const queue = filesOf(config).keys();
  const work = async (): Promise<void> => {
    for (const url of queue) {
      if (signal?.aborted) return;
      const file = await fetchFile(url, url === config.theme?.fontFile);
      if (file) files.set(url, file);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return files;
}
