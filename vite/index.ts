// The package's "bubble-picker/vite".
import { resolve } from "node:path";
import MagicString from "magic-string";
import type { Plugin } from "vite";
import {
  builtFile,
  builtScript,
  chainOf,
  describeMissingFiles,
  featuresNamed,
  loadChecked,
  showableIn,
} from "../cli/for-vite.ts";
import { fitScript } from "../markup/fit.ts";
import { FEATURE_NAMES, neededFeatures } from "../widget/for-markup.ts";
import { pickerModule } from "./picker-module.ts";

export interface Options {
  /** Features that no config shows, such as `field`, or `validator` for a config or an item that your code makes. */
  with?: string[];
  /** Features to leave out, such as `webgl`. */
  without?: string[];
}

const QUERY = "?picker";
/** A config's id ends in .js, so that Vite's own JSON plugin leaves it alone. */
const PICKER = /^\0bubble-picker:(.*)\.js$/s;
const SCRIPT = "\0bubble-picker/script";
/** What the app's own `import "bubble-picker"` becomes: the same script, with every feature. */
const WHOLE = "\0bubble-picker/whole";
/** Stands for the script until every config of the build is known. */
const PLACEHOLDER = "__BUBBLE_PICKER_SCRIPT__";

/** Lets an app `import config from "./picker.json?picker"`, and bundles only the features that its configs need. */
export default function bubblePicker(options: Options = {}): Plugin {
  const [added, removed] = [featuresNamed("with", options.with ?? []), featuresNamed("without", options.without ?? [])];
  const needs = new Map<string, string[]>();

  function featuresFor(ids: string[]): string[] {
    const pickers = ids.filter((id) => needs.has(id));
    if (ids.includes(WHOLE) || pickers.length === 0) return FEATURE_NAMES;
    return [...added, ...pickers.flatMap((id) => needs.get(id) ?? [])];
  }

  return {
    name: "bubble-picker",
    enforce: "pre",

    async resolveId(source, importer) {
      if (source === SCRIPT) return SCRIPT;
      if (source.endsWith(QUERY)) {
        const found = await this.resolve(source.slice(0, -QUERY.length), importer);
        return found && `\0bubble-picker:${found.id}.js`;
      }
      const { command, consumer } = this.environment.config;
      if (command !== "build" || consumer === "server") return;
      if (source === "bubble-picker") return WHOLE;
      if (source === "./bubble-picker.mjs" && importer?.endsWith("/dist/react.mjs")) return SCRIPT;
    },

    load(id) {
      const { command, consumer } = this.environment.config;
      if (id === WHOLE) return `import ${JSON.stringify(SCRIPT)};`;
      if (id === SCRIPT) {
        if (consumer === "server") return "";
        return command === "build" ? `${PLACEHOLDER}();` : `import ${JSON.stringify(builtFile("bubble-picker.mjs"))};`;
      }
      const path = PICKER.exec(id)?.[1];
      if (!path) return;
      const file = loadChecked(path);
      for (const each of chainOf(file)) this.addWatchFile(resolve(each.path));
      const config = showableIn(file, (text) => this.warn(text));
      const missing = describeMissingFiles(file);
      if (missing) this.error(missing);
      needs.set(id, neededFeatures(config));
      return `import ${JSON.stringify(SCRIPT)};\n${pickerModule(config, path)}`;
    },

    renderChunk(code, { moduleIds }, { sourcemap }) {
      if (!moduleIds.includes(SCRIPT)) return;
      const features = featuresFor([...this.getModuleIds()]).filter((name) => !removed.includes(name));
      const script = fitScript(builtScript(), features);
      const chunk = new MagicString(code).replace(PLACEHOLDER, () => `(()=>{${script}\n})`);
      return { code: chunk.toString(), map: sourcemap ? chunk.generateMap({ hires: "boundary" }).toString() : null };
    },
  };
}
