import { expect, test } from "./editor-page.ts";

test("the preview filters its own stand-in cards, and neither stores the choice nor touches the address", async ({
  editor,
  page,
}) => {
  await editor.openWith({
    items: ["Salt, pepper", "Tea", "Rice", "Figs"],
    filter: { items: "button, li, aside" },
    selection: { remember: "kept-choice", param: "topics" },
  });
  const address = page.url();
  const cards = page.getByRole("region", { name: "Stand-in cards" }).getByRole("listitem");
  await expect(cards).toHaveCount(8);
  await editor.choose("Try");
  await editor.clickBubble("Salt, pepper");
  await expect(cards).toHaveText([/Salt, pepper/, /Salt, pepper/, /Salt, pepper/]);
  await expect(editor.inspector).toBeVisible();
  expect(page.url()).toBe(address);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("kept-choice");
  await editor.button("Start over").click();
  await expect(cards).toHaveCount(8);
});

test("a poll shows stand-in counts after a vote or on request, a board always, and none is fetched", async ({
  editor,
  page,
}) => {
  const asked = [];
  page.on("request", (request) => request.url().includes("counts.json") && asked.push(request.url()));
  const results = { url: editor.site.add("counts.json", { counts: { A: 1 } }) };
  await editor.openWith({ items: ["A", "B"], action: { url: "/votes", method: "post" }, results });
  const counts = () => editor.picker.evaluate((picker) => picker.counts?.counts ?? null);
  expect(await counts()).toBeNull();
  await editor.button("Results").click();
  await expect(page.getByText("made-up counts")).toBeVisible();
  const before = await counts();

  await editor.choose("Try");
  await expect.poll(counts).toBeNull();
  await editor.clickBubble("B");
  await editor.picker.getByRole("button", { name: "Send" }).click();
  await expect.poll(counts).toEqual({ A: before.A, B: before.B + 1 });
  await editor.button("Start over").click();
  await expect.poll(counts).toBeNull();

  await editor.openTab("Rules");
  await editor.setOption("action.url", "");
  await expect.poll(counts).toEqual(before);
  expect(asked).toEqual([]);
});

test("the preview follows the language and direction of its switch", async ({ editor }) => {
  await editor.openWith({
    items: ["Tea"],
    translations: { ar: { items: { Tea: "شاي" } }, en: { items: { Tea: "Cuppa" } } },
  });
  await expect(editor.picker.getByRole("checkbox")).toHaveAccessibleName("Tea");
  await editor.button("Preview language").click();
  await editor.button("Arabic").click();
  await expect(editor.picker.getByRole("checkbox")).toHaveAccessibleName("شاي");
  await expect(editor.picker).toHaveCSS("direction", "rtl");
});

test("a board that holds real counts shows those, and no stand-ins", async ({ editor, page }) => {
  const counts = { counts: { A: 3, B: 1 } };
  await editor.openDraft({
    items: ["A", "B"],
    results: { url: `data:,${encodeURIComponent(JSON.stringify(counts))}` },
  });
  await editor.rename("B", "C");
  await expect(editor.picker).toHaveJSProperty("counts", counts);
  await expect(page.getByText("made-up counts")).toHaveCount(0);
});
