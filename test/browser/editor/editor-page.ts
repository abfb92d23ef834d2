import { Shot } from "../support/shot.ts";
import { test as base, expect } from "../support/site.ts";
import { storedConfig } from "./stored-work.ts";

/** A point of the window, given as shares of an element's box. */
export async function pointIn(locator, across = 0.5, down = 0.5) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/** The editor as a person meets it: by roles and names. */
export class EditorPage {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.picker = page.locator("bubble-picker");
    this.rows = page.getByRole("treeitem");
    this.inspector = page.getByRole("complementary", { name: "Options" });
    this.toasts = page.getByRole("status", { name: "Notices" });
    this.banner = page.getByRole("region", { name: "Saving" });
    this.saveStatus = page.getByTestId("save-status");
  }

  /** `address` may be a share link, or the page of another server. */
  async open(address = this.site.url("editor/")) {
    await this.page.goto(address);
    await this.ready();
  }

  async ready() {
    await this.page.waitForFunction(() => document.querySelector("bubble-picker")?.config);
  }

  /** Opens the editor on `config`, as if an earlier editor had saved it. Its ids count as being in use. */
  async openWith(config) {
    await this.seedStore({ format: 1, revision: "seed", savedAt: 0, config });
    await this.open();
  }

  /** As `openWith`, for a picker that has never been exported. */
  async openDraft(config) {
    await this.seedStore({ format: 2 });
    const card = { id: "draft", name: "", title: "Draft", itemCount: 0, words: "", savedAt: 0, revision: "seed" };
    await this.#inStore("put", { ...card, versions: [] }, "card:draft");
    await this.#inStore("put", JSON.stringify({ config, notes: { usedIds: [] } }), "picker:draft");
    await this.open();
  }

  async seedStore(saved) {
    await this.page.goto(this.site.add("blank.html", "<!doctype html><title>Blank</title>"));
    await this.store(saved);
  }

  store(saved) {
    return this.#inStore("put", saved, "document");
  }

  stored(key = "document") {
    return this.#inStore("get", key);
  }

  #inStore(method, ...values) {
    return this.page.evaluate(
      ([method, values]) =>
        new Promise((resolve, reject) => {
          const opening = indexedDB.open("bubble-picker-editor");
          opening.onupgradeneeded = () => opening.result.createObjectStore("work");
          opening.onerror = () => reject(opening.error);
          opening.onsuccess = () => {
            const transaction = opening.result.transaction("work", "readwrite");
            const request = transaction.objectStore("work")[method](...values);
            transaction.oncomplete = () => resolve(request.result);
            opening.result.close();
          };
        }),
      [method, values],
    );
  }

  /** The config being edited, once it is saved. Before the first edit of a new picker, there is none. */
  async config() {
    await expect(this.saveStatus).toHaveText(/^\s*(Saved|Not applied)$/);
    return storedConfig(this.page);
  }

  /** What the preview element was last given. */
  previewConfig() {
    return this.picker.evaluate((picker) => picker.config);
  }

  bubbles() {
    return this.picker.evaluate((picker) => picker.getBubbles());
  }

  /** Waits until the bubbles have stood still for some frames, and returns them. */
  restingBubbles() {
    return this.picker.evaluate(async (picker) => {
      for (let [last, still] = ["", 0]; still < 8; ) {
        await new Promise(requestAnimationFrame);
        const now = JSON.stringify(picker.getBubbles());
        [last, still] = [now, now === last ? still + 1 : 0];
      }
      return picker.getBubbles();
    });
  }

  /** A bubble's centre in the window, whatever the preview's zoom. */
  async placeOf(id) {
    const { x, y } = (await this.restingBubbles()).find((bubble) => bubble.id === id);
    const box = await this.picker.boundingBox();
    const zoom = box.width / (await this.picker.evaluate((picker) => picker.offsetWidth));
    return { x: box.x + x * zoom, y: box.y + y * zoom };
  }

  async clickBubble(id, options) {
    const { x, y } = await this.placeOf(id);
    await this.page.mouse.click(x, y, options);
  }

  /** The painted colour of a bubble beside its label: the name of a pure colour, or else its numbers. */
  async colorOf(id) {
    const bubble = (await this.restingBubbles()).find((other) => other.id === id);
    return new Shot(await this.picker.screenshot()).colorIn(bubble);
  }

  /** `from` and `to` are points of the window. `whileHeld` runs before the release. */
  async drag(from, to, whileHeld) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await whileHeld?.();
    await this.page.mouse.up();
  }

  async openTemplate(name) {
    await this.button("Templates").click();
    await this.page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  }

  async openAllGroups() {
    const closed = this.inspector.getByRole("heading").getByRole("button", { expanded: false });
    while ((await closed.count()) > 0) await closed.first().click();
  }

  async findOption(text) {
    await this.inspector.getByRole("searchbox", { name: "Find an option" }).fill(text);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  row(label) {
    return this.page.getByRole("treeitem", { name: label, exact: true });
  }

  /** The labels of the rows that are drawn; a long list draws only those in view. */
  labels() {
    return this.rows.evaluateAll((rows) => rows.map((row) => row.getAttribute("aria-label")));
  }

  async openTab(name) {
    await this.page.getByRole("tab", { name, exact: true }).click();
  }

  async choose(name) {
    await this.page.getByRole("radio", { name, exact: true }).check();
  }

  /** The control of an option, such as `physics.gravity` or `item.size`, in the open tab. */
  option(path) {
    return this.inspector.locator(`[data-option~="${path}"]`);
  }

  /** Types into the number or text field of an option in the open tab. */
  async setOption(path, text) {
    await this.inspector.waitFor();
    if ((await this.option(path).count()) === 0) await this.openAllGroups();
    const field = this.option(path).locator("input[type=text], textarea").first();
    await field.fill(String(text));
    await field.blur();
  }

  async addItem(label) {
    await this.button("Add item").click();
    await this.#typeName(label);
  }

  async rename(label, newLabel) {
    await this.row(label).dblclick();
    await this.#typeName(newLabel);
  }

  async #typeName(label) {
    const field = this.page.getByRole("textbox", { name: "Item name" });
    await field.fill(label);
    await field.press("Enter");
  }
}

export const test = base.extend({
  // Pickers then appear at rest, which spares every test the entrance.
  reducedMotion: ["reduce", { option: true }],
  editor: async ({ page, site }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.setViewportSize({ width: 1360, height: 820 });
    await use(new EditorPage(page, site));
    expect(errors).toEqual([]);
  },
});
export { expect };
