import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { fromRoot } from "../paths.ts";

const LETTERS = "etinsroahlcudfpmgbvywxkjqzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const withoutComments = (source: string): string => source.replace(/\/\/.*/g, "");

/** Gives each of `names` a letter, starting at this one. A word after a dot is a swizzle. */
function rename(source: string, names: string[], first: number): string {
  if (first + names.length > LETTERS.length) throw new Error("The shaders have more names than there are letters.");
  return source.replace(/(?<![.\w])[a-z]\w*/g, (word) =>
    names.includes(word) ? (LETTERS[first + names.indexOf(word)] as string) : word,
  );
}

const allOf = (source: string, pattern: RegExp): string[] => [...new Set(source.match(pattern))];

/** Attributes and uniforms keep their names, since the painter sets them. */
export const compactShaders: Plugin = {
  name: "compact-shaders",
  transform(code, id) {
    if (!/\.(vert|frag)\?raw$/.test(id)) return null;
    const source = withoutComments(JSON.parse(code.replace(/^export default |;$/g, "")));
    const varyings = allOf(
      withoutComments(readFileSync(fromRoot("widget/features/webgl/bubble.vert"), "utf8")),
      /\bv[A-Z]\w+/g,
    );
    const shared = [...varyings, ...allOf(source, /(?<=^(float|vec\d) )\w+/gm)];
    const compact = source
      .split(/^(?=float|vec\d|void)/m)
      .map((part, index) => (index ? rename(part, allOf(part, /(?<=[ (](float|vec\d) )\w+/g), 0) : part))
      .map((part) => rename(part, shared, 26))
      .join("")
      .replace(/\s+/g, " ")
      .replace(/ ?([^\w. ]) ?/g, "$1")
      .replace(/(\d\.)0\b/g, "$1")
      .replace(/\b0(?=\.\d)/g, "");
    return `export default ${JSON.stringify(compact)}`;
  },
};
