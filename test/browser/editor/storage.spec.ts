import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { EditorPage } from "./editor-page.ts";
import { downloadOf, expect, noise, PickersPage, test } from "./pickers-page.ts";
import { seedRecords, storedConfig, storedPickers, storedUploads } from "./stored-work.ts";

const MINE = { items: ["Mine"] };

const downloaded = async (editor, buttonName) => JSON.parse((await downloadOf(editor.button(buttonName))).text);

const removeUpload = (editor) =>
  editor
    .option("item.image")
    .getByRole("button", { name: /^(Reset|Remove)/ })
    .click();

/** Without a size, lifts the limit. */
async function limitStorage({ page, site }, quotaSize) {
  page.devtools ??= await page.context().newCDPSession(page);
  await page.devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(site.url()).origin, quotaSize });
}

// People have work saved like this. Never edit the file to make the test pass: mend the editor.
test("a document saved by version 1 opens whole, and loses nothing at the next save", async ({ editor }) => {
  const bytes = readFileSync(fromRoot("test/fixtures/v1/editor-document.json"));
  expect(createHash("sha256").update(bytes).digest("hex").slice(0, 16)).toBe("bc0bcda28fc0774a");
  const saved = JSON.parse(bytes);
  await editor.seedStore(saved);
  await editor.open();
  await expect(editor.rows).toHaveCount(11);
  await expect(editor.banner).toBeHidden();
  await expect.poll(() => editor.colorOf("Upload")).toBe("lime");
  await editor.choose("Try");
  expect(await editor.previewConfig()).toEqual(saved.config);
  await editor.addItem("Chile");
  expect(await editor.config()).toEqual({ ...saved.config, items: [...saved.config.items, "Chile"] });
});

test("work is saved under a format version, and a crash brings it back", async ({ editor, page, context, site }) => {
  await editor.open();
  await editor.rename("Travel", "Hiking");
  const config = await editor.config();
  expect(await editor.stored()).toEqual({ format: 2 });
  const crashed = page.waitForEvent("crash");
  (await context.newCDPSession(page)).send("Page.crash").catch(() => {});
  await crashed;

  const again = new EditorPage(await context.newPage(), site);
  await again.open();
  await expect(again.row("Hiking")).toBeVisible();
  expect(await again.previewConfig()).toEqual(config);
});

test("a reload brings back an edit that the store had not yet taken", async ({ editor, page }) => {
  await editor.openWith(MINE);
  await page.evaluate(() => {
    IDBObjectStore.prototype.get = () => ({});
  });
  await editor.addItem("Last");
  await expect(editor.saveStatus).toHaveText("Saving…");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  expect((await editor.config()).items).toEqual(["Mine", "Last"]);
});

test("a full store says so, keeps the last save, backs up what it could not take, and recovers", async ({
  editor,
  page,
  pickers,
}) => {
  await limitStorage(editor, 200_000);
  await editor.openWith(MINE);
  await editor.row("Mine").click();
  const image = noise("seed", 400_000);
  await editor.setOption("item.image", image);
  await expect(editor.banner).toContainText("storage is full");
  await expect(editor.saveStatus).toHaveText("Not saved");
  expect(await storedConfig(page)).toEqual(MINE);
  expect((await downloaded(editor, "Download a copy")).items[0].image).toBe(image);
  await pickers.show();
  expect(Object.values((await downloaded(editor, "Back up all")).uploads)).toEqual([image]);
  await pickers.close();

  await limitStorage(editor);
  // The editor's own retry may come first, and take the button away.
  await editor.button("Try again").evaluateAll(([button]) => button?.click());
  await expect(editor.banner).toBeHidden();
  expect((await editor.config()).items[0].image).toBe(image);
});

test("a picker that does not fit holds up no other, and saves once its uploads are gone", async ({ editor, page }) => {
  await limitStorage(editor, 500_000);
  await editor.openWith(MINE);
  await editor.row("Mine").click();
  await editor.setOption("item.image", noise("seed", 600_000));
  await expect(editor.saveStatus).toHaveText("Not saved");
  // The version from before this restyle holds the upload too.
  await editor.openTab("Look");
  await page.getByRole("group", { name: "Looks", exact: true }).getByRole("button", { pressed: false }).last().click();

  await editor.openTemplate("Mood");
  await expect(editor.row("Happy")).toBeVisible();
  await editor.config();
  await expect(editor.banner).toContainText("The latest changes to “Mine” are only in this tab");

  await editor.button("Open it").click();
  await editor.row("Mine").click();
  await removeUpload(editor);
  await expect(editor.banner).toBeHidden();
  expect(await editor.config()).toMatchObject({ items: ["Mine"], theme: {} });
  const mine = (await storedPickers(page)).find(({ title }) => title === "Mine");
  expect(mine.versions.map(({ config }) => config)).toEqual([MINE]);
  expect(await storedUploads(page)).toEqual([]);
});

