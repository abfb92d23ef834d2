import { readFileSync, writeFileSync } from "node:fs";
import { cpus, machine, totalmem, type } from "node:os";
import { fromRoot } from "../../scripts/paths.ts";
import { PEER_VERSIONS } from "./contenders.ts";
import { figure, table } from "./markdown.ts";

const PAGES = ["test/bench/README.md", "docs/performance.md"];
const WITHOUT_DRAWING = ["size", "votes", "import"];

function graphicsName() {
  const gl = document.createElement("canvas").getContext("webgl");
  return gl ? gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL) : "none";
}

/** What the browser really draws with, whatever it was asked for. */
export async function findRenderer(lab) {
  const name = await lab.withPage({}, (page) => page.evaluate(graphicsName));
  const isSoftware = /swiftshader|llvmpipe|software|basic render|^none$/i.test(name);
  return { isSoftware, line: `Renderer: ${name}${isSoftware ? ", with no GPU" : ""}.` };
}

export async function describeSetUp(lab, { runs }) {
  const { version, devDependencies } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  const versions = {
    "bubble-picker": version,
    planck: devDependencies.planck,
    regl: devDependencies.regl,
    ...PEER_VERSIONS,
  };
  const computer = `${cpus()[0]?.model}, ${cpus().length} cores, ${figure(totalmem() / 2 ** 30)} GiB, ${type()} ${machine()}`;
  return [
    `- Machine: ${computer}.`,
    `- Browser: ${await lab.browser.version()}, headless.`,
    `- Libraries: ${Object.entries(versions)
      .map((entry) => entry.join(" "))
      .join(", ")}.`,
    `- Runs of each comparison: ${runs}.`,
  ].join("\n");
}

export function targetsTable(targets) {
  const rows = targets.map(({ name, target, figure, holds }) => [name, target, figure, holds ? "met" : "**missed**"]);
  return table(["Measure", "Target", "Figure", "Result"], rows);
}

/** Replaces the block of this name, in the one page that has it. */
function writeBlock(name, text) {
  const block = new RegExp(`(?<=<!-- figures:${name} -->\n)[\\s\\S]*?(?=<!-- figures:end -->)`);
  const path = PAGES.map((page) => fromRoot(page)).find((page) => block.test(readFileSync(page, "utf8")));
  if (!path) throw new Error(`${PAGES[0]} needs the lines <!-- figures:${name} --> and <!-- figures:end -->.`);
  writeFileSync(
    path,
    readFileSync(path, "utf8").replace(block, () => `\n${text}\n\n`),
  );
}

/** Writes a section's targets, and any table that it has `forDocs`. Runs may differ in renderer, so each names its own. */
export function writeFigures(name, { targets, forDocs }, setUp, renderer) {
  const withRenderer = (text) => (WITHOUT_DRAWING.includes(name) ? text : `${text}\n\n${renderer}`);
  if (targets.length > 0) writeBlock(name, withRenderer(targetsTable(targets)));
  if (forDocs) writeBlock(`${name}-table`, withRenderer(forDocs));
  writeBlock("set-up", setUp);
}
