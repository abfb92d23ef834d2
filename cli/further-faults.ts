// The reader stops at faulty values. A person mending a file should hear of the other faults in the same run.
import { checkConfig } from "../schema/check.ts";
import { childPath } from "../schema/problem.ts";
import type { Config, Problem } from "../schema/types.ts";
import { findMissingFiles } from "./local-files.ts";
import { chainOf, describeTraced, type PickerFile, writtenIn } from "./picker-file.ts";

const OF_ONE_VALUE = new Set(["invalid-value", "invalid-color"]);
const OF_SEVERAL_VALUES = new Set(["duplicate-id", "contradiction", "refused-url"]);
const NAMES_AN_ITEM = /(items|children)\[\d+\](\.id|\.label)?$/;

/** A copy without the values at `faulty`. An item keeps its place, under a name that no other has. */
function without(value: unknown, faulty: Set<string>, path = ""): unknown {
  if (faulty.has(path)) return NAMES_AN_ITEM.test(path) ? path : undefined;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) {
    const entries = value.map((entry, index) => without(entry, faulty, childPath(path, index)));
    return entries.includes(undefined) ? undefined : entries;
  }
  const members = Object.entries(value).map(([key, member]) => [key, without(member, faulty, childPath(path, key))]);
  return Object.fromEntries(members.filter(([, member]) => member !== undefined));
}

function inWhole({ config, problems, merged, path }: PickerFile): Problem[] {
  if (config) return findMissingFiles(config, path);
  const faulty = new Set(problems.filter(({ code }) => OF_ONE_VALUE.has(code)).map((found) => found.path));
  const rest = without(merged, faulty);
  const remaining = checkConfig(rest).problems;
  if (remaining.some(({ fatal, code }) => fatal && !OF_SEVERAL_VALUES.has(code))) return [];
  const unreported = faulty.size > 0 ? remaining.filter(({ code }) => OF_SEVERAL_VALUES.has(code)) : [];
  return [...unreported, ...findMissingFiles(rest as Config, path)];
}

/** The faults that the reader did not get to, and pictures and fonts that are not on the disk. A base answers for its own. */
export function findFurtherFaults(file: PickerFile): Problem[] {
  const isWritten = file.base && writtenIn(file);
  return inWhole(file).filter(({ path }) => isWritten?.(path) ?? true);
}

/** For a config that is otherwise fit to show: a line for each picture or font, its bases' too, that is not on the disk. */
export function describeMissingFiles(file: PickerFile): string {
  return describeTraced(chainOf(file).map((each) => [each, findFurtherFaults(each)]));
}
