import { readFileSync } from "node:fs";
import { byteSize, count } from "../../lists/wording.ts";
import { NOTICES_FILE, SCRIPT_FILE } from "../../markup/snippet.ts";
import { builtFile } from "../built-files.ts";
import { CLEAN, Refusal, wrongUse } from "../exit.ts";
import { loadShowable } from "../showable.ts";
import { writeOutput } from "../write-output.ts";
import { GENERATOR, makePreviewPage, type Shown } from "./page.ts";
import { seal } from "./seal.ts";

/** A file that cannot be shown gets its faults in its place on the page, and does not hold up the others. */
export function preview(paths: string[], out: string | undefined): number {
  if (!out) throw wrongUse("Use it as: bubble-picker preview FILE... --out PAGE");
  let status = CLEAN;
  const shown = paths.map((path): Shown => {
    try {
      const { config, notes, missing } = seal(loadShowable(path), path);
      for (const url of missing)
        console.error(`${path}: ${url} is no picture or font on this disk, so it is left out.`);
      return { path, config, notes };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.error(error.message);
      status = Math.max(status, error.exitCode);
      return { path, notes: error.message.split("\n") };
    }
  });
  const pickers = shown.filter(({ config }) => config).length;
  if (pickers === 0) throw new Refusal("Nothing was written.", status);
  const [script = "", notices = ""] = [SCRIPT_FILE, NOTICES_FILE].map((name) => readFileSync(builtFile(name), "utf8"));
  const page = makePreviewPage(shown, script, notices);
  writeOutput(out, page, { mark: GENERATOR, kind: "preview" });
  console.log(`Wrote ${out}: ${count(pickers, "picker")}, ${byteSize(Buffer.byteLength(page))}.`);
  return status;
}