for (const remedy of ["removing an upload", "deleting a picker"]) {
  test(`a store that is over its limit saves again after ${remedy}`, async ({ editor, page, pickers }) => {
    // Moving the old work over takes room for the upload twice, and Chromium may count the new copy twice.
    await limitStorage(editor, 5_000_000);
    const image = noise("seed", 900_000);
    const isOwn = remedy === "removing an upload";
    const heavy = { label: "Heavy", items: [{ label: "Mine", image }] };
    if (!isOwn) await seedRecords(editor, { "aside:1": { format: 1, config: heavy } });
    await editor.openWith(isOwn ? heavy : MINE);
    expect(await storedUploads(page)).toHaveLength(1);
    await limitStorage(editor, 600_000);
    // Chromium looks at the limit again only when a write is more than the room that it last counted.
    await seedRecords(editor, { filler: noise("filler", 4_000_000) });
    await editor.open();
    await editor.addItem("Late");
    await expect(editor.saveStatus).toHaveText("Not saved");

    if (isOwn) {
      await editor.row("Mine").click();
      await removeUpload(editor);
    } else {
      await pickers.act("Heavy", "Delete");
      await pickers.button("Yes, delete").click();
    }
    expect((await editor.config()).items).toEqual(["Mine", "Late"]);
    expect(await storedUploads(page)).toEqual([]);
  });
}

test("a blocked store says so, the editor works, and leaving asks first", async ({ editor, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    Object.defineProperty(window, "indexedDB", { get });
  });
  await editor.open();
  await expect(editor.banner).toContainText("does not let the editor save");
  await editor.addItem("Kept");
  expect((await downloaded(editor, "Download a copy")).items.at(-1)).toBe("Kept");
  const asking = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asking).type()).toBe("beforeunload");
  await (await asking).dismiss();
});

test("a damaged save is named, offered for download, and outlives new work", async ({ editor, pickers }) => {
  const damaged = { items: [{ label: "Mine", size: 9 }] };
  await editor.openWith(damaged);
  await expect(editor.banner).toContainText(/damaged.*items\[0\]\.size is 9/);
  expect(await downloaded(editor, "Download the saved work")).toEqual(damaged);
  await editor.addItem("New");
  await editor.config();

  await editor.open();
  await expect(editor.row("New")).toBeVisible();
  await pickers.show();
  await pickers.button("More for Damaged work").click();
  expect(await downloaded(editor, "Download")).toEqual(damaged);
});

test("work from a newer editor is left untouched", async ({ editor }) => {
  const newer = { format: 3, pages: [MINE] };
  await editor.seedStore(newer);
  await editor.open();
  await editor.addItem("New");
  await expect(editor.banner).toContainText("from a newer editor");
  await expect(editor.saveStatus).toHaveText("Not saved");
  expect(await editor.stored()).toEqual(newer);

  await editor.button("Set it aside").click();
  expect((await editor.config()).items.at(-1)).toBe("New");
  expect((await storedPickers(editor.page)).find(({ fault }) => fault === "newer").config).toEqual(newer);
});

test("two tabs edit two pickers, and each reloads to its own", async ({ editor, page, context, pickers }) => {
  await editor.openWith(MINE);
  await editor.openTemplate("Mood");
  await editor.config();
  const opening = context.waitForEvent("page");
  await pickers.act("Mine", "Open in a new tab");
  const second = new EditorPage(await opening, editor.site);
  await pickers.close();
  await second.addItem("Second");
  await editor.addItem("First");
  await Promise.all([editor.config(), second.config()]);
  await Promise.all([page.reload(), second.page.reload()]);
  await expect.poll(() => second.labels()).toEqual(["Mine", "Second"]);
  await expect(editor.row("First")).toBeVisible();
  await expect(editor.banner).toBeHidden();

  await pickers.act("Mine, Second", "Delete");
  await expect(second.toasts).toContainText("was deleted in another tab");
  await expect(second.row("First")).toBeVisible();
});

test("two tabs on one picker show each other's edits, and one that missed the news overwrites nothing", async ({
  editor,
  page,
  context,
}) => {
  await editor.openDraft(MINE);
  const second = new EditorPage(await context.newPage(), editor.site);
  await second.open();
  await second.addItem("Second");
  await expect(editor.row("Second")).toBeVisible();
  await new PickersPage(editor).nameOpenPicker("Shared");
  await expect(second.page).toHaveTitle(/^Shared/);

  await second.page.evaluate(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  await second.rename("Second", "Unheard");
  await second.config();
  await editor.rename("Mine", "Late");
  expect((await editor.config()).items).toEqual(["Late", "Unheard"]);
  await expect(editor.banner).toBeHidden();

  await second.rename("Late", "There");
  await second.config();
  await editor.rename("Late", "Here");
  await expect(editor.banner).toContainText("changed in another tab");
  expect((await editor.config()).items).toEqual(["Here", "Unheard"]);
  const [{ versions }] = await storedPickers(page);
  expect(versions.map(({ config }) => config.items)).toEqual([["There", "Unheard"]]);
  await editor.button("Show versions").click();
  await expect(page.getByRole("list", { name: "Versions" })).toContainText("Saved in another tab");
});

test.describe("in Safari", () => {
  test.use({
    userAgent: "Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.0 Safari/605.1.15",
  });

  test("it asks the browser to keep the work, and warns once that it may be cleared", async ({ editor, page }) => {
    await page.addInitScript(() => {
      window.asked = 0;
      navigator.storage.persist = async () => ++window.asked < 0;
    });
    await editor.open();
    await expect(editor.banner).toContainText("Safari may clear it after 7 days");
    await editor.button("Got it").click();
    expect(await page.evaluate(() => window.asked)).toBe(0);
    for (const label of ["Tea", "Rye"]) await editor.addItem(label);
    await editor.config();
    expect(await page.evaluate(() => window.asked)).toBe(1);

    await editor.open();
    await editor.saveStatus.click();
    await expect(page.getByRole("dialog", { name: "Saved work" })).toContainText("Safari may clear it");
    await expect(editor.banner).toBeHidden();
  });
});
