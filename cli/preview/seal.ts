// A config for a page that sends, stores and fetches nothing.
import { realpathSync, statSync } from "node:fs";
import { toDataUrl } from "../../lists/picture-bytes.ts";
import { count, listed } from "../../lists/wording.ts";
import { MAX_FILE_BYTES } from "../../schema/limits.ts";
import type { Config } from "../../schema/types.ts";
import { schemeOf } from "../../schema/urls.ts";
import type { ReadFile } from "../config-file.ts";
import type { Version } from "../diff/changes.ts";
import { typeOfFile } from "../file-types.ts";
import { assetsOf, localFileOf } from "../local-files.ts";

export interface Sealed {
  config: Config;
  /** How the page differs from the picker on its own site, a sentence each. */
  notes: string[];
  /** The addresses of local files that could not be put inside. */
  missing: string[];
}

function inline(file: string, read: ReadFile): string | undefined {
  try {
    // Judged by the file that a link leads to, so that a config from elsewhere cannot pass off a key as a picture.
    const stats = statSync(file, { throwIfNoEntry: false });
    const type = stats?.isFile() === false ? undefined : typeOfFile(stats ? realpathSync(file) : file);
    const bytes = type && read(file);
    return bytes && bytes.length <= MAX_FILE_BYTES ? toDataUrl({ type, bytes }) : undefined;
  } catch {
    return undefined;
  }
}

export function seal({ config: original, path, read }: Version): Sealed {
  const config = structuredClone(original);
  const [remote, missing] = [new Set<string>(), new Set<string>()];
  const inlined = new Map<string, string | undefined>();
  for (const { url, replace } of assetsOf(config)) {
    if (schemeOf(url) === "data") continue;
    const file = localFileOf(url, path);
    if (!inlined.has(url)) inlined.set(url, file && inline(file, read));
    if (!inlined.get(url)) (file ? missing : remote).add(url);
    replace(inlined.get(url));
  }
  const { selection, filter, results } = config;
  const polls = results?.url && schemeOf(results.url) !== "data";
  const notes = [
    missing.size > 0 && `Not found, or no picture or font: ${listed([...missing])}.`,
    remote.size > 0 &&
      `${count(remote.size, "file")} on the web ${remote.size > 1 ? "are" : "is"} not loaded: ${listed([...remote], 2)}.`,
    config.source && `On its site, its items come from ${config.source.url}. These are the last known ones.`,
    polls && `On its site, it shows counts from ${results.url}.`,
    selection?.remember && "On its site, it remembers the choice.",
    selection?.param && `On its site, it keeps the choice in the address, under “${selection.param}”.`,
    filter?.items && `On its site, it filters the elements that fit ${filter.items}.`,
  ].filter((note) => typeof note === "string");
  if (polls) delete results.url;
  delete selection?.remember;
  delete selection?.param;
  delete config.filter;
  delete config.source;
  delete config.action?.once;
  return { config, notes, missing: [...missing] };
}
