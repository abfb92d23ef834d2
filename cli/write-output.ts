import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { FAULTS, Refusal, reasonOf } from "./exit.ts";

/** Replaces only a file that has `mark` near its start, so that a slip such as `--out picker.json` costs nothing. */
export function writeOutput(path: string, text: string, { mark, kind }: { mark: string; kind: string }): void {
  try {
    const earlier = existsSync(path) ? readFileSync(path, "utf8") : "";
    if (earlier !== "" && !earlier.slice(0, 1000).includes(mark)) {
      throw new Error(`it is there already, and is no ${kind}; delete it, or name another file`);
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new Refusal(`${path} cannot be written: ${reasonOf(error)}.`, FAULTS);
  }
}
