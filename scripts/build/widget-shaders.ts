import type { Plugin } from "vite";

/** Takes the comments and spare signs out of shaders. Their names stay, since features add pieces that share them. */
export const compactShaders: Plugin = {
  name: "compact-shaders",
  transform(code, id) {
    if (!/\.(vert|frag|glsl)\?raw$/.test(id)) return null;
    const compact = (JSON.parse(code.replace(/^export default |;$/g, "")) as string)
      .replace(/\/\/.*/g, "")
      .replace(/\s+/g, " ")
      .replace(/ ?([^\w. ]) ?/g, "$1")
      .replace(/(\d\.)0\b/g, "$1")
      .replace(/\b0(?=\.\d)/g, "");
    return `export default ${JSON.stringify(compact)}`;
  },
};
