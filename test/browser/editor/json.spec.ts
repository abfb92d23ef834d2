import { expect, test } from "./editor-page.ts";

const AB = { items: ["A", "B"] };

async function openJson(editor, config) {
  await editor.openWith(config);
  await editor.openTab("JSON");
  const text = editor.page.getByRole("textbox", { name: "Config as JSON" });
  await text.waitFor();
  return { text, problems: editor.page.getByRole("status", { name: "JSON problems" }) };
}

test("the JSON view is in step both ways, and with Undo", async ({ editor }) => {
  const { text } = await openJson(editor, AB);
  await editor.setOption("theme.fontWeight", 800);
  await expect(text).toContainText('"fontWeight": 800');
  await text.fill('{ "items": ["Typed"], "theme": { "fontWeight": 300 } }');
  await expect(editor.picker.getByRole("checkbox", { name: "Typed" })).toBeAttached();
  await expect(editor.option("theme.fontWeight").getByRole("textbox")).toHaveValue("300");
  await editor.button("Undo").click();
  await expect(text).toContainText('"fontWeight": 800');
});

test("a fault is marked in place, leaves the last good preview, and is still there to mend later", async ({
  editor,
  page,
}) => {
  const { text, problems } = await openJson(editor, AB);
  await text.fill('{\n"items": ["C" "D"]\n}');
  await expect(problems).toContainText(/Line 2.*last good version/);
  await text.fill('{\n"items": [\n{ "label": "C", "size": 9 }]\n}');
  await expect(problems).toContainText("Line 3: items[0].size is 9; use 0.5 to 3");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("9");
  expect(await editor.previewConfig()).toEqual(AB);

  await editor.openTab("List");
  await editor.openTab("JSON");
  await expect(text).toContainText('"size": 9');
  expect(await editor.config()).toEqual(AB);
});

test("faulty text outlives an option and a reload, is not called saved, and joins that option once mended", async ({
  editor,
  page,
}) => {
  const { text } = await openJson(editor, AB);
  await text.fill('{ "items": ["A", "B", "Typed" "Fault"] }');
  await editor.setOption("theme.fontWeight", 800);
  await expect(text).toContainText('"Typed" "Fault"');
  await expect(editor.saveStatus).toHaveText("Not applied");
  await editor.open();
  await expect(text).toContainText('"Typed" "Fault"');
  await expect(editor.saveStatus).toHaveText("Not applied");

  await editor.button("Discard my text").click();
  await expect(editor.saveStatus).toHaveText("Saved");
  await expect(text).toContainText('"fontWeight": 800');
  await editor.button("Bring mine back").click();
  await text.fill('{ "items": ["A", "B", "Typed"] }');
  await expect(editor.saveStatus).toHaveText("Saved");
  expect(await editor.config()).toEqual({ items: ["A", "B", "Typed"], theme: { fontWeight: 800 } });

  await text.fill('{ "items": ["A"] } // A remark');
  await expect.poll(() => editor.config()).toEqual({ items: ["A"] });
  await page.reload();
  await editor.openTab("JSON");
  await expect(text).toContainText("// A remark");
});

test("keys and values are completed from the schema", async ({ editor, page }) => {
  const { text } = await openJson(editor, AB);
  await text.fill('{ "items": ["A"], "layout": {}}');
  await text.press("End");
  await text.press("ArrowLeft");
  await text.press("ArrowLeft");
  await page.keyboard.type('"entr');
  await page.getByRole("option", { name: /^entrance/ }).click();
  await page.keyboard.type("no");
  await page.getByRole("option", { name: '"none"' }).click();
  await expect.poll(async () => (await editor.config()).layout).toEqual({ entrance: "none" });
});

test("an upload shows as a chip, and survives typing beside it", async ({ editor, page }) => {
  const image = `data:image/png;base64,${"A".repeat(4000)}`;
  const { text } = await openJson(editor, { items: [{ label: "A", image }] });
  await expect(text).toContainText("picture, 3 kB");
  await text.press("ControlOrMeta+Home");
  await text.press("End");
  await page.keyboard.insertText('"label": "Hello",');
  await expect.poll(() => editor.config()).toEqual({ label: "Hello", items: [{ label: "A", image }] });
});
