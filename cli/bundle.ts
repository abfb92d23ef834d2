import { gzipSync } from "node:zlib";
import { byteSize } from "../lists/wording.ts";
import { fitScript } from "../markup/fit.ts";
import { suggest } from "../schema/suggest.ts";
import type { Config } from "../schema/types.ts";
import { FEATURE_NAMES, neededFeatures } from "../widget/for-markup.ts";
import { builtScript } from "./built-files.ts";
import { CLEAN, wrongUse } from "./exit.ts";
import { loadChecked, showableIn } from "./showable.ts";
import { writeOutput } from "./write-output.ts";

export const BUNDLE_OPERANDS = "CONFIG... --out FILE [--with FEATURES] [--without FEATURES]";

/** Each value of the flag may name several, between commas. */
export function featuresNamed(flag: string, values: string[]): string[] {
  const names = values.flatMap((value) => value.trim().split(/[\s,]+/));
  const unknown = names.find((name) => !FEATURE_NAMES.includes(name));
  if (unknown === undefined) return names;
  const meant = suggest(unknown, FEATURE_NAMES);
  const fix = meant ? `did you mean ${meant}?` : `use ${FEATURE_NAMES.join(", ")}.`;
  throw wrongUse(`${flag} has "${unknown}", which is no feature; ${fix}`);
}

/** A hosted script cannot see its pages, so it serves a linked or inline config, in a tag or in either form of element. */
function neededAnywhere(config: Config, isForField: boolean): string[] {
  const places = [{ tag: true }, { markup: true }, ...(isForField ? [{ for: "field" }] : [])];
  return places.flatMap((place) => neededFeatures(config, { ...place, unchecked: true }));
}

export function bundle(paths: string[], out: string | undefined, withs: string[], withouts: string[]): number {
  if (!out) throw wrongUse(`Use it as: bubble-picker bundle ${BUNDLE_OPERANDS}`);
  const [added, removed] = [featuresNamed("--with", withs), featuresNamed("--without", withouts)];
  const both = added.find((name) => removed.includes(name));
  if (both) throw wrongUse(`Both --with and --without name ${both}; leave it out of one.`);

  const configs = paths.flatMap((path) => {
    const file = loadChecked(path);
    return file.isBase && paths.length > 1 ? [] : { path, config: showableIn(file) };
  });
  const wanted = [...added, ...configs.flatMap(({ config }) => neededAnywhere(config, added.includes("field")))];
  const features = FEATURE_NAMES.filter((name) => wanted.includes(name) && !removed.includes(name));
  const code = fitScript(builtScript(), features);
  writeOutput(out, code, { mark: "/*! Bubble Picker", kind: "Bubble Picker script" });

  for (const { path, config } of configs) {
    // What only the place calls for, such as WebGL or the handover, is the owner's to leave out.
    const lacking = neededFeatures(config, { markup: true, renderer: "css" }).filter(
      (name) => removed.includes(name) && name !== "handover",
    );
    if (lacking.length > 0) console.error(`${path} needs ${lacking.join(", ")}, and will report missing-feature.`);
  }
  console.log(`Wrote ${out}: ${byteSize(code.length)}, or ${byteSize(gzipSync(code, { level: 9 }).length)} gzipped.`);
  console.log(`Features: ${features.join(", ") || "none"}`);
  return CLEAN;
}
