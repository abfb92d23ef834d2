import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decodeText } from "../schema/decode.ts";
import { MAX_FILE_BYTES } from "../schema/limits.ts";
import { type LocatedProblem, locateProblems } from "../schema/locate.ts";
import { readConfig } from "../schema/read.ts";
import type { Checked, CheckOptions, Problem } from "../schema/types.ts";
import { findBreakingCodePage } from "./code-page.ts";
import { Refusal, reasonOf, WRONG_USE } from "./exit.ts";

export interface ConfigFile extends Checked {
  /** As the user typed it. */
  path: string;
  bytes: Buffer;
  text: string;
}

/** Gives a file's bytes, or throws. */
export type ReadFile = (path: string) => Buffer;

/** Stops one byte past the limit, so that a huge file or an endless pipe is refused at once. */
export function readBytes(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    if (fstatSync(descriptor).isDirectory()) throw new Error("it is a folder; name the config files in it");
    const buffer = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
    let length = 0;
    for (let read = 1; read > 0 && length < buffer.length; length += read) {
      read = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return Buffer.from(buffer.subarray(0, length));
  } finally {
    closeSync(descriptor);
  }
}

export function loadConfigFile(path: string, options?: CheckOptions, read: ReadFile = readBytes): ConfigFile {
  let bytes: Buffer;
  try {
    bytes = read(path);
  } catch (error) {
    throw new Refusal(`${path} cannot be read: ${reasonOf(error)}`, WRONG_USE);
  }
  const text = bytes.length > MAX_FILE_BYTES ? "" : decodeText(bytes);
  const { config, problems } = readConfig(bytes, options);
  const wrongEncoding = findBreakingCodePage(bytes, problems);
  return { path, bytes, text, config, problems: wrongEncoding ? [wrongEncoding] : problems };
}

/** In the order of the file, and without the position that the reader adds to a message for use on a page. */
export function locateInFile(file: ConfigFile, problems: Problem[]): LocatedProblem[] {
  return locateProblems(file.text, problems)
    .map((found) => ({ ...found, message: found.message.replace(/ \(line \d+, column \d+\)$/, "") }))
    .sort((a, b) => a.from - b.from);
}

/** One `file:line:column: message` line for each problem. */
export function describeProblems(file: ConfigFile, problems: Problem[]): string {
  return locateInFile(file, problems)
    .map(({ line, column, message }) => `${file.path}:${line}:${column}: ${message}`)
    .join("\n");
}
