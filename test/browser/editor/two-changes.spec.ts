// Two changes to different things both survive. If they clash, the user chooses.
import { EditorPage } from "./editor-page.ts";
import { expect, noise, test } from "./pickers-page.ts";

const ABC = { items: ["A", "B", "C"] };
const IMAGE = noise("b");

async function typeJson(editor, text) {
  await editor.openTab("JSON");
  await editor.page.getByRole("textbox", { name: "Config as JSON" }).fill(text);
  await editor.openTab("List");
}

async function setItem(editor, label, path, text) {
  await editor.row(label).click();
  await editor.setOption(path, text);
  await editor.config();
}

async function secondTab(editor) {
  const second = new EditorPage(await editor.page.context().newPage(), editor.site);
  await second.open();
  return second;
}

test.beforeEach(({ editor }) => editor.openDraft(ABC));

test("a corrected fault keeps the photo and the list that came meanwhile", async ({ editor, transfer }) => {
  await typeJson(editor, '{ "items": [{ "label": "A", "size": 9 }, "B", "C"] }');
  await setItem(editor, "B", "item.image", IMAGE);
  await transfer.paste("X\nY");
  await editor.choose("Add to the items");
  await transfer.finish();
  await typeJson(editor, '{ "items": [{ "label": "A", "size": 2 }, "B", "C"] }');
  expect((await editor.config()).items).toEqual([{ label: "A", size: 2 }, { label: "B", image: IMAGE }, "C", "X", "Y"]);
});

test("where the corrected text clashes, either change can stay", async ({ editor, page }) => {
  await typeJson(editor, '{ "items": [{ "label": "A", "caption": "Typed" }, "B" "C", "D"] }');
  await setItem(editor, "A", "item.caption", "Clicked");
  await typeJson(editor, '{ "items": [{ "label": "A", "caption": "Typed" }, "B", "C", "D"] }');
  await expect(page.getByRole("region", { name: "Which change should stay?" })).toContainText("changed “A”");
  expect((await editor.config()).items[0].caption).toBe("Typed");
  await editor.button("Use the other change").click();
  expect((await editor.config()).items).toEqual([{ label: "A", caption: "Clicked" }, "B", "C", "D"]);
});

test("an import keeps what another tab saved while its preview was open", async ({ editor, transfer }) => {
  const second = await secondTab(editor);
  await transfer.paste("A\nB\nX");
  await editor.choose("Update the items");
  await setItem(second, "B", "item.image", IMAGE);
  await setItem(second, "C", "item.caption", "Wanted");
  await second.openTab("Layout");
  await second.setOption("layout.gap", 9);
  await expect.poll(async () => (await editor.previewConfig()).layout?.gap).toBe(9);
  await transfer.finish("Update to 3 items");
  const joined = { items: ["A", { label: "B", image: IMAGE }, "X"], layout: { gap: 9 } };
  expect(await editor.config()).toEqual(joined);
  await editor.button("Use the other change").click();
  await expect.poll(() => second.labels()).toEqual(expect.arrayContaining(["A", "B", "C", "X"]));
});

test("two tabs that change one thing at once leave the choice to the user", async ({ editor }) => {
  const second = await secondTab(editor);
  await second.page.evaluate(() => {
    BroadcastChannel.prototype.postMessage = () => {};
  });
  await second.rename("A", "There");
  await second.addItem("D");
  await second.config();
  await editor.rename("A", "Here");
  await expect(editor.banner).toContainText("Both changed “Here”");
  expect((await editor.config()).items).toEqual(["Here", "B", "C", "D"]);
  await editor.button("Use the other change").click();
  expect((await editor.config()).items).toEqual(["There", "B", "C", "D"]);
});
