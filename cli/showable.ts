import type { Config } from "../schema/types.ts";
import { findMisreadText } from "./code-page.ts";
import type { ReadFile } from "./config-file.ts";
import { FAULTS, Refusal } from "./exit.ts";
import { isCssColor } from "./is-color.ts";
import { describeTraced, loadPicker, type PickerFile, traceProblems } from "./picker-file.ts";

/** It is no fault among several files, as a pattern such as *.json matches bases too. */
export class OnlyABase extends Refusal {}

export const loadChecked = (path: string, read?: ReadFile): PickerFile =>
  loadPicker(path, { isColor: isCssColor, read });

/** A config that a page can show, merged with its bases. `warn` hears what a page would only warn of. */
export function showableIn(file: PickerFile, warn: (text: string) => void = console.error): Config {
  const problems = describeTraced(
    traceProblems(file).map(([each, found]) => [each, [...found, ...findMisreadText(each.bytes, each.text)]]),
  );
  if (!file.config) throw new Refusal(problems, FAULTS);
  if (problems) warn(problems);
  if (file.isBase) throw new OnlyABase(`${file.path} has no items, so it is a base, and no picker.`, FAULTS);
  return file.config;
}

export const loadShowable = (path: string): Config => showableIn(loadChecked(path));
