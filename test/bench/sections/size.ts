import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { PIECES_FILE } from "../../../markup/fit.ts";
import { sizesOf } from "../../../scripts/build/widget-sizes.ts";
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
  const read = (name) => readFileSync(fromRoot("dist", name), "utf8");
  const own = sizesOf({ ...JSON.parse(read(PIECES_FILE)), code: read("bubble-picker.js") });
  const peers = contenders.filter((name) => name !== "picker");
  const sizes = table(
    ["Script", "Size"],
    [
      ...own.map(({ title, size }) => [title, figure(size / 1000, 0, " kB")]),
      ...peers.map((name) => [
        `For comparison: ${CONTENDERS[name]}`,
        figure(gzipped(lab.scripts[name]) / 1000, 0, " kB"),
      ]),
    ],
  );
  return {
    text: `### Script size\n\n${sizes}`,
    forDocs: sizes,
    targets: [
      ...own.map(({ title, size, limit }) => atMost(title, size, limit, bytes)),
      atMost("Editor's first load without the widget", await editorFirstLoad(lab), 150_000, bytes),
    ],
  };
}
