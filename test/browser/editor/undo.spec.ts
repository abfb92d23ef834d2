import { expect, pointIn, test } from "./editor-page.ts";

const AB = { items: ["A", "B"] };

test("Undo and Redo work by button and by the usual keys, and a new edit ends the redo", async ({ editor, page }) => {
  await editor.openDraft(AB);
  await editor.rename("A", "One");
  await editor.rename("B", "Two");
  for (const [keys, labels] of [
    ["ControlOrMeta+z", ["One", "B"]],
    ["ControlOrMeta+z", ["A", "B"]],
    ["ControlOrMeta+Shift+z", ["One", "B"]],
    ["Control+y", ["One", "Two"]],
  ]) {
    await page.keyboard.press(keys);
    await expect.poll(() => editor.labels()).toEqual(labels);
  }
  await editor.button("Undo").press("Enter");
  await editor.button("Undo").press("Enter");
  await expect(editor.button("Undo")).toBeDisabled();
  await expect(editor.button("Undo")).toBeFocused();
  await editor.button("Redo").click();
  await editor.rename("B", "Other");
  await expect(editor.button("Redo")).toBeDisabled();
  expect((await editor.config()).items).toEqual(["One", "Other"]);
});

test("one drag is one step, on a slider, a colour area and the centre", async ({ editor, page }) => {
  await editor.openWith(AB);
  const states = [AB];
  async function dragAcross(locator, from, to) {
    await editor.drag(await pointIn(locator, from), await pointIn(locator, to, 0.4));
    states.push(await editor.config());
    expect(states.at(-1)).not.toEqual(states.at(-2));
  }
  await editor.button("Text").click();
  const slider = editor.option("theme.fontScale").getByRole("slider");
  await dragAcross(slider, 0.1, 0.6);
  await dragAcross(slider, 0.6, 0.9);
  await editor.button("Pick text colour").click();
  await dragAcross(page.getByRole("slider", { name: "Color", exact: true }), 0.2, 0.8);
  await editor.openTab("Motion");
  await dragAcross(page.getByTitle("Drag to move the centre"), 0.5, 4);

  for (const state of states.slice(0, -1).reverse()) {
    await editor.button("Undo").click();
    expect(await editor.config()).toEqual(state);
  }
  await expect(editor.button("Undo")).toBeDisabled();
});

test("typing in one field is one step, which the keys undo from inside that field", async ({ editor, page }) => {
  await editor.openDraft(AB);
  await editor.row("A").click();
  const label = editor.option("item.label").getByRole("textbox");
  await label.press("End");
  await page.keyboard.type("pple pie");
  await expect(editor.row("Apple pie")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect(label).toHaveValue("A");
  await expect(editor.button("Undo")).toBeDisabled();
});
