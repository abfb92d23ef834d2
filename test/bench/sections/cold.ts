import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { makeEmbed, makeSnippet } from "../../../markup/snippet.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { CONTENDERS } from "../contenders.ts";
import { inRounds } from "../lab.ts";
import { atMost, figure, milliseconds, table, times } from "../markdown.ts";
import { PHONE, sceneOf } from "../scene.ts";
import { startTrace, stopTrace } from "../tasks.ts";

const COUNT = 30;
const HEIGHT = 600;
const NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };
/** Milliseconds after the page has loaded by which the picker has come to rest, and has started WebGL. */
const WATCH = 3500;
const LONG_TASK = 50;
const TITLES = { markup: "Exported markup", bare: "Bare tag", fitted: "Bare tag, `bundle` script", d3: CONTENDERS.d3 };

const HEAD = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><script>performance.mark("bench-start")</script><body style="margin: 0">`;

function bundleFor(config) {
  const cwd = mkdtempSync(join(tmpdir(), "bubble-picker-"));
  try {
    writeFileSync(join(cwd, "picker.json"), JSON.stringify(config));
    execFileSync(process.execPath, [fromRoot("dist/node/cli.mjs"), "bundle", "picker.json", "--out", "out.js"], {
      cwd,
    });
    return readFileSync(join(cwd, "out.js"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Each page is as a site would write it: the data inline, one script that does not block, and text below. */
function addPages({ site, scripts }) {
  const add = (path, text) => site.add(path, gzipSync(text, { level: 9 }), { "content-encoding": "gzip" });
  const page = (name, body) =>
    add(`cold-${name}.html`, `${HEAD}${body}<p>The rest of the page, which must not move.</p>`);
  const scene = sceneOf(COUNT, { width: PHONE.width, height: HEIGHT });
  const config = { items: scene.bubbles.map(({ label }) => label), layout: { height: HEIGHT } };
  const scriptUrl = "cold-picker.js";
  add(scriptUrl, readFileSync(fromRoot("dist/bubble-picker.js")));
  add("cold-fitted.js", bundleFor(config));
  add("cold-d3.js", `${scripts.d3};mountContender(document.querySelector("#box"), given)`);
  return {
    markup: page("markup", makeEmbed(config, { scriptUrl })),
    bare: page("bare", makeSnippet({ config, scriptUrl })),
    fitted: page("fitted", makeSnippet({ config, scriptUrl: "cold-fitted.js" })),
    d3: page(
      "d3",
      `<div id="box" style="height: ${HEIGHT}px"></div><script>given = ${JSON.stringify({ scene })}</script><script src="cold-d3.js" async></script>`,
    ),
  };
}

/** Runs in the visited page. Shifts that follow input count too: there is none, but emulation can pass for it. */
function readEnd() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return {
    shift: observer.takeRecords().reduce((sum, { value }) => sum + value, 0),
    live: document.querySelector("bubble-picker")?.getBubbles().length ?? document.querySelectorAll("circle").length,
  };
}

/** Runs in a page. For each JPEG, how many of its pixels are clearly not white or grey. */
async function countColoredPixels(pictures) {
  const counts = [];
  for (const picture of pictures) {
    const bitmap = await createImageBitmap(await (await fetch(`data:image/jpeg;base64,${picture}`)).blob());
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d", { willReadFrequently: true });
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
      if (Math.max(red, green, blue) - Math.min(red, green, blue) > 60) count++;
    }
    counts.push(count);
  }
  return counts;
}

async function visit(lab, address, slowdown) {
  // The blank page has another origin, so the visit starts a process of its own, with nothing warm.
  const { tasks, screens, shift, live } = await lab.withPage({ viewport: PHONE, blank: true }, async (page) => {
    await page.emulateCPUThrottling(slowdown);
    await page.emulateNetworkConditions(NETWORK);
    await startTrace(page, { screenshots: true });
    await page.goto(address);
    await new Promise((resolve) => setTimeout(resolve, WATCH));
    return { ...(await stopTrace(page)), ...(await page.evaluate(readEnd)) };
  });
  const pictures = screens.map(({ jpeg }) => jpeg);
  const counts = await lab.withPage({}, (page) => page.evaluate(countColoredPixels, pictures));
  const final = counts.at(-1);
  if (live !== COUNT || !(final > 1000))
    throw new Error(`${address} did not end with ${COUNT} live bubbles in colour.`);
  const readableAt = counts.findIndex((count) => count >= final / 2);
  return {
    readable: screens[readableAt].time,
    leastColor: (100 * Math.min(...counts.slice(readableAt))) / final,
    blocking: tasks.reduce((sum, { wall }) => sum + Math.max(wall - LONG_TASK, 0), 0),
    shift,
  };
}

export async function cold(lab, { runs, slowdown }) {
  const pages = addPages(lab);
  const names = Object.keys(pages);
  // A throttled start is the noisiest scene, and a short one.
  const medianOf = await inRounds(names, 3 * runs, (name) => visit(lab, pages[name], slowdown));
  const score = (value) => figure(value, 4);
  const rows = [
    ["Time until readable", "readable", milliseconds],
    ["Blocking time", "blocking", milliseconds],
    ["Layout shift", "shift", score],
    ["Least colour once readable", "leastColor", (value) => figure(value, 0, "%")],
  ].map(([title, key, show]) => [title, ...names.map((name) => show(medianOf(name, key)))]);
  const forDocs = table(["Measure", ...names.map((name) => TITLES[name])], rows);
  const readable = (name, limit) =>
    atMost(
      `${TITLES[name]}: time until readable, against d3-force`,
      medianOf(name, "readable") / medianOf("d3", "readable"),
      limit,
      times,
    );
  const blocking = (name) =>
    atMost(
      `${TITLES[name]}: blocking time above d3-force's`,
      medianOf(name, "blocking") - medianOf("d3", "blocking"),
      150,
      milliseconds,
    );
  return {
    text: `### Cold visit\n\n${forDocs}`,
    forDocs,
    targets: [
      readable("markup", 0.8),
      atMost("Exported markup: layout shift at the handover", medianOf("markup", "shift"), 0, score),
      blocking("markup"),
      readable("bare", 2.5),
      blocking("bare"),
      readable("fitted", 2.5),
      blocking("fitted"),
    ],
  };
}
