import { decodeText } from "../../../schema/decode.ts";
import { isSection, MAX_BASES, merge } from "../../../schema/extend.ts";
import { walkItems } from "../../../schema/items.ts";
import { parseJson } from "../../../schema/parse.ts";
import { readConfig } from "../../../schema/read.ts";
import type { Config } from "../../../schema/types.ts";
import { isIconUrl } from "../../../schema/urls.ts";
import { download } from "../../core/load/download.ts";

/** A config merged with its bases, and not yet checked. `file` is its address. It rejects with the reason in words. */
export async function inherit(own: Config, file: string, request: AbortController, depth = 0): Promise<Config> {
  if (own.extends === undefined) return own;
  if (depth >= MAX_BASES) throw `${own.extends}: bases form a circle, or are over the limit of ${MAX_BASES}`;
  const address = new URL(own.extends, file).href;
  const result = await download(address, request);
  if (!("bytes" in result)) throw `${address} could not be loaded: ${result.failure}`;
  const { bytes, url } = result;
  const base = parseJson(decodeText(bytes)).value as Config;
  if (!isSection(base)) throw `${address}: ${readConfig(bytes).problems[0]?.message}`;
  const { theme, source } = base;
  const resolve = (relative: string): string => new URL(relative, url).href;
  if (theme?.fontFile) theme.fontFile = resolve(theme.fontFile);
  if (source?.url) source.url = resolve(source.url);
  walkItems(base.items ?? [], (item) => {
    if (item.image) item.image = resolve(item.image);
    if (item.icon && isIconUrl(item.icon)) item.icon = resolve(item.icon);
  });
  const merged = merge(await inherit(base, url, request, depth + 1), own) as Config;
  delete merged.extends;
  return merged;
}
