import { test as base, expect } from "@playwright/test";
import { findWordPress } from "../../scripts/find-wordpress.ts";
import { fromRoot } from "../../scripts/paths.ts";
import { leavePages, startSite } from "../browser/support/site.ts";
import { withWordPress } from "./wordpress-site.ts";

export const ZIP = fromRoot("dist/bubble-picker-wordpress.zip");
const SCREEN = { viewport: { width: 1280, height: 800 }, reducedMotion: "reduce" };

/** A block as WordPress writes it into a post. */
export function block(attributes) {
  const escapeAll = (found) => [...found].map((unit) => `\\u00${unit.charCodeAt(0).toString(16)}`).join("");
  return `<!-- wp:bubble-picker/picker ${JSON.stringify(attributes).replace(/--|[<>&]/g, escapeAll)} /-->`;
}

/** Someone at the site, with a browser of their own. */
export class Person {
  constructor(page, site) {
    Object.assign(this, { page, site, exceptions: [] });
    this.editor = page.frameLocator('iframe[title="Bubble Picker editor"]');
    this.settings = page.getByRole("region", { name: "Editor settings" });
    page.on("pageerror", (error) => this.exceptions.push(error.stack));
    page.on("dialog", (dialog) => dialog.accept());
    page.setDefaultTimeout(45_000);
  }

  static async arrive(browser, site, login, device = {}) {
    const person = new Person(
      await (await browser.newContext({ ...SCREEN, ...device, baseURL: site.url })).newPage(),
      site,
    );
    if (!login) return person;
    const { request } = person.page;
    await request.post("/wp-login.php", { form: { log: login, pwd: site.password }, maxRedirects: 0 });
    person.nonce = await (await request.get("/wp-admin/admin-ajax.php?action=rest-nonce")).text();
    return person;
  }

  /** WordPress's own API, which filters what it is given by this person's role, as for the block editor. */
  async api(route, data, method = data ? "POST" : "GET") {
    const options = { method, data, headers: { "X-WP-Nonce": this.nonce } };
    const response = await this.page.request.fetch(`/?rest_route=/wp/v2/${route}&context=edit`, options);
    expect(response.ok(), await response.text()).toBe(true);
    return response.json();
  }

  post = (content) => this.api("posts", { title: "A question", status: "publish", content });
  stored = async (id) => (await this.api(`posts/${id}`)).content.raw;
  button = (name) => this.page.getByRole("button", { name, exact: true });

  /** The canvas is a frame in some versions and views, and part of the page in others. */
  async findCanvas() {
    const frame = this.page.locator('iframe[name="editor-canvas"]');
    await frame.or(this.page.locator(".is-root-container")).first().waitFor({ timeout: 90_000 });
    this.canvas = (await frame.count()) > 0 ? frame.contentFrame() : this.page;
    this.block = this.canvas.locator('[data-type="bubble-picker/picker"]');
  }

  async edit(id) {
    const response = await this.page.goto(id ? `/wp-admin/post.php?action=edit&post=${id}` : "/wp-admin/post-new.php");
    await this.findCanvas();
    return response;
  }

  /** Pastes on a new line under the paragraph with these words. */
  async pasteBelow(words, text) {
    const { keyboard } = this.page;
    await this.canvas.getByText(words, { exact: true }).click();
    await keyboard.press("End");
    await keyboard.press("Enter");
    await this.page.context().grantPermissions(["clipboard-write", "clipboard-read"]);
    if (text) await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await keyboard.press("ControlOrMeta+v");
  }

  /** Presses the button that publishes or saves, whatever this version calls it. */
  async save() {
    const saved = this.page.waitForResponse(
      (response) =>
        response.request().method() === "POST" && /(posts|pages|bubble_picker)(\/|%2F)\d+(\?|&|$)/.test(response.url()),
    );
    const bar = this.page.getByRole("region", { name: "Editor top bar" });
    const button = bar.getByRole("button", { name: /^(Publish|Update|Save)$/ });
    const isNew = (await button.textContent()) === "Publish";
    await button.click();
    const panel = this.page.getByRole("region", { name: "Editor publish" });
    if (isNew) await panel.getByRole("button", { name: "Publish", exact: true }).click();
    return (await saved).json();
  }

