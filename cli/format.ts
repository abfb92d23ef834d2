import { encodingNotice } from "./code-page.ts";
import { CLEAN, FAULTS, Refusal } from "./exit.ts";
import { loadPicker } from "./picker-file.ts";
import { replaceFile } from "./replace-file.ts";
import { rewrite } from "./rewrite.ts";

function formatFile(path: string, onlyCheck: boolean): number {
  try {
    const file = loadPicker(path);
    const text = rewrite(file);
    if (file.bytes.equals(Buffer.from(text))) return CLEAN;
    if (onlyCheck) {
      console.log(`${path} is not formatted; run bubble-picker format on it.`);
      return FAULTS;
    }
    replaceFile(file, text);
    console.log(`Formatted ${path}.${encodingNotice(file.bytes)}`);
    return CLEAN;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(error.message);
    return error.exitCode;
  }
}

/** A file that cannot be formatted does not hold up the others. */
export function format(paths: string[], onlyCheck: boolean): number {
  return paths.reduce((worst, path) => Math.max(worst, formatFile(path, onlyCheck)), CLEAN);
}
