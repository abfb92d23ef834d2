// One tab, with the same few verbs in every engine. Playwright runs the tests, but it can drive neither Debian's
// Firefox nor WebKitGTK.
import { writeFileSync } from "node:fs";
import { findFirefox, whyNoEngine } from "../../scripts/find-browser.ts";
import { installProbe } from "../browser/support/probe.ts";
import { Shot } from "../browser/support/shot.ts";
import { test as base, expect } from "../browser/support/site.ts";
import { startPuppeteer } from "./puppeteer-driver.ts";
import { startScreen } from "./screen.ts";
import { startWebKit } from "./webkit-driver.ts";

const VIEWPORT = { width: 1100, height: 720 };

function keepExceptions() {
  window.exceptions = [];
  addEventListener("error", ({ message }) => exceptions.push(message));
  addEventListener("unhandledrejection", ({ reason }) => exceptions.push(`${reason}`));
}

export const WATCHER = `<script>(${installProbe})();(${keepExceptions})()</script>`;

/** In the page: the middle of the last control of that name, once it is there and nothing covers it. */
function placeOf(name) {
  const named = (node) => [node.getAttribute("aria-label"), node.textContent, node.labels?.[0]?.textContent];
  const control = [...document.querySelectorAll("button,input,textarea")].findLast((node) =>
    named(node).some((text) => text?.trim() === name),
  );
  const target = control?.closest("label:has(input)") ?? control;
  if (!target || control.disabled) return null;
  target.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = target.getBoundingClientRect();
  const middle = [x + width / 2, y + height / 2];
  const isMoving = document.getAnimations().some(({ playState }) => playState === "running");
  return !isMoving && target.contains(document.elementFromPoint(...middle)) ? middle : null;
}

class Tab {
  constructor(driver, site) {
    Object.assign(this, { driver, site, run: driver.run, visits: 0 });
  }

  async until(task, ...values) {
    let result: unknown;
    const check = async () => {
      result = await this.run(task, ...values);
      return result;
    };
    await expect
      .poll(check, { message: `${task.name || task} ${values}`, intervals: [100], timeout: 40_000 })
      .toBeTruthy();
    return result;
  }

  async leave() {
    expect(await this.run(() => window.exceptions?.splice(0) ?? []), "exceptions").toEqual([]);
  }

  async goto(url) {
    await this.leave();
    await this.driver.goto(url);
  }

  /** Opens a page of the test's own making, and waits until its picker has settled. */
  async visit(body, css = "", event = "settle") {
    const head = `<!doctype html><html lang="en"><meta charset="utf-8">${WATCHER}<style>body{margin:0;width:400px}${css}</style>`;
    await this.goto(this.site.add(`page-${this.visits++}.html`, `${head}<body>${body}`));
    await this.until((event) => probe.events.some(({ name }) => name === event), event);
  }

  get = (property) => this.run((property) => document.querySelector("bubble-picker")[property], property);
  rest = () => this.run(() => probe.rest());
  shot = async () => new Shot(await this.driver.screenshot());

  /** In the page's coordinates. */
  bubble = (id) =>
    this.run((id) => {
      const picker = document.querySelector("bubble-picker");
      const { x, y, radius } = picker.getBubbles().find((bubble) => bubble.id === id);
      const box = picker.getBoundingClientRect();
      return { x: x + box.x, y: y + box.y, radius };
    }, id);

  async tap(...ids) {
    for (const id of ids) {
      await this.rest();
      const { x, y } = await this.bubble(id);
      await this.driver.click(x, y);
    }
  }

  async click(name) {
    await this.driver.click(...(await this.until(placeOf, name)));
  }

  async press(...keys) {
    for (const key of keys) await this.driver.press(key);
  }

  /** The entries that the site has been sent at `sent`, by either method. The page stays. */
  receiver() {
    const received = [];
    this.site.add("sent", async (request, response) => {
      const text = request.url.split("?")[1] ?? Buffer.concat(await request.toArray()).toString();
      received.push(decodeURIComponent(text.replaceAll("+", " ")));
      response.writeHead(204).end();
    });
    return received;
  }
}

function startDriver(name, { executablePath, args }, screen) {
  if (name === "webkit") return startWebKit(screen.env, VIEWPORT);
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  if (name === "chromium") return startPuppeteer({ executablePath, args: [...args, ...asRoot] }, VIEWPORT);
  const firefox = {
    browser: "firefox",
    executablePath: findFirefox(),
    extraPrefsFirefox: { "webgl.force-enabled": true, "permissions.default.persistent-storage": 1 },
  };
  return startPuppeteer({ ...firefox, headless: !screen, env: screen?.env }, VIEWPORT);
}

export const test = base.extend({
  engineName: ["chromium", { option: true, scope: "worker" }],
  engine: [
    async ({ engineName, launchOptions }, use) => {
      const reason = engineName !== "chromium" && whyNoEngine(engineName);
      if (reason) throw new Error(`${reason}. \`npm test\` installs what it can.`);
      const screen = engineName !== "chromium" && process.platform === "linux" ? await startScreen() : undefined;
      try {
        const driver = await startDriver(engineName, launchOptions, screen);
        console.log(driver.version);
        await use({ driver, screen });
        await driver.stop();
      } finally {
        await screen?.stop();
      }
    },
    { scope: "worker", timeout: 180_000 },
  ],
  async tab({ engine, site }, use, info) {
    const tab = new Tab(engine.driver, site);
    await use(tab);
    if (info.status !== info.expectedStatus)
      writeFileSync(info.outputPath("page.png"), await engine.driver.screenshot());
    await tab.goto("about:blank");
  },
});

export { expect };