  async switchPlugin(action) {
    await this.page.goto("/wp-admin/plugins.php");
    await this.page.getByRole("link", { name: `${action} Bubble Picker`, exact: true }).click();
    await expect(this.page.getByText(`Plugin ${action.toLowerCase()}d.`)).toBeVisible();
  }
}

/** The labels of the bubbles that a picker shows. */
export const labelsIn = (picker) =>
  picker.evaluate((element) => {
    const labels = (element.config?.items ?? []).map((item) => item.label ?? item);
    return element.getBubbles?.().length === labels.length ? labels : [];
  });

export async function tap(picker, ...ids) {
  for (const id of ids) {
    await picker.scrollIntoViewIfNeeded();
    const find = () => picker.evaluate((element, id) => element.getBubbles?.().find((bubble) => bubble.id === id), id);
    let last: unknown;
    const isAtRest = async () => {
      const before = JSON.stringify(last);
      last = await find();
      return Boolean(last) && JSON.stringify(last) === before;
    };
    await expect.poll(isAtRest, { message: `${id} is at rest` }).toBe(true);
    await picker.click({ position: { x: last.x, y: last.y } });
  }
}

async function uploadPlugin({ page }) {
  await page.goto("/wp-admin/plugin-install.php?tab=upload");
  await page.locator("#pluginzip").setInputFiles(ZIP);
  await page.getByRole("button", { name: "Install Now" }).click();
  await page.getByRole("link", { name: "Activate Plugin" }).click();
  await expect(page.getByText("Plugin activated.")).toBeVisible({ timeout: 60_000 });
}

const isOurs = (text) => /plugins\/bubble-picker|bubble_picker/.test(text);

/** People who are logged in last for the whole run, so that their browsers keep the block editor's scripts. */
const user = (login) => [
  async ({ browser, wordpress }, use) => use(await Person.arrive(browser, wordpress, login)),
  { scope: "worker" },
];

/** Every test has the plugin as a site's owner gets it: through Plugins, Upload. It may raise no error of any kind. */
export const test = base.extend({
  wordpress: [
    async ({ browser }, use) => {
      const found = findWordPress();
      if (typeof found === "string") throw new Error(`${found}. \`npm test\` installs what it can.`);
      await withWordPress(found, async (site) => {
        console.log(`WordPress ${site.version}`);
        const owner = await Person.arrive(browser, site, "admin");
        await uploadPlugin(owner);
        await leavePages(owner.page.context());
        await owner.page.context().close();
        await use(site);
      });
    },
    { scope: "worker", timeout: 240_000 },
  ],
  admin: user("admin"),
  author: user("author"),
  visitor: [
    async ({ browser, wordpress, admin, author }, use) => {
      const visitor = await Person.arrive(browser, wordpress);
      await use(visitor);
      const people = [visitor, admin, author];
      const exceptions = people.flatMap((person) => person.exceptions.splice(0));
      await Promise.all(people.map(({ page }) => leavePages(page.context())));
      await visitor.page.context().close();
      expect([...exceptions, ...wordpress.phpLog().split("\n")].filter(isOurs)).toEqual([]);
    },
    { auto: true },
  ],
  /** A form service on another origin. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  async service({}, use) {
    const server = await startSite();
    const received = [];
    const url = server.add("answers", async (request, response) => {
      received.push([...new URLSearchParams(Buffer.concat(await request.toArray()).toString())]);
      response.writeHead(200, { "access-control-allow-origin": "*", "content-type": "application/json" }).end("{}");
    });
    await use({ url, received, add: server.add });
    server.close();
  },
});

export { expect };
