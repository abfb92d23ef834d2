// Neither planck nor regl tree-shakes, so the widget takes them as patches/ cuts them down.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { type Plugin, transformWithOxc } from "vite";
import { fromRoot } from "../paths.ts";
import { patchedFiles } from "./widget-patches.ts";
import { dropUnusedMethods } from "./widget-unused-methods.ts";

const moduleAt = (path: string): string => fromRoot(path).replaceAll("\\", "/");
const PLANCK = moduleAt("node_modules/planck/src");
const PLANCK_ENTRY = "\0planck";
/** Files in patches/planck/, by the last part of the import that each stands in for. */
const STAND_INS: Record<string, string> = { cut: "cut", Contact: "circle-contact", Settings: "settings" };

/** With `checked`, regl is whole, with its checks and messages. */
export function slimLibraries(checked: boolean): Plugin {
  const patched = new Map([...patchedFiles("planck"), ...patchedFiles("regl"), ...patchedFiles("d3-dsv")]);
  return {
    name: "slim-libraries",
    enforce: "pre",
    resolveId(id, importer) {
      if (id === "planck") return PLANCK_ENTRY;
      if (id === "regl" && !checked) return moduleAt("node_modules/regl/dist/regl.unchecked.js");
      if (!importer?.startsWith(PLANCK)) return null;
      const standIn = STAND_INS[basename(id)];
      return standIn ? moduleAt(`patches/planck/${standIn}.ts`) : null;
    },
    async load(id) {
      if (id === PLANCK_ENTRY) {
        return `export { World } from "${PLANCK}/dynamics/World.ts";
          export { Settings } from "${moduleAt("patches/planck/settings.ts")}";
          export { CircleShape } from "${PLANCK}/collision/shape/CircleShape.ts";`;
      }
      if (!id.startsWith(PLANCK)) return patched.get(id);
      // planck is written for assigned fields. Fields first defined as undefined would also make V8 box its numbers.
      const { code } = await transformWithOxc(patched.get(id) ?? readFileSync(id, "utf8"), id, {
        tsconfig: false,
        // Its static fields would otherwise become static blocks, which Safari 15 cannot parse.
        target: "es2021",
        typescript: { removeClassFieldsWithoutInitializer: true },
        assumptions: { setPublicClassFields: true },
      } as object);
      return { code, moduleType: "js", moduleSideEffects: false };
    },
    renderChunk: dropUnusedMethods,
  };
}
