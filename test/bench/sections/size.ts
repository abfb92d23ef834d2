import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { fromRoot } from "../../../scripts/paths.ts";
import { CONTENDERS } from "../contenders.ts";
import { atMost, figure, table } from "../markdown.ts";

const gzipped = (content) => gzipSync(content, { level: 9 }).length;
const bytes = (count) => figure(count, 0, " bytes");

/** Every file that a first visit to the editor fetches, apart from the widget. */
function editorFirstLoad(lab) {
  return lab.withPage({}, async (page) => {
    const paths = new Set();
    page.on("request", (request) => {
      if (request.url().startsWith(lab.site.url())) paths.add(request.url().slice(lab.site.url().length));
    });
    await page.goto(lab.site.url("editor/index.html"), { waitUntil: "networkidle0" });
    const own = [...paths].filter((path) => !/(^|\/)bubble-picker[^/]*\.m?js$/.test(path));
    return own.reduce((sum, path) => sum + gzipped(readFileSync(fromRoot("dist", path))), 0);
  });
}

export async function size(lab, { contenders }) {
  const widget = gzipped(readFileSync(fromRoot("dist/bubble-picker.js")));
  const rows = contenders.map((name) => [
    CONTENDERS[name],
    bytes(name === "picker" ? widget : gzipped(lab.scripts[name])),
  ]);
  return {
    text: `### Script size\n\n${table(["Script", "Minified, gzip level 9"], rows)}`,
    targets: [
      atMost("`dist/bubble-picker.js`, gzip", widget, 96_000, bytes),
      atMost("Editor's first load without the widget, gzip", await editorFirstLoad(lab), 150_000, bytes),
    ],
  };
}
