import { expect, pointIn, test } from "./editor-page.ts";

const ABCD = { items: ["A", "B", "C", "D"] };
const itemsOf = async (editor) => (await editor.config()).items;

test("items are added one after another without leaving the keyboard", async ({ editor, page }) => {
  await editor.openWith({ items: [] });
  await expect(page.getByText("No items yet.")).toBeVisible();
  await editor.addItem("Tea");
  await page.keyboard.press("Enter");
  await page.keyboard.type("Iced coffee\n");
  expect(await itemsOf(editor)).toEqual(["Tea", "Iced coffee"]);
  await expect(editor.picker.getByRole("checkbox")).toHaveCount(2);
});

test("a rename keeps an id, Escape or an empty name takes it back, and a label may repeat", async ({
  editor,
  page,
}) => {
  await editor.openDraft({ items: [{ id: "no", label: "Norway" }, "Peru", "Chad"] });
  await editor.rename("Norway", "Norge");
  await editor.rename("Peru", "");
  await editor.row("Peru").dblclick();
  await page.keyboard.type("Typo");
  await expect(editor.picker.getByRole("checkbox", { name: "Typo" })).toBeAttached();
  await page.keyboard.press("Escape");
  await editor.rename("Chad", "Peru");
  expect(await itemsOf(editor)).toEqual([{ id: "no", label: "Norge" }, "Peru", { id: "Peru-2", label: "Peru" }]);
});

test("markup in a label stays text", async ({ editor, page }) => {
  const label = '<img src=x> "&amp;" </script>';
  await editor.openDraft(ABCD);
  await editor.rename("A", label);
  await expect(editor.row(label)).toHaveText(label);
  await expect(editor.inspector.getByRole("heading", { name: label })).toBeVisible();
  await editor.button("Delete").click();
  await expect(editor.toasts).toContainText(label);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("an item is duplicated with its look, and a deletion can be taken back from its notice", async ({ editor }) => {
  await editor.openWith({ items: [{ label: "A", color: "red", selected: true }, "B"], selection: { max: 1 } });
  await editor.row("A").click();
  await editor.button("Duplicate").click();
  const withCopy = await itemsOf(editor);
  expect(withCopy.slice(1)).toEqual([{ label: "A copy", color: "red" }, "B"]);
  await editor.row("B").click({ modifiers: ["ControlOrMeta"] });
  await editor.button("Delete").click();
  expect(await editor.labels()).toEqual(["A"]);
  await expect(editor.toasts).toContainText("Deleted 2 items.");
  await editor.button("Revert").click();
  expect(await itemsOf(editor)).toEqual(withCopy);
});

test("rows are reordered and nested by dragging, and Escape calls a drag off", async ({ editor, page }) => {
  await editor.openWith(ABCD);
  const drag = async (from, to, down, whileHeld) =>
    editor.drag(await pointIn(editor.row(from)), await pointIn(editor.row(to), 0.5, down), whileHeld);
  await drag("A", "C", 0.9);
  expect(await itemsOf(editor)).toEqual(["B", "C", "A", "D"]);
  await drag("D", "B", 0.5);
  const nested = [{ label: "B", children: ["D"] }, "C", "A"];
  expect(await itemsOf(editor)).toEqual(nested);
  await drag("B", "D", 0.5);
  await drag("A", "B", 0.1, () => page.keyboard.press("Escape"));
  expect(await itemsOf(editor)).toEqual(nested);
});

test("rows are reordered and nested by keyboard, and each move is announced", async ({ editor, page }) => {
  await editor.openWith(ABCD);
  await editor.row("A").click();
  await page.keyboard.press("Alt+ArrowDown");
  await expect(page.getByTestId("announcement")).toHaveText("A is now 2 of 4.");
  await page.keyboard.press("Shift+ArrowDown");
  await page.keyboard.press("Alt+ArrowRight");
  expect(await itemsOf(editor)).toEqual([{ label: "B", children: ["A", "C"] }, "D"]);
  await expect(editor.row("C")).toHaveAttribute("aria-level", "2");
  await page.keyboard.press("Alt+ArrowLeft");
  expect(await itemsOf(editor)).toEqual(["B", "A", "C", "D"]);
});

test("children are edited as a tree, and bud in the preview while they are open", async ({ editor, page }) => {
  await editor.openWith({ items: ["Rock", "Jazz"] });
  const punk = editor.picker.getByRole("checkbox", { name: "Punk" });
  await editor.row("Rock").click();
  await editor.button("Add child").click();
  await page.keyboard.type("Punk\n");
  await editor.button("Choosing").click();
  await editor.button("New child").click();
  await page.keyboard.type("Ska\n");
  expect(await itemsOf(editor)).toEqual([{ label: "Rock", children: [{ label: "Punk", children: ["Ska"] }] }, "Jazz"]);
  await expect(editor.inspector).toContainText("Under Rock › Punk");
  await expect(punk).toBeAttached();

  await editor.row("Rock").click();
  await expect(punk).not.toBeAttached();
  await page.keyboard.press("ArrowLeft");
  await expect(editor.rows).toHaveCount(2);
  await page.keyboard.press("Delete");
  await expect(editor.toasts).toContainText("Deleted 3 items.");
  expect(await itemsOf(editor)).toEqual(["Jazz"]);
});

test("a level too many is refused by name, and nothing changes", async ({ editor }) => {
  const items = [["D", "C", "B", "A"].reduce((child, label) => ({ label, children: [child] }), "E")];
  await editor.openWith({ items });
  await editor.row("E").click();
  await editor.button("Add child").click();
  await expect(editor.toasts).toContainText(/“E”.*\b4\b/);
  expect(await itemsOf(editor)).toEqual(items);
});

test("search ignores case and accents, and Select all takes only what it found", async ({ editor, page }) => {
  await editor.openWith({ items: ["Crème", { label: "Cakes", children: ["Ice cream", "Tart"] }, "Soup"] });
  const search = page.getByRole("searchbox", { name: "Search items" });
  await search.fill("CRE");
  await expect.poll(() => editor.labels()).toEqual(["Crème", "Cakes", "Ice cream"]);
  await editor.button("Select all").click();
  await editor.button("Delete").click();
  await expect(page.getByText("No item matches “CRE”.")).toBeVisible();
  expect(await itemsOf(editor)).toEqual([{ label: "Cakes", children: ["Tart"] }, "Soup"]);
});

test("several items are edited at once, in one undo step", async ({ editor }) => {
  const items = [{ label: "A", size: 2 }, "B", "C"];
  await editor.openWith({ items });
  await editor.row("A").click();
  await editor.row("B").click({ modifiers: ["Shift"] });
  const size = editor.option("item.size").getByRole("textbox");
  await expect(size).toHaveAttribute("placeholder", "Mixed");
  await size.focus();
  await size.blur();
  await expect(editor.button("Undo")).toBeDisabled();
  await editor.setOption("item.size", "1,5");
  expect(await itemsOf(editor)).toEqual([{ label: "A", size: 1.5 }, { label: "B", size: 1.5 }, "C"]);
  await editor.button("Undo").click();
  expect(await itemsOf(editor)).toEqual(items);
});
