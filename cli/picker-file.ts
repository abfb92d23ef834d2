// A config file with its bases: merged and judged as a page does it, with each fault traced to the file that holds it.
import { posix, relative, resolve } from "node:path";
import { checkConfig } from "../schema/check.ts";
import { isSection, MAX_BASES, merge, type Section } from "../schema/extend.ts";
import type { Layers } from "../schema/own-part.ts";
import { parseJson } from "../schema/parse.ts";
import { problem, show } from "../schema/problem.ts";
import { tidy } from "../schema/tidy.ts";
import { SCHEMA } from "../schema/tree.ts";
import type { CheckOptions, Config, Problem } from "../schema/types.ts";
import { isActionUrl } from "../schema/urls.ts";
import { type ConfigFile, describeProblems, loadConfigFile, type ReadFile } from "./config-file.ts";
import { Refusal } from "./exit.ts";
import { assetsOf, localFileOf } from "./local-files.ts";

/** Its `config` and `problems` are those of the merged whole. */
export interface PickerFile extends ConfigFile {
  base?: PickerFile;
  /** The file's value as it is written, and the same over its bases. Neither is checked. */
  own: unknown;
  merged: unknown;
  /** Set if a base was merged in. */
  layers?: Layers;
  /** It has options and no list, so it is of use only as a base. Its config has an empty list. */
  isBase: boolean;
}

export interface LoadOptions extends CheckOptions {
  read?: ReadFile;
}

/** The code of a base that cannot be had. */
export const NO_BASE = "base";

/** Other kinds of JSON have the keys that are left out, such as tsconfig.json its `extends`. */
const OPTIONS = Object.keys(SCHEMA.properties ?? {}).filter((key) => !/^(\$schema|version|extends|source)$/.test(key));

export const hasOptions = (value: unknown): boolean => isSection(value) && OPTIONS.some((key) => key in value);

/** The base's value as the file that names it at `address` would have to write it. */
function seenFrom(address: string, { merged, path }: PickerFile): Section {
  const { $schema: _schema, ...base } = structuredClone(tidy(merged)) as Partial<Config>;
  const folder = address.replaceAll("\\", "/").replace(/[^/?#]*([?#].*)?$/, "");
  const move = (url: string): string =>
    posix.join(folder, ".") !== "." && localFileOf(url, path) ? posix.join(folder, url) : url;
  try {
    for (const { url, replace } of assetsOf(base)) replace(move(url));
    if (base.source?.url) base.source.url = move(base.source.url);
  } catch {
    // The check says what is wrong with it.
  }
  return base;
}

/** The base, or why it cannot be had. `below` are the files that lead to it, of which the last names it. */
function loadBase(address: string, below: string[], options: LoadOptions): PickerFile | string {
  const file = localFileOf(address, below.at(-1) ?? "");
  if (!file) return `which only a page can fetch; keep the base in the project, and give its path from this file`;
  const path = relative(".", file) || ".";
  if (below.some((each) => resolve(each) === file)) {
    return `so the bases form a circle: ${[...below, path].join(" > ")}; take one "extends" out`;
  }
  if (below.length > MAX_BASES) return `which is past the limit of ${MAX_BASES} bases; join two of them`;
  try {
    return loadPicker(path, options, below);
  } catch (error) {
    if (error instanceof Refusal) return `but ${error.message}`;
    throw error;
  }
}

export function loadPicker(path: string, options: LoadOptions = {}, below: string[] = []): PickerFile {
  const file = loadConfigFile(path, options, options.read);
  const { value: own, problems } = parseJson(file.text);
  if (!isSection(own)) return { ...file, own, merged: own, isBase: false };
  const picker = withBases(file, own, options, below);
  picker.problems.push(...problems);
  return picker;
}

/** The picker that `file` gives if it holds `own`. */
export function withBases(file: ConfigFile, own: Section, options: LoadOptions = {}, below: string[] = []): PickerFile {
  const { path, bytes, text } = file;
  const alone = { path, bytes, text, own, isBase: false };
  const judged = (merged: Section, faults: Problem[] = []): PickerFile => {
    const { items, source } = merged as Partial<Config>;
    const isBase = !items && !source?.url && (hasOptions(merged) || isSection(source));
    const whole = isBase ? { ...merged, items: items ?? [] } : merged;
    const { config, problems } = checkConfig(whole, options);
    // The configs that build on a base may give what it lacks, such as the address of its button.
    const told = problems.filter(({ code, fatal }) => !isBase || fatal || code !== "missing-key");
    return { ...alone, merged, isBase, config: faults[0] ? null : config, problems: [...faults, ...told] };
  };
  const { extends: address, ...rest } = own;
  if (typeof address !== "string" || !address || !isActionUrl(address)) return judged(own);

  const base = loadBase(address, [...below, path], options);
  if (typeof base === "string") return judged(own, [problem(NO_BASE, "extends", `is ${show(address)}, ${base}`)]);
  if (!isSection(base.merged) || "extends" in (tidy(base.merged) as Section)) {
    return { ...alone, base, merged: undefined, config: null, problems: [...base.problems] };
  }
  const layers = { name: posix.basename(address), base: seenFrom(address, base), own };
  return { ...judged(merge(layers.base, rest) as Section), base, layers };
}

/** The file itself, and then each base in turn. */
export const chainOf = (file: PickerFile): PickerFile[] => [file, ...(file.base ? chainOf(file.base) : [])];

/** Tells whether the file itself writes the value at a path. */
export function writtenIn({ text }: ConfigFile): (path: string) => boolean {
  const paths = new Set<string>();
  parseJson(text, (path) => paths.add(path));
  return (path) => paths.has(path);
}

/** Each file of the chain with the problems that it holds. One that only the merging makes belongs to the later file. */
export function traceProblems(file: PickerFile, problems = file.problems): [PickerFile, Problem[]][] {
  const { base } = file;
  if (!base) return [[file, problems]];
  const isWritten = writtenIn(file);
  const isInherited = (found: Problem): boolean =>
    base.problems.includes(found) ||
    (!isWritten(found.path) && base.problems.some(({ message }) => message === found.message));
  const ofText = base.problems.filter(({ code }) => code === "duplicate-key");
  return [
    [file, problems.filter((found) => !isInherited(found))],
    ...traceProblems(base, [...new Set([...problems.filter(isInherited), ...ofText])]),
  ];
}

/** One `file:line:column: message` line for each problem. */
export function describeTraced(traced: [PickerFile, Problem[]][]): string {
  return traced.flatMap(([file, problems]) => describeProblems(file, problems) || []).join("\n");
}
