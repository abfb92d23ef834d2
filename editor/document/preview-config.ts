import { HEADLINE } from "../../markup/headline-class.ts";
import type { Config, Physics } from "../../schema/types.ts";
import { valueAt, withValue } from "./paths.ts";

/** Whether the counts stand in the config itself, as Import puts those of a sheet of answers. */
export const holdsCounts = ({ results }: Config): boolean => /^data:/i.test(results?.url ?? "");

/**
 * `config` for a picker that stands in the editor's own page. It then stores no choice or vote, leaves the address alone,
 * fetches no list or counts and hides nothing but the elements that fit `cards`. Only a stand-in headline is in its way.
 */
export function confined(config: Config, cards?: string): Config {
  const changes: [path: string, value: unknown][] = [
    ["source", undefined],
    ["selection.remember", undefined],
    ["selection.param", undefined],
    ["action.once", undefined],
    ["layout.avoid", config.layout?.avoid && HEADLINE],
    ["narrow.layout.avoid", config.narrow?.layout?.avoid && HEADLINE],
    ["filter.items", config.filter?.items ? cards : undefined],
  ];
  const { url, ...results } = config.results ?? {};
  // An empty section still turns results on.
  if (url && !holdsCounts(config)) changes.push(["results", results]);
  return changes.reduce((next, [path, value]) => withValue(next, path, value), config);
}

/** `config` without its endless motion. */
export function heldStill(config: Config): Config {
  return ["physics", "narrow.physics"].reduce((next, path) => {
    const physics = valueAt(config, path) as Physics | undefined;
    const isAfloat = ["float", "rise"].includes(physics?.mode ?? config.physics?.mode ?? "");
    const still = withValue(next, `${path}.drift`, undefined);
    return physics && isAfloat ? withValue(still, `${path}.gravity`, 0) : still;
  }, config);
}
