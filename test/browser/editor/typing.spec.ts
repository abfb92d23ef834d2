import { plainSvg } from "../support/pictures.ts";
import { expect, test } from "./editor-page.ts";

test("a refused edit changes nothing, whatever was acceptable on the way to it", async ({ editor, page }) => {
  const config = { items: ["Film", "B", "C"], selection: { min: 2, max: 3 } };
  await editor.openDraft(config);
  await editor.openTab("Rules");
  const fewest = editor.option("selection.min").getByRole("textbox");
  await fewest.selectText();
  await page.keyboard.type("12");
  await fewest.blur();
  await expect(editor.option("selection.min").getByRole("alert")).toContainText("3 at most");

  await editor.row("Film").click();
  await editor.option("item.label").getByRole("textbox").press("End");
  for (const _ of "Film") await page.keyboard.press("Backspace");
  await page.keyboard.press("Tab");
  await expect(editor.option("item.label").getByRole("alert")).toHaveText("An item needs a label.");

  await editor.row("Film").dblclick();
  await page.keyboard.press("End");
  for (const _ of "Film") await page.keyboard.press("Backspace");
  await expect(page.getByRole("textbox", { name: "Item name" })).toHaveValue("");
  await page.keyboard.press("Enter");
  expect(await editor.config()).toEqual(config);
  await expect(editor.button("Undo")).toBeDisabled();
  await expect(editor.button("Redo")).toBeDisabled();
});

test("an address that is still being typed outlives a reload", async ({ editor, page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await editor.openWith({ items: ["A"] });
  const image = editor.site.add("a.svg", plainSvg("red"));
  for (const [path, text] of [
    ["item.href", "example.org/a"],
    ["item.image", image],
  ]) {
    await editor.row("A").click();
    await editor.option(path).getByRole("textbox").pressSequentially(text);
    await page.reload();
    await editor.ready();
  }
  expect((await editor.config()).items).toEqual([{ label: "A", href: "https://example.org/a", image }]);
});

test("select all, search, Delete removes only what shows", async ({ editor, page }) => {
  await editor.openWith({ items: ["Rock", "Jazz", { label: "Pop", children: ["Pop rock", "K-pop"] }] });
  await editor.button("Select all").click();
  await page.getByRole("searchbox", { name: "Search items" }).fill("rock");
  await editor.button("Delete").click();
  expect((await editor.config()).items).toEqual(["Jazz", { label: "Pop", children: ["K-pop"] }]);
});

test("U and Enter lead from a row to its upload, Escape leads back, and a fill edited then is seen", async ({
  editor,
  page,
}) => {
  await editor.openWith({ items: ["A", "B"], theme: { overlayOpacity: 0 } });
  await editor.row("B").click();
  await editor.openTab("Look");
  await page.getByRole("tree").press("u");
  const choosing = page.waitForEvent("filechooser");
  await expect(editor.button("Upload image")).toBeFocused();
  await page.keyboard.press("Enter");
  await (await choosing).setFiles({ name: "b.svg", mimeType: "image/svg+xml", buffer: Buffer.from(plainSvg("blue")) });
  await expect(editor.picker).toHaveJSProperty("value", ["B"]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tree")).toBeFocused();

  await editor.option("item.color").getByRole("button").first().click();
  await editor.choose("Solid");
  await page.getByRole("textbox", { name: "Colour code" }).fill("red");
  await page.keyboard.press("Escape");
  await expect.poll(() => editor.colorOf("B")).toBe("red");
});

test("suggestions are picked from the items, and follow a rename, a new id and a deletion", async ({
  editor,
  page,
}) => {
  await editor.openDraft({ items: ["A", "Bebop", { label: "C", children: ["Dub"] }] });
  const related = async () => (await editor.config()).items[0].related;
  await editor.row("A").click();
  await editor.button("Choosing").click();
  await editor.button("Pick items to suggest").click();
  await editor.inspector.getByRole("checkbox", { name: "Bebop" }).check();
  await page.getByRole("searchbox", { name: "Find an item" }).fill("du");
  await page.keyboard.press("Enter");
  expect(await related()).toEqual(["Bebop", "Dub"]);
  await editor.rename("Dub", "Ska");
  await editor.row("Bebop").click();
  await editor.setOption("item.id", "b1");
  expect(await related()).toEqual(["b1", "Ska"]);
  await editor.row("C").click();
  await page.keyboard.press("Delete");
  await editor.row("A").click();
  expect(await related()).toEqual(["b1"]);
  await editor.button("Stop suggesting Bebop").click();
  expect((await editor.config()).items[0]).toBe("A");
});

test("a picker's first children make parents open; an existing tree is only advised", async ({ editor, page }) => {
  const addChild = async (label) => {
    await editor.row(label).click();
    await editor.button("Add child").click();
    await page.keyboard.press("Enter");
  };
  await editor.openWith({ items: ["A", "B"], selection: { max: 1 } });
  await addChild("A");
  expect((await editor.config()).selection).toEqual({ max: 1, parents: "open" });
  await editor.button("Choosing").click();
  await editor.option("item.selectable").waitFor({ state: "detached" });
  await editor.row("A").click();
  await editor.choose("Opens");
  expect((await editor.config()).items[0].selectable).toBe(false);
  await editor.choose("Auto");

  await editor.openTab("Rules");
  await editor.button("What a tap does 1 set").click();
  await editor.choose("Chooses it");
  await addChild("B");
  expect((await editor.config()).selection).toEqual({ max: 1 });
  await editor.button("1 thing to check").click();
  await expect(page.getByRole("dialog", { name: "Advice" })).toContainText("Some children cannot be chosen");
  await editor.button("Let parents only open").click();
  expect((await editor.config()).selection).toEqual({ max: 1, parents: "open" });
});
