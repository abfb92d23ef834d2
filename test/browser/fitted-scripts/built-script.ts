import { readFileSync } from "node:fs";
import { PIECES_FILE } from "../../../markup/fit.ts";
import { fromRoot } from "../../../scripts/paths.ts";

const read = (name) => readFileSync(fromRoot("dist", name), "utf8");

export const builtScript = () => ({ ...JSON.parse(read(PIECES_FILE)), code: read("bubble-picker.js") });
