import { expect, test } from "./transfer-page.ts";

/** The labels of the bubbles that touch the headline, once the headline is in the middle of the picker. */
function bubblesUnderHeadline(page) {
  return page.evaluate(() => {
    const picker = document.querySelector("bubble-picker");
    const [box, words] = [picker, document.querySelector(".bubble-headline")].map((each) =>
      each.getBoundingClientRect(),
    );
    const offCentre = Math.hypot(
      box.left + box.right - words.left - words.right,
      box.top + box.bottom - words.top - words.bottom,
    );
    const bubbles = picker.getBubbles?.() ?? [];
    if (offCentre > 2 || bubbles.length < 14) return "not laid out";
    const gap = (at, low, high) => Math.max(low - at, at - high, 0);
    const touches = ({ x, y, radius }) =>
      Math.hypot(gap(box.left + x, words.left, words.right), gap(box.top + y, words.top, words.bottom)) < radius;
    return bubbles.filter(touches).map(({ id }) => id);
  });
}

test("Hero's logos keep off its headline in the preview, and on a page that has only the pasted code", async ({
  editor,
  transfer,
  page,
  site,
}) => {
  const words = "Tools & <friends> für {{ all }} of us";
  await editor.open();
  await editor.openTemplate("Hero");
  await editor.button("Works with the tools you love").click();
  await expect(editor.option("label").getByRole("textbox")).toBeFocused();
  await editor.setOption("label", words);
  await expect(editor.button(words)).toBeVisible();
  await expect.poll(() => bubblesUnderHeadline(page)).toEqual([]);

  await transfer.openExport();
  await editor.choose("My own site");
  await editor.choose("Nowhere");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await transfer.button("Copy code").click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  const address = site.add(
    "hero.html",
    `<!doctype html><title>Site</title><style>main h1 { margin: 0 0 2em }</style><main>${code}</main>`,
  );
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 700 });
    await page.goto(address);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(words);
    await expect.poll(() => bubblesUnderHeadline(page)).toEqual([]);
  }
});
