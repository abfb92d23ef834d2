import { mkdirSync, writeFileSync } from "node:fs";
import { type Rolldown, build as viteBuild } from "vite";
import { PIECES_FILE } from "../../markup/fit.ts";
import { FEATURE_NAMES } from "../../widget/for-markup.ts";
import { fromRoot } from "../paths.ts";
import { writeNotices } from "./notices.ts";
import { slimLibraries } from "./widget-libraries.ts";
import { minifyWidget } from "./widget-minify.ts";
import { piecesOf } from "./widget-pieces.ts";
import { compactShaders } from "./widget-shaders.ts";
import { checkSizes } from "./widget-sizes.ts";

const BANNER =
  "/*! Bubble Picker, MIT. Includes planck (Erin Catto, Ali Shakiba), regl (Mikola Lysenko) and code made by Ajv (Evgeny Poberezkin), all MIT. */";
/** Chromium then compiles the script on another thread while it arrives, and not piece by piece before the first frame. */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";
/** Readable output, with regl's checks. */
const isDebug = Boolean(process.env.BUBBLE_PICKER_DEBUG);

/** With `isUncut`, regl is the published one and the shaders are as they were written. */
export async function bundle(entry: string, format: "iife" | "es", isUncut = isDebug): Promise<Rolldown.OutputChunk> {
  const [{ output }] = (await viteBuild({
    configFile: false,
    root: fromRoot(),
    logLevel: "warn",
    publicDir: false,
    plugins: [slimLibraries(isUncut), !isUncut && compactShaders()],
    // The last keeps regl's wrapper from finding a page's module loader.
    define: { ASSERT: "false", CONSTRUCTOR_FACTORY: "false", define: "undefined" },
    build: {
      write: false,
      minify: false,
      cssMinify: true,
      cssTarget: ["chrome111", "firefox119", "safari16.4"],
      // Any lower, and private fields become WeakMaps, which are slow and weigh 5 kB.
      target: "es2022",
      rolldownOptions: { checks: { pluginTimings: false } },
      lib: { entry: fromRoot(entry), formats: [format], name: "unused" },
    },
  })) as [Rolldown.RolldownOutput];
  return output[0];
}

const compress = async (code: string, module: boolean): Promise<string> =>
  isDebug ? code : minifyWidget(code, module, BANNER);

export async function buildModule(): Promise<void> {
  const { code } = await bundle("widget/index.ts", "es");
  writeFileSync(fromRoot("dist/bubble-picker.mjs"), await compress(code, true));
}

export async function build(): Promise<void> {
  const classic = await bundle("widget/embed.ts", "iife");
  const script = COMPILE_HINT + (await compress(classic.code, false));
  mkdirSync(fromRoot("dist"), { recursive: true });
  writeFileSync(fromRoot("dist/bubble-picker.js"), script);
  writeNotices(
    [...classic.moduleIds, fromRoot("node_modules/ajv/package.json")],
    fromRoot("dist/THIRD-PARTY-NOTICES.txt"),
  );

  const table = piecesOf(script, FEATURE_NAMES);
  writeFileSync(fromRoot("dist", PIECES_FILE), JSON.stringify(table));
  if (!isDebug) checkSizes({ ...table, code: script });
}
