import puppeteer from "puppeteer-core";
import { findChromium } from "../../scripts/find-browser.ts";
import { startSite } from "../browser/support/site.ts";
import { bundle } from "./contenders.ts";
import { median } from "./markdown.ts";
import { BOX } from "./scene.ts";
import { startTrace, stopTrace, threadTime } from "./tasks.ts";

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
<meta name="viewport" content="width=device-width"><div id="box" style="width: 100vw; height: 100vh"></div><script src="probe.js"></script>`;

/** Chromium would load these pages of its own interface for each new window, on the cores that the page needs. */
const NO_ADDRESS_BAR = "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup";
const GL_COMPOSITING =
  "--use-gl=angle --use-angle=swiftshader --enable-gpu --ignore-gpu-blocklist --disable-gpu-rasterization";

/** Headless Chromium leaves the GPU alone unless asked. On Linux with no display, only Vulkan reaches it. */
const GPU = [
  "--enable-gpu",
  "--ignore-gpu-blocklist",
  ...(process.platform === "linux" && !process.env.DISPLAY
    ? ["--use-angle=vulkan", "--enable-features=Vulkan", "--disable-vulkan-surface"]
    : []),
];

export const scriptsOf = (contender) => [...(contender === "picker" ? ["bubble-picker.js"] : []), `${contender}.js`];

/** The page's memory after garbage collection. The heap is JavaScript objects, array buffers and DOM objects. */
export async function memoryOf(page) {
  const session = await page.createCDPSession();
  // A second pass collects what the first one only released.
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize, embedderHeapUsedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  await session.detach();
  return { heap: usedSize + backingStorageSize + embedderHeapUsedSize, nodes, listeners: jsEventListeners };
}

/** A browser, and a loopback server with the build and the contenders. Puppeteer, because Playwright never hides a tab. */
export async function openLab({ contenders, gpu = false, "gl-compositing": glCompositing = false }) {
  const scripts = { probe: await bundle("page/probe.js") };
  for (const name of new Set(["picker", "d3", ...contenders])) scripts[name] = await bundle(`contenders/${name}.js`);
  const browser = await puppeteer.launch({
    executablePath: findChromium(),
    args: [
      "--no-sandbox",
      "--enable-unsafe-swiftshader",
      NO_ADDRESS_BAR,
      ...(gpu ? GPU : []),
      ...(glCompositing ? GL_COMPOSITING.split(" ") : []),
    ],
    protocolTimeout: 600_000,
  });
  const site = await startSite();
  site.add("bench.html", PAGE);
  for (const [name, code] of Object.entries(scripts)) site.add(`${name}.js`, code);

  return {
    browser,
    site,
    scripts,

    /** Runs `use` on a page with a process and caches of its own. An error on the page fails the benchmark. */
    async withPage({ given = null, pixelRatio = 1, viewport = BOX, blank = false }, use) {
      const context = await browser.createBrowserContext();
      try {
        const page = await context.newPage();
        const failure = new Promise((_, reject) => page.on("pageerror", reject).on("error", reject));
        await page.setViewport({ ...viewport, deviceScaleFactor: pixelRatio });
        if (!blank) {
          await page.goto(site.url("bench.html"));
          await page.evaluate((value) => Object.assign(window, { given: value }).probe.passFrame(), given);
        }
        return await Promise.race([use(page), failure]);
      } finally {
        await context.close();
      }
    },

    async close() {
      site.close();
      await browser.close();
    },
  };
}

export const startContender = (page, name) => page.evaluate((scripts) => probe.start(scripts), scriptsOf(name));

/** Main-thread time from the start of `act` until the bubbles rest. `act` sets the start mark. */
export async function threadTimeUntilRest(page, act) {
  await startTrace(page);
  await act();
  await page.evaluate(() => probe.comeToRest());
  return threadTime((await stopTrace(page)).tasks, 0, Infinity);
}

export async function touch(page, { x, y }) {
  await page.evaluate(() => void performance.mark("bench-start"));
  await page.touchscreen.tap(x, y);
}

/** Measures each case `runs` times, beginning each round with another. Returns a function that gives a median. */
export async function inRounds(cases, runs, measure) {
  const results = new Map(cases.map((each) => [each, []]));
  for (let run = 0; run < runs; run++) {
    for (const index of cases.keys()) {
      const each = cases[(index + run) % cases.length];
      results.get(each).push(await measure(each));
    }
    console.error(`  round ${run + 1} of ${runs}`);
  }
  return (each, key) => median(results.get(each).map((result) => result[key]));
}
