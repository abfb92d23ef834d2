// What the package adds to the widget and the editor: the command, the validator, the Vite plugin, the React
// component, types, the schema and a hash.
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { build as viteBuild } from "vite";
import { fromRoot } from "../paths.ts";
import { writeDeclarations } from "./package-types.ts";

/** Libraries are bundled in, so that the package has no dependencies. */
async function bundleForNode(): Promise<void> {
  await viteBuild({
    configFile: false,
    root: fromRoot(),
    logLevel: "warn",
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: "node20",
      outDir: "dist/node",
      license: { fileName: "THIRD-PARTY-NOTICES.txt" },
      rolldownOptions: {
        input: {
          cli: fromRoot("cli/main.ts"),
          validator: fromRoot("cli/validator.ts"),
          vite: fromRoot("vite/index.ts"),
        },
        output: { entryFileNames: "[name].mjs", chunkFileNames: "shared.mjs" },
      },
    },
  });
  chmodSync(fromRoot("dist/node/cli.mjs"), 0o755);
}

async function bundleReact(): Promise<void> {
  await viteBuild({
    configFile: false,
    root: fromRoot(),
    logLevel: "warn",
    publicDir: false,
    build: {
      emptyOutDir: false,
      minify: false,
      lib: { entry: fromRoot("react/index.ts"), formats: ["es"], fileName: () => "react.mjs" },
      rolldownOptions: {
        external: ["react", "../widget/index.ts"],
        makeAbsoluteExternalsRelative: false,
        output: { banner: '"use client";', paths: { "../widget/index.ts": "./bubble-picker.mjs" } },
      },
    },
  });
}

function writeIntegrityHash(): void {
  const script = fromRoot("dist/bubble-picker.js");
  writeFileSync(
    `${script}.integrity`,
    `sha384-${createHash("sha384").update(readFileSync(script)).digest("base64")}\n`,
  );
}

export async function build(): Promise<void> {
  await bundleForNode();
  await bundleReact();
  copyFileSync(fromRoot("schema/config.schema.json"), fromRoot("dist/config.schema.json"));
  writeDeclarations();
  writeIntegrityHash();
}
