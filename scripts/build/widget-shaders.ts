import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import type { Plugin } from "vite";
import { fromRoot } from "../paths.ts";
import { LETTERS } from "./widget-private-names.ts";

const withoutComments = (source: string): string => source.replace(/\/\/.*/g, "");

/** The variables and functions that no script names. Features add pieces that share them, so one list serves all files. */
function ownNames(): string[] {
  const files = globSync("widget/**/*.{vert,frag,glsl}", { cwd: fromRoot(), absolute: true }).sort();
  const source = withoutComments(files.map((file) => readFileSync(file, "utf8")).join("\n"));
  const inputs = source
    .match(/\b(uniform|attribute) [^;]+/g)
    ?.join(" ")
    .split(/\W+/);
  const declared = source.match(/(?<=\b(float|vec\d) )\w+|\bv[A-Z]\w+/g);
  const uses = (name: string): number => source.split(name).length;
  return [...new Set(declared)].filter((name) => !inputs?.includes(name)).sort((a, b) => uses(b) - uses(a));
}

/** Takes the comments and spare signs out of shaders, and shortens their names. */
export function compactShaders(): Plugin {
  const names = ownNames();
  const short = (name: string): string => {
    const place = names.indexOf(name);
    return place < 0 ? name : `${LETTERS[place % LETTERS.length]}${Math.floor(place / LETTERS.length) || ""}`;
  };
  return {
    name: "compact-shaders",
    transform(code, id) {
      if (!/\.(vert|frag|glsl)\?raw$/.test(id)) return null;
      const compact = withoutComments(JSON.parse(code.replace(/^export default |;$/g, "")))
        .replace(/(?<![.@])\b\w+/g, short)
        .replace(/\s+/g, " ")
        .replace(/ ?([^\w. ]) ?/g, "$1")
        .replace(/(\d\.)0\b/g, "$1")
        .replace(/\b0(?=\.\d)/g, "");
      return `export default ${JSON.stringify(compact)}`;
    },
  };
}
