import { gzipSync } from "node:zlib";
import { expect, test } from "./editor-page.ts";

const numbered = (count) => ({ items: Array.from({ length: count }, (_, index) => `Item ${index + 1}`) });

test("a first visit loads at most 150 kB gzipped apart from the widget; the JSON view comes on demand", async ({
  editor,
  page,
}) => {
  const sizes = [];
  page.on("response", (response) => {
    if (response.url().endsWith("/bubble-picker.js")) return;
    sizes.push(response.body().then((body) => gzipSync(body, { level: 9 }).length));
  });
  await editor.open();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  test.info().annotations.push({ type: "bytes", description: String(total) });
  expect(total).toBeLessThanOrEqual(150_000);

  const loading = page.waitForResponse(/json-view.*\.js$/);
  await editor.openTab("JSON");
  await loading;
  await Promise.all(sizes);
});

test("with 2,000 items the list draws only the rows in view, and reaches every one", async ({ editor, page }) => {
  await editor.openWith(numbered(2000));
  await editor.row("Item 1").click();
  await page.keyboard.press("End");
  await expect(editor.row("Item 2000")).toBeInViewport();
  await page.getByRole("tree").evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  await expect(editor.row("Item 1005")).toBeInViewport();
  expect(await editor.rows.count()).toBeLessThan(40);

  await page.getByRole("searchbox", { name: "Search items" }).fill("item 1234");
  await expect.poll(() => editor.labels()).toEqual(["Item 1234"]);
  await editor.button("Add item").click();
  await expect(editor.toasts).toContainText(/2,?000/);
  expect((await editor.config()).items).toHaveLength(2000);
});

test("an edit among 1,000 items redraws one row and one label", async ({ editor, page }) => {
  await editor.seedStore({ format: 1, config: numbered(1000) });
  await page.addInitScript(() => {
    window.settles = 0;
    window.drawn = [];
    addEventListener("bubble-settle", () => window.settles++);
    for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D]) {
      const { fillText } = prototype;
      prototype.fillText = function (text, ...place) {
        window.drawn.push(text);
        fillText.call(this, text, ...place);
      };
    }
  });
  await editor.open();
  await page.waitForFunction(() => window.settles > 0);
  const middle = (await editor.bubbles()).sort((a, b) => Math.abs(a.x - 350) - Math.abs(b.x - 350))[0];
  await editor.clickBubble(middle.id);
  const label = editor.option("item.label").getByRole("textbox");
  await label.focus();
  await editor.restingBubbles();
  await page.getByRole("tree").evaluate((list) => {
    Object.assign(window, { settles: 0, drawn: [], touched: new Set() });
    const note = ({ target }) => window.touched.add((target.closest ? target : target.parentElement).closest(".row"));
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((records) => records.forEach(note)).observe(list, everything);
  });

  await label.fill("Qi");
  await page.waitForFunction(() => window.settles > 0);
  expect(await page.evaluate(() => [...window.touched].map((row) => row?.ariaLabel))).toEqual(["Qi"]);
  expect(await page.evaluate(() => [...new Set(window.drawn)])).toEqual(["Qi"]);
});
