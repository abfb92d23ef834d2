import { readFileSync } from "node:fs";
import { applyPatch, parsePatch } from "diff";
import { fromRoot } from "../paths.ts";

/** Git may have checked the files out with Windows line ends. */
const read = (path: string): string => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** Applies patches/<library>.patch in memory. Returns the full path and the text of each patched file. */
export function patchedFiles(library: string): [path: string, text: string][] {
  return parsePatch(read(fromRoot("patches", `${library}.patch`))).map((patch) => {
    const file = (patch.newFileName ?? "").replace(/^b\//, "");
    const path = fromRoot("node_modules", library, file).replaceAll("\\", "/");
    const patched = applyPatch(read(path), patch);
    if (patched === false) throw new Error(`patches/${library}.patch no longer fits ${file}; update the patch.`);
    return [path, patched];
  });
}
