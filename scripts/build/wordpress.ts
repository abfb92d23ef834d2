// The WordPress plugin: its PHP, the block's script, and the widget and editor that earlier steps built.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { Zip, ZipPassThrough } from "fflate";
import { globSync } from "tinyglobby";
import { type Rolldown, build as viteBuild } from "vite";
import { FIRST_PAINT_CSS, LIMIT_CSS } from "../../markup/first-paint/css.ts";
import { SETTINGS } from "../../schema/generated/defaults.ts";
import { SCHEMA } from "../../schema/tree.ts";
import { fromRoot } from "../paths.ts";

type Files = Map<string, Buffer>;

/** Many hosts refuse a larger upload. */
const MAX_BYTES = 1_000_000;
/** Fixed, so that the same source gives the same archive. */
const FILE_DATE = new Date(2026, 0, 1);
const BUILT = ["bubble-picker.js", "THIRD-PARTY-NOTICES.txt", "editor/{index.html,NOTICES.txt}", "editor/assets/**"];
/** All that the plugin is built from. */
const SOURCE = [
  "{package,package-lock,tsconfig}.json",
  "{advice,editor,examples,lists,markup,patches,schema,scripts,widget,wordpress}/**",
];

function readFiles(folder: string, patterns: string[]): Files {
  const paths = patterns.flatMap((pattern) => {
    const found = globSync(pattern, { cwd: fromRoot(folder) });
    if (found.length === 0) throw new Error(`${folder}/${pattern} is missing; build the widget and the editor first.`);
    return found.sort();
  });
  return new Map(paths.map((path) => [path, readFileSync(fromRoot(folder, path))]));
}

async function bundle(entry: string, name: string): Promise<Files> {
  const [{ output }] = (await viteBuild({
    configFile: false,
    root: fromRoot("wordpress"),
    logLevel: "warn",
    resolve: { alias: { "react/jsx-runtime": fromRoot("wordpress/block/jsx-runtime.ts") } },
    build: {
      write: false,
      minify: "terser",
      // WordPress's translation tools find the texts by the name of the function around them.
      terserOptions: { mangle: { reserved: ["__"] } },
      target: "es2022",
      lib: {
        entry,
        formats: ["iife"],
        name: "bubblePicker",
        fileName: () => `${name}.js`,
        cssFileName: name,
      },
      rolldownOptions: {
        external: ["react"],
        output: { globals: { react: "React" } },
        checks: { bundlerTimings: false },
      },
    },
  })) as [Rolldown.RolldownOutput];
  return new Map(output.map((file) => [file.fileName, Buffer.from(file.type === "chunk" ? file.code : file.source)]));
}

/** What the PHP takes from the TypeScript to write a first paint. The schema goes without its prose. */
function firstPaintFacts(): Buffer {
  const facts = { schema: SCHEMA, defaults: SETTINGS, css: FIRST_PAINT_CSS, limitCss: LIMIT_CSS };
  const isProse = (key: string, value: unknown): boolean =>
    /^(title|description)$/.test(key) && typeof value === "string";
  return Buffer.from(JSON.stringify(facts, (key, value) => (isProse(key, value) ? undefined : value)));
}

function replaceIn(files: Files, path: string, from: string, to: string): void {
  const text = files.get(path)?.toString() ?? "";
  if (!text.includes(from)) throw new Error(`The plugin's ${path} no longer holds ${from}.`);
  files.set(path, Buffer.from(text.replaceAll(from, to)));
}

/** Node's deflate packs 2% tighter than fflate's own, which the size limit needs. */
class PackedFile extends ZipPassThrough {
  override compression = 8;
  override mtime = FILE_DATE;

  protected override process(bytes: Uint8Array, isLast: boolean): void {
    this.ondata(null, deflateRawSync(bytes, { level: 9, memLevel: 9 }), isLast);
  }
}

function zipOf(files: Files): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, bytes] of files) {
    const file = new PackedFile(`bubble-picker/${path}`);
    zip.add(file);
    file.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** WordPress's plugin directory wants the source of minified files, and has room for it. */
function writeDirectoryEdition(files: Files): void {
  const source = [...readFiles(".", SOURCE)].map(([path, bytes]) => [`source/${path}`, bytes] as const);
  writeFileSync(fromRoot("dist/bubble-picker-wordpress-with-source.zip"), zipOf(new Map([...files, ...source])));
}

export async function build(): Promise<void> {
  const scripts: Files = new Map([
    ...readFiles("dist", BUILT),
    ...(await bundle("block/index.ts", "block")),
    ...(await bundle("page/owner.ts", "owner")),
  ]);
  const files: Files = new Map([...readFiles("wordpress/plugin", ["**"]), ...scripts]);
  // In one file with the picker, which optimisers are told to leave alone.
  const parts = [files.get("bubble-picker.js"), ...(await bundle("page/stale-poll.ts", "stale-poll")).values()];
  files.set("bubble-picker.js", Buffer.from(parts.join("\n;")));
  files.set("first-paint.json", firstPaintFacts());
  const hash = createHash("sha256")
    .update(Buffer.concat([...files.values()]))
    .digest("hex")
    .slice(0, 12);
  const { version } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));

  files.set("LICENSE.txt", readFileSync(fromRoot("LICENSE")));
  replaceIn(files, "bubble-picker.php", "{{version}}", version);
  replaceIn(files, "bubble-picker.php", "{{build}}", hash);
  replaceIn(files, "readme.txt", "{{version}}", version);
  replaceIn(files, "editor/index.html", "../bubble-picker.js", `../bubble-picker.js?ver=${hash}`);

  const zip = zipOf(files);
  if (zip.length > MAX_BYTES) throw new Error(`The plugin is ${zip.length} bytes, and may be ${MAX_BYTES} at most.`);
  writeFileSync(fromRoot("dist/bubble-picker-wordpress.zip"), zip);
  if (process.env.BUBBLE_PICKER_WITH_SOURCE) writeDirectoryEdition(files);
}
