import { expect, test } from "./editor-page.ts";

const FRUIT = {
  label: "Pick fruit",
  items: ["Apple", { label: "Pear", caption: "Ripe" }, "Kiwi", "constructor"],
  selection: { counter: true },
  action: { url: "/vote", label: "Vote" },
};

async function addLanguage(editor, query, name) {
  await editor.button("Add a language").click();
  await editor.page.keyboard.type(query);
  await editor.page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
}

function paste(page, text) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

test("one click puts a picker into another language, and Undo takes it back", async ({ editor, page }) => {
  const english = { ...FRUIT, action: { url: "/vote" }, messages: { search: "Find fruit" } };
  await editor.openWith(english);
  await editor.openTab("Languages");
  await editor.button("Arabic").click();
  await expect(editor.picker.getByRole("button", { name: "إرسال" })).toBeVisible();
  await expect(editor.picker).toHaveCSS("direction", "rtl");
  await expect(editor.toasts).toContainText("Find fruit");
  await editor.button("German").click();
  await expect(editor.picker).toContainText("0 ausgewählt");
  await editor.button("English").click();
  expect(await editor.config()).toEqual(english);

  await editor.button("Undo").click();
  await editor.openTab("List");
  await editor.button("Undo").click();
  await expect(editor.picker).toHaveCSS("direction", "rtl");
  await editor.config();
  await page.reload();
  await expect(editor.picker).toHaveCSS("direction", "rtl");
  await editor.button("Preview language").click();
  await editor.choose("Left to right");
  await expect(editor.picker).toHaveCSS("direction", "ltr");
});

test("a language comes with its messages, and the table leads through the rest", async ({ editor, page }) => {
  await editor.openDraft(FRUIT);
  await editor.openTab("Languages");
  await addLanguage(editor, "deutsch", "German");
  const progress = page.getByRole("status", { name: "Progress" });
  await expect(progress).toHaveText("7 to translate");
  await page.getByRole("textbox", { name: "Pick fruit in German" }).click();
  await page.keyboard.type("Obst wählen\n");
  await paste(page, "Apfel\r\nBirne\r\nReif\r\n");
  await editor.button("Keep “Kiwi” as it is").click();
  await editor.button("Accept “Senden”").click();
  await expect(progress).toHaveText("1 to translate");
  await expect(editor.picker.getByRole("checkbox", { name: "Apfel" })).toBeAttached();
  await expect(editor.picker).toContainText("0 ausgewählt");

  await editor.choose("Everything");
  const limit = page.getByRole("textbox", { name: "You can choose up to {max}. in German" });
  await limit.fill("Bis zu {maximal}");
  await limit.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Use {max}");
  await limit.press("Escape");

  await editor.openTab("List");
  await editor.rename("Apple", "Red apple");
  await editor.row("Kiwi").click();
  await page.keyboard.press("Delete");
  const { de } = (await editor.config()).translations;
  expect(de.items).toEqual({ "Red apple": "Apfel", Pear: { label: "Birne", caption: "Reif" } });
  expect(de).toMatchObject({ label: "Obst wählen", messages: { limit: "Sie können höchstens {max} auswählen." } });
  await editor.button("Preview language").click();
  await editor.button("Original").click();
  await expect(editor.picker.getByRole("checkbox", { name: "Red apple" })).toBeAttached();

  await editor.openTab("Languages");
  await addLanguage(editor, "he_il", "Hebrew (Israel)");
  await expect(editor.picker).toHaveCSS("direction", "rtl");
  await expect(page.getByRole("textbox", { name: "Search in Hebrew (Israel)", exact: true })).toHaveValue("");
  await editor.button("Remove Hebrew (Israel)").click();
  expect(Object.keys((await editor.config()).translations)).toEqual(["de"]);
});

test("two pasted columns are labels and captions, and rewording lists a translation to check", async ({
  editor,
  page,
}) => {
  await editor.openDraft({ label: "Pick fruit", items: FRUIT.items.slice(0, 3) });
  await editor.openTab("Languages");
  await addLanguage(editor, "deutsch", "German");
  await page.getByRole("textbox", { name: "Pick fruit in German" }).click();
  await page.keyboard.type("Obst wählen\n");
  await paste(page, "Apfel\t\r\nBirne\tReif\r\nKiwi\t\r\n");
  const progress = page.getByRole("status", { name: "Progress" });
  await expect(progress).toHaveText("All translated");
  const items = { Apple: "Apfel", Pear: { label: "Birne", caption: "Reif" }, Kiwi: "Kiwi" };
  expect((await editor.config()).translations.de.items).toEqual(items);

  await editor.openTab("Rules");
  await editor.setOption("label", "Pick a snack");
  await expect(progress).toHaveText("1 to check");
  await editor.button("Undo").click();
  await expect(progress).toHaveText("All translated");
  await editor.button("Redo").click();
  await editor.openTab("List");
  await editor.rename("Apple", "Plum");
  await editor.rename("Kiwi", "Lime");
  await editor.rename("Lime", "Kiwi");
  await editor.config();
  await page.reload();
  await editor.openTab("Languages");
  await expect(progress).toHaveText("2 to check");
  await expect(page.getByRole("row", { name: /^Plum/ })).toContainText("Was “Apple”");
  await page.getByRole("textbox", { name: "Plum in German" }).fill("Pflaume");
  await editor.button("Accept “Obst wählen”").click();
  await expect(progress).toHaveText("All translated");
});

test("a picker with no question is spoken of in its language", async ({ editor, page }) => {
  await editor.openDraft({ items: ["A"] });
  await editor.choose("Try");
  await editor.openTab("Languages");
  await editor.button("French").click();
  await expect(editor.picker.getByRole("group", { name: "Choix" })).toBeAttached();
  await editor.button("English").click();
  expect(await editor.config()).toEqual({ items: ["A"] });
  await addLanguage(editor, "deutsch", "German");
  await expect(editor.picker.getByRole("group", { name: "Auswahl" })).toBeAttached();

  await editor.button("All languages").click();
  await addLanguage(editor, "svenska", "Swedish");
  await page.getByRole("textbox", { name: "Choices in Swedish", exact: true }).fill("Val");
  await expect(editor.picker.getByRole("group", { name: "Val" })).toBeAttached();
});
