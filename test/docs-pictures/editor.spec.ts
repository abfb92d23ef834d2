import { test } from "../browser/editor/pickers-page.ts";
import { ExportPage } from "../browser/export/export-page.ts";
import { save } from "./save.ts";

const HOBBIES = `Hobby,Category,Members,Caption
Darts,Indoor,12,Tuesdays
Chess,Indoor,30,Fridays
Pottery,Indoor,18,Mondays
Rowing,Outdoor,21,Saturdays
Climbing,Outdoor,44,Sundays
Cycling,Outdoor,37,Weekends
Total,,162,`;

/** Takes the pointer and any notice out of the way. */
async function take(name, editor, subject = editor.page) {
  await editor.page.mouse.move(0, 0);
  await save(`editor-${name}.png`, subject, { style: '[aria-label="Notices"] { display: none }' });
}

test.beforeEach(({ editor }) => editor.open());

test("templates", async ({ editor, transfer }) => {
  await editor.button("Templates").click();
  await transfer.button("Travel").waitFor();
  await take("templates", editor, transfer.dialog);
});

test("overview and a picture", async ({ editor }) => {
  await editor.openTemplate("Artists");
  await editor.openTab("Look");
  await take("overview", editor);
  await editor.rows.nth(1).click();
  await editor.openTab("Item");
  await take("picture", editor);
});

test("brand colours", async ({ editor, page }) => {
  await editor.button("Paste brand colours").click();
  await page.getByRole("textbox", { name: "Your colours" }).fill("#0a2a66, #ff5a36");
  await take("brand", editor, page.getByRole("dialog"));
});

test("import and update", async ({ editor, transfer }) => {
  await transfer.choose("hobbies.csv", HOBBIES);
  await transfer.button(/^Import .*items$/).waitFor();
  await take("import", editor, transfer.dialog);
  await transfer.finish();
  await transfer.choose("hobbies.csv", HOBBIES.replace("Pottery", "Ceramics").replace("Darts", "Bridge"));
  await editor.choose("Update the items");
  await take("import-update", editor, transfer.dialog);
});

test("export", async ({ editor, transfer, page }) => {
  await page.setViewportSize({ width: 1360, height: 1100 });
  await editor.openTemplate("Travel");
  const exporter = new ExportPage(transfer);
  await exporter.answer("My own site", "With the form");
  await transfer.button("Copy code").waitFor();
  await take("export", editor, transfer.dialog);
});

test("languages", async ({ editor, page }) => {
  await editor.openTemplate("Mood");
  await editor.openTab("Languages");
  await editor.button("Add a language").click();
  await page.keyboard.type("German");
  await page.getByRole("dialog").getByRole("button", { name: "German", exact: true }).click();
  await page.getByRole("textbox", { name: "How do you feel today? in German" }).click();
  await page.keyboard.type("Wie geht es dir?\nFröhlich\nRuhig\nGeliebt\nAufgeregt\n");
  await take("languages", editor);
});

test("my pickers", async ({ editor, pickers, page }) => {
  const names = { Poll: "Meetup poll", Toppings: "Pizza", Music: "Festival", Artists: "Line-up", Mood: "Check-in" };
  for (const [template, name] of Object.entries({ ...names, Travel: "Summer trips", Newsletter: "Newsletter" })) {
    await editor.openTemplate(template);
    await page.getByRole("dialog").waitFor({ state: "hidden" });
    await pickers.nameOpenPicker(name);
    await editor.config();
  }
  await pickers.show();
  await take("my-pickers", editor, pickers.dialog);
});
