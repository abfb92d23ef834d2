import { formatConfig } from "../schema/format.ts";
import { MAX_FILE_BYTES } from "../schema/limits.ts";
import { parseJson } from "../schema/parse.ts";
import { problem } from "../schema/problem.ts";
import type { Config, Problem } from "../schema/types.ts";
import { carryComments } from "./carry-comments.ts";
import { findMisreadText } from "./code-page.ts";
import { collectComments, listComments } from "./comments.ts";
import { type ConfigFile, describeProblems } from "./config-file.ts";
import { FAULTS, Refusal } from "./exit.ts";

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

/** The file's config, provided that writing it out again would lose nothing. */
export function rewritableConfig(file: ConfigFile): Config {
  const obstacles = file.problems.filter(({ fatal, code }) => fatal || code === "duplicate-key");
  if (file.config) obstacles.push(...findInexactNumbers(file.text), ...findMisreadText(file.bytes, file.text));
  if (file.config && obstacles.length === 0) return file.config;
  throw new Refusal(`${describeProblems(file, obstacles)}\n${file.path} is left as it is.`, FAULTS);
}

/** The canonical text of `config`, with the comments of the file that it is to replace. */
export function rewrite(file: ConfigFile, config?: Config): string {
  const before = rewritableConfig(file);
  const comments = collectComments(file.text);
  const text = config ? formatConfig(config, carryComments(comments, before, config)) : formatConfig(before, comments);
  const refusal = (reason: string): Refusal => new Refusal(`${file.path} is left as it is: ${reason}`, FAULTS);
  if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw refusal("it would pass the limit of 20 MB; make it smaller.");
  if (listComments(text).length !== listComments(file.text).length) {
    throw refusal("one of its comments cannot be kept in place; move the comments out of its data.");
  }
  return text;
}
