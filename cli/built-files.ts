import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PIECES_FILE, type Script, withPieces } from "../markup/fit.ts";
import { SCRIPT_FILE } from "../markup/snippet.ts";

/** A file of the build that the command is part of. The bundled command lies in dist/node/. */
export function builtFile(path: string): string {
  return fileURLToPath(new URL(path, new URL("../", import.meta.url)));
}

export function builtScript(): Script {
  const read = (name: string): string => readFileSync(builtFile(name), "utf8");
  return withPieces(read(SCRIPT_FILE), JSON.parse(read(PIECES_FILE)));
}
