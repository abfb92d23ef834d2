// A config that names a base is only a part of a picker, so the editor offers to fetch the rest.
import type { Advice } from "../../advice/types.ts";
import { checkConfig } from "../../schema/check.ts";
import { merge } from "../../schema/extend.ts";
import type { Config } from "../../schema/types.ts";
import { inherit } from "../../widget/editor-base.ts";
import { isBrowserColor } from "../document/config-reading.ts";
import { isFileSession } from "../document/file-session.ts";
import { probesDone } from "../document/pictures/probe.ts";

/** The last base that was asked for. `result` is what it comes to with its own bases, or why it could not be had. */
let latest: { address?: string; request: AbortController; result?: Config | string } | undefined;

function fetchedBase(address: string | undefined): Config | string | undefined {
  if (latest && latest.address === address) return latest.result;
  latest?.request.abort();
  const probe: typeof latest = { address, request: new AbortController() };
  latest = probe;
  inherit({ extends: address } as Config, document.baseURI, probe.request)
    .catch(String)
    .then((result) => {
      probe.result = result;
      probesDone.value++;
    });
}

function mergedOver(base: Config, { extends: _address, items, ...own }: Config): ReturnType<typeof checkConfig> {
  const merged = merge({ items, ...(base as object), $schema: undefined }, items.length > 0 ? { ...own, items } : own);
  return checkConfig(merged, { isColor: isBrowserColor });
}

export function baseAdvice(config: Config): Advice {
  const about = { kind: "config", option: "extends", summary: "The base is not merged in" } as const;
  if (isFileSession) return { ...about, mend: "Save the file, and the editor loads its base." };
  const base = fetchedBase(config.extends);
  const otherWay = "Open the file with bubble-picker edit, which reads the base beside it.";
  if (typeof base !== "object") return { ...about, mend: base ? `${base}. ${otherWay}` : otherWay };
  const { config: merged, problems } = mergedOver(base, config);
  if (!merged) return { ...about, mend: `With the base, ${problems[0]?.message}.` };
  const change = (now: Config): Config => mergedOver(base, now).config ?? now;
  return {
    ...about,
    mend: "The editor and Export see only this picker’s own values. Once merged, it no longer follows the base.",
    fix: { label: "Merge the base", done: "The base is merged in.", change },
  };
}
