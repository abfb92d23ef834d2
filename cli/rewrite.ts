import { formatConfig } from "../schema/format.ts";
import { MAX_FILE_BYTES } from "../schema/limits.ts";
import { parseJson } from "../schema/parse.ts";
import { problem } from "../schema/problem.ts";
import type { Config, Problem } from "../schema/types.ts";
import { carryComments } from "./carry-comments.ts";
import { findMisreadText } from "./code-page.ts";
import { collectComments, listComments } from "./comments.ts";
import { FAULTS, Refusal } from "./exit.ts";
import { describeTraced, NO_BASE, type PickerFile, traceProblems } from "./picker-file.ts";

const significantDigits = (literal: string): string => literal.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");

/** Numbers that would come back changed, such as a 64-bit id in `data`. */
function findInexactNumbers(text: string): Problem[] {
  const found: Problem[] = [];
  parseJson(text, (path, _from, start, end, value) => {
    if (typeof value !== "number") return;
    if (significantDigits(text.slice(start, end)) === significantDigits(String(value))) return;
    found.push(problem("inexact-number", path, `would be rounded to ${value}; put it in quotes to keep every digit`));
  });
  return found;
}

/** `excused` are fatal problems that lose nothing in a rewrite. */
function refuseLoss(file: PickerFile, excused: (problem: Problem) => boolean = () => false): void {
  const traced = traceProblems(file).map(([each, problems]): [PickerFile, Problem[]] => {
    const isObstacle = (found: Problem): boolean =>
      (found.fatal && !excused(found)) || (each === file && found.code === "duplicate-key");
    return [each, problems.filter(isObstacle)];
  });
  const ofText = file.own ? [...findInexactNumbers(file.text), ...findMisreadText(file.bytes, file.text)] : [];
  const obstacles = describeTraced([...traced, [file, ofText]]);
  if (obstacles) throw new Refusal(`${obstacles}\n${file.path} is left as it is.`, FAULTS);
}

/** The merged config, provided that writing the file out again would lose nothing. */
export function rewritableConfig(file: PickerFile): Config {
  refuseLoss(file);
  return file.config as Config;
}

/** A file with a base is not tidied, because a null in it takes an inherited value out. */
export function writtenPart(file: PickerFile): Partial<Config> {
  return withoutStandInList((file.layers ? undefined : file.config) ?? (file.own as Config), file);
}

/** A file that leaves its list to a source, or to the configs that build on it, goes on doing so. */
export function withoutStandInList(config: Partial<Config>, file: PickerFile): Partial<Config> {
  const { items, ...rest } = config;
  return items?.length === 0 && !(file.merged as Partial<Config>).items ? rest : config;
}

/** The canonical text of the file, or of `config` with the comments of the file that it is to replace. */
export function rewrite(file: PickerFile, config?: Partial<Config>): string {
  refuseLoss(file, ({ code }) => code === NO_BASE || (file.isBase && code === "missing-key"));
  const before = writtenPart(file);
  const comments = collectComments(file.text);
  const text = formatConfig((config ?? before) as Config, config ? carryComments(comments, before, config) : comments);
  const refusal = (reason: string): Refusal => new Refusal(`${file.path} is left as it is: ${reason}`, FAULTS);
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw refusal("it would pass the limit of 20 MB; make it smaller.");
  if (listComments(text).length !== listComments(file.text).length) {
    throw refusal("one of its comments cannot be kept in place; move the comments out of its data.");
  }
  return text;
}
