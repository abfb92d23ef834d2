import { readFileSync } from "node:fs";
import { byteSize, count } from "../../lists/wording.ts";
import { NOTICES_FILE, SCRIPT_FILE } from "../../markup/snippet.ts";
import { builtFile } from "../built-files.ts";
import { readBytes } from "../config-file.ts";
import { changesBetween, type Version } from "../diff/changes.ts";
import { CLEAN, FAULTS, Refusal, wrongUse } from "../exit.ts";
import { type Commit, findCommit, noCommit } from "../git.ts";
import { loadChecked, loadShowable, OnlyABase, showableIn } from "../showable.ts";
import { writeOutput } from "../write-output.ts";
import { type Earlier, GENERATOR, makePreviewPage, type Shown } from "./page.ts";
import { seal } from "./seal.ts";

export const PREVIEW_OPERANDS = "FILE... --out PAGE [--against REF]";

/** What was wrong in the commit is past fixing, so it is shown and fails nothing. */
function earlierOf(now: Version, ref: string, { has, read }: Commit): Earlier {
  const { path } = now;
  if (!has(path)) return { ref, path, notes: [], changes: [["The picker is new."]] };
  try {
    const then = { config: showableIn(loadChecked(path, read), () => {}), path, read };
    const { answers, visitors } = changesBetween(then, now);
    return { ref, path, ...seal(then), changes: [...answers, ...visitors] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ref, path, notes: error.message.split("\n"), changes: [["The two cannot be compared."]] };
  }
}

/** A file that cannot be shown gets its faults in its place on the page, and does not hold up the others. */
export function preview(paths: string[], out: string | undefined, ref: string | undefined): number {
  if (!out) throw wrongUse(`Use it as: bubble-picker preview ${PREVIEW_OPERANDS}`);
  const commit = ref === undefined ? undefined : findCommit(ref);
  if (ref !== undefined && !commit) throw noCommit(`--against has "${ref}", which is no commit`);
  let status = CLEAN;
  const shown = paths.flatMap((path): Shown | [] => {
    try {
      const now = { config: loadShowable(path), path, read: readBytes };
      const { config, notes, missing } = seal(now);
      for (const url of missing)
        console.error(`${path}: ${url} is no picture or font on this disk, so it is left out.`);
      return { path, config, notes, earlier: ref && commit ? earlierOf(now, ref, commit) : undefined };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.error(error.message);
      if (error instanceof OnlyABase) return [];
      status = Math.max(status, error.exitCode);
      return { path, notes: error.message.split("\n") };
    }
  });
  const pickers = shown.filter(({ config }) => config).length;
  if (pickers === 0) throw new Refusal("Nothing was written.", status || FAULTS);
  const [script = "", notices = ""] = [SCRIPT_FILE, NOTICES_FILE].map((name) => readFileSync(builtFile(name), "utf8"));
  const page = makePreviewPage(shown, script, notices);
  writeOutput(out, page, { mark: GENERATOR, kind: "preview" });
  console.log(`Wrote ${out}: ${count(pickers, "picker")}, ${byteSize(Buffer.byteLength(page))}.`);
  return status;
}
