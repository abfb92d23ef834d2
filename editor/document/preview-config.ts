import type { Config } from "../../schema/types.ts";
import { withValue } from "./paths.ts";

/** Whether the counts stand in the config itself, as Import puts those of a sheet of answers. */
export const holdsCounts = ({ results }: Config): boolean => /^data:/i.test(results?.url ?? "");

/**
 * `config` for a picker that stands in the editor's own page. It then stores no choice, leaves the address alone,
 * fetches no list or counts and hides nothing but the elements that fit `cards`.
 */
export function confined(config: Config, cards?: string): Config {
  const changes: [path: string, value: unknown][] = [
    ["source", undefined],
    ["selection.remember", undefined],
    ["selection.param", undefined],
    ["filter.items", config.filter?.items ? cards : undefined],
  ];
  const { url, ...results } = config.results ?? {};
  // An empty section still turns results on.
  if (url && !holdsCounts(config)) changes.push(["results", results]);
  return changes.reduce((next, [path, value]) => withValue(next, path, value), config);
}
