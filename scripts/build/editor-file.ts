// The editor as one HTML file. A page opened from disk may load no module and fetch nothing, so all of it is inside.
import { readFileSync, writeFileSync } from "node:fs";
import { mergeConfig, type Rolldown, build as viteBuild } from "vite";
import { PIECES_FILE } from "../../markup/fit.ts";
import { escapeHtml, inertScript } from "../../markup/inert.ts";
import { NOTICES_FILE, PLUGIN_FILE, SCRIPT_FILE } from "../../markup/snippet.ts";
import { fromRoot } from "../paths.ts";
import { EDITOR_BUILD } from "./editor.ts";

/** What Export hands out, byte for byte. */
const CARRIED = [SCRIPT_FILE, `${SCRIPT_FILE}.integrity`, PIECES_FILE, NOTICES_FILE, PLUGIN_FILE];

const readBuilt = (name: string): Buffer => readFileSync(fromRoot("dist", name));

async function bundle(): Promise<{ script: string; styles: string }> {
  const whole = {
    write: false,
    assetsInlineLimit: Number.POSITIVE_INFINITY,
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { input: fromRoot("editor/main.tsx"), output: { codeSplitting: false } },
  };
  const worker = { rolldownOptions: { output: { codeSplitting: false } } };
  const { output } = (await viteBuild(mergeConfig(EDITOR_BUILD, { build: whole, worker }))) as Rolldown.RolldownOutput;
  const [script, styles, ...rest] = output;
  if (styles?.type !== "asset" || !styles.fileName.endsWith(".css") || rest.length > 0) {
    const names = output.map(({ fileName }) => fileName).join(", ");
    throw new Error(
      `The one-file editor must be one script and one style sheet, but is ${names}. Import a worker with ?worker&inline.`,
    );
  }
  return { script: script.code, styles: String(styles.source) };
}

/** Fails where index.html no longer has what is to be replaced. */
function replaceIn(page: string, pattern: RegExp, text: string): string {
  if (!pattern.test(page)) throw new Error(`editor/index.html has nothing that matches ${pattern}.`);
  return page.replace(pattern, () => text);
}

export async function build(): Promise<void> {
  const { script, styles } = await bundle();
  const logo = `data:image/svg+xml;base64,${readFileSync(fromRoot("editor/logo.svg"), "base64")}`;
  const inside = [
    `<script>${inertScript(readBuilt(SCRIPT_FILE).toString())}</script>`,
    ...CARRIED.map(
      (name) => `<script type="text/plain" data-built-file="${name}">${readBuilt(name).toString("base64")}</script>`,
    ),
    `<template id="licences"><pre>${escapeHtml(readBuilt("editor/NOTICES.txt").toString())}</pre></template>`,
    `<script type="module">${inertScript(script)}</script>`,
  ];
  let page = readFileSync(fromRoot("editor/index.html"), "utf8");
  page = replaceIn(page, /\.\/logo\.svg/, logo);
  page = replaceIn(page, /<script .*<\/script>/s, `<style>${styles}</style>`);
  page = replaceIn(page, /<\/body>(?=\s*<\/html>\s*$)/, `${inside.join("\n")}\n</body>`);
  writeFileSync(fromRoot("dist/bubble-picker-editor.html"), page);
}
