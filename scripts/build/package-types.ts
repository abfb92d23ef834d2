import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromRoot } from "../paths.ts";

const ENTRIES = ["widget/index", "cli/validator", "vite/index", "react/index"];
/** A wildcard cannot be declared in a module, so it has a file of its own, which each entry for an app refers to. */
const PICKER_IMPORT = `declare module "*?picker" {
  const config: import("bubble-picker").Config;
  export default config;
}
`;
const RELATIVE_IMPORT = /(?<=(?:from |import[ (])")(\.[^"]+)\.ts(?=")/g;

function emitAll(folder: string): void {
  const project = {
    extends: fromRoot("tsconfig.json"),
    // Checking is the job of `npm run typecheck`.
    compilerOptions: {
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: fromRoot(),
      outDir: folder,
    },
    include: [fromRoot("widget/**/*.d.ts")],
    files: ENTRIES.map((entry) => fromRoot(`${entry}.ts`)),
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(project));
  execFileSync(process.execPath, [fromRoot("node_modules/typescript/bin/tsc"), "-p", folder], {
    stdio: ["ignore", 2, 2],
  });
}

/** Writes dist/types/, with only the declarations that the public entries reach. */
export function writeDeclarations(): void {
  // Inside the checkout, where the compiler finds the installed type packages.
  const emitted = mkdtempSync(fromRoot("dist/.types-"));
  try {
    emitAll(emitted);
    rmSync(fromRoot("dist/types"), { recursive: true, force: true });
    const reached = new Set(ENTRIES.map((entry) => join(entry)));
    for (const name of reached) {
      const text = readFileSync(join(emitted, `${name}.d.ts`), "utf8").replace(RELATIVE_IMPORT, (_, target: string) => {
        reached.add(join(dirname(name), target));
        return `${target}.js`;
      });
      mkdirSync(fromRoot("dist/types", dirname(name)), { recursive: true });
      const reference = /^(widget|vite).index$/.test(name) ? '/// <reference path="../picker-import.d.ts" />\n' : "";
      writeFileSync(fromRoot("dist/types", `${name}.d.ts`), reference + text);
    }
    writeFileSync(fromRoot("dist/types/picker-import.d.ts"), PICKER_IMPORT);
    // The classic script exports nothing, but a page that imports it still has the element.
    writeFileSync(fromRoot("dist/types/script.d.ts"), 'import "./widget/index.js";\n');
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
