import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { EditorPage } from "./editor-page.ts";
import { downloadOf, expect, noise, PickersPage, test } from "./pickers-page.ts";
import { seedRecords, storedPickers, storedUploads } from "./stored-work.ts";

const PHOTO = noise("photo");
const FIRST = {
  label: "First",
  items: [
    { label: "Mine", image: PHOTO },
    { label: "Twin", icon: PHOTO },
  ],
};
const FONT = `data:font/woff2;base64,${readFileSync(fromRoot("node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2"), "base64")}`;

const readyLooks = (page) => page.getByRole("group", { name: "Looks", exact: true }).getByRole("button");

async function saveLook(editor, name) {
  await editor.button("Save this look").click();
  await editor.page.getByLabel("Save this picker’s look as").pressSequentially(`${name}\n`);
}

test("twelve imports leave the first picker, and its photo is stored once", async ({
  editor,
  page,
  pickers,
  transfer,
}) => {
  await editor.openWith(FIRST);
  for (let number = 1; number <= 12; number++) {
    await transfer.choose(
      `client ${number}.json`,
      JSON.stringify({ items: [{ label: `Item ${number}`, image: PHOTO }] }),
    );
    await transfer.finish(/^(Import|Open) /);
  }
  await editor.config();
  await editor.open();
  await expect(page).toHaveTitle(/^client 12/i);
  await pickers.show();
  await pickers.titles.last().scrollIntoViewIfNeeded();
  await pickers.open("First");
  expect(await editor.config()).toEqual(FIRST);
  expect(await storedPickers(page)).toHaveLength(13);
  expect(await storedUploads(page)).toEqual([PHOTO]);
});

test("pickers are made, named, copied, found, deleted and brought back", async ({ editor, page, pickers }) => {
  await editor.openWith(FIRST);
  await pickers.show();
  await expect(pickers.dialog.locator("bubble-picker input")).toHaveCount(2);
  await pickers.button("New picker").click();
  await editor.button("Mood").click();
  await expect(editor.row("Happy")).toBeVisible();
  await editor.button("Go back").click();
  await pickers.nameOpenPicker("  Café  <Nord>/menu ");

  await pickers.act("Café <Nord>/menu", "Duplicate");
  await pickers.act("Café <Nord>/menu copy", "Rename");
  await page.keyboard.type("Dropped");
  await page.keyboard.press("Escape");
  await pickers.act("Café <Nord>/menu copy", "Rename");
  await page.keyboard.type("Winter\n");
  await expect(pickers.titles).toHaveText(["Winter", "Mood", "Café <Nord>/menu"]);
  await expect(pickers.button("Winter")).toBeFocused();
  await pickers.button("More for Café <Nord>/menu").click();
  await page.keyboard.press("Escape");
  await pickers.button("More for Café <Nord>/menu").click();
  expect((await downloadOf(pickers.button("Download"))).name).toBe("café-nord-menu.json");

  for (const [query, found] of [
    ["CAFE nord", ["Café <Nord>/menu"]],
    ["happy", ["Mood"]],
    ["zebra", []],
  ]) {
    await pickers.dialog.getByRole("searchbox").fill(query);
    await expect(pickers.titles).toHaveText(found);
  }
  await pickers.dialog.getByRole("searchbox").fill("");

  await pickers.act("Café <Nord>/menu", "Delete");
  await expect(page).toHaveTitle(/^Winter/);
  await expect(pickers.button("Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page).toHaveTitle(/^Café/);
  for (const name of ["Café <Nord>/menu", "Winter"]) {
    await pickers.act(name, "Delete");
    await expect(pickers.message).toContainText(name);
  }

  await editor.open();
  await pickers.show();
  await expect(pickers.titles).toHaveText(["Mood"]);
  await pickers.button("Deleted (2)").click();
  await pickers.button("Delete Winter for good").click();
  await pickers.button("Yes, delete").click();
  await expect(pickers.titles).toHaveCount(1);
  await pickers.button("Put back").click();
  await pickers.button("Back to My pickers").click();
  await pickers.open("Café <Nord>/menu");
  expect(await editor.config()).toEqual(FIRST);

  await pickers.act("Café <Nord>/menu", "Delete");
  await pickers.button("Deleted (1)").click();
  await pickers.button(/for good$/).click();
  await pickers.button("Yes, delete").click();
  await expect.poll(() => storedUploads(page)).toEqual([]);
});

test("a restyle and an import each keep a version, which outlives a reload", async ({
  editor,
  page,
  pickers,
  transfer,
}) => {
  await editor.openWith(FIRST);
  for (const index of [1, 2, 3]) await readyLooks(page).nth(index).click();
  const restyled = await editor.config();
  await transfer.paste("Tea\nRye");
  await transfer.finish();
  const imported = await editor.config();
  expect(JSON.stringify(imported)).not.toContain(PHOTO);

  await editor.open();
  await pickers.act("First", "Versions (2)");
  await pickers.button("Restore").last().click();
  await expect(editor.row("Mine")).toBeVisible();
  expect(await editor.config()).toEqual(FIRST);
  const [{ versions }] = await storedPickers(page);
  expect(versions.map(({ config }) => config)).toEqual([FIRST, restyled, imported]);
});

test("a look is saved with its font, and applied to another picker", async ({ editor, page }) => {
  const theme = { palette: ["#123456"], fontFile: FONT };
  await editor.openWith({ items: ["Styled"], theme });
  await saveLook(editor, "Acme");
  await expect(editor.toasts).toContainText("Saved the look “Acme”");
  await editor.openTemplate("Start empty");
  // The newer notice takes the older one's place.
  await expect(editor.toasts).toContainText("is in My pickers");
  expect(await editor.toasts.innerText()).not.toContain("Acme");
  await editor.addItem("Plain");
  await editor.config();

  await editor.open();
  await page.getByRole("region", { name: "My looks" }).getByRole("button", { name: "Acme" }).click();
  await expect.poll(() => editor.config()).toEqual({ items: ["Plain"], theme });
  expect(await storedUploads(page)).toEqual([FONT]);

  await editor.button("Save or manage").click();
  await page.getByRole("textbox", { name: "Name of Acme" }).fill("Acme 2027");
  await page.keyboard.press("Enter");
  await editor.button("Delete Acme 2027").click();
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await expect(page.getByRole("textbox", { name: "Name of Acme 2027" })).toBeVisible();
});

test("one file restores everything in another browser, and twice adds nothing", async ({
  editor,
  page,
  pickers,
  browser,
  site,
}) => {
  // Over the 20 MB that one picker may have, as an earlier editor let it grow.
  const image = noise("heavy", 200_000);
  const heavy = { label: "Heavy", items: Array.from({ length: 128 }, (_, at) => ({ label: `Copy ${at}`, image })) };
  await seedRecords(editor, { "aside:1": { format: 1, savedAt: 1, config: heavy } });
  await editor.openWith({ ...FIRST, theme: { fontFile: FONT } });
  await saveLook(editor, "Acme");
  await readyLooks(page).nth(2).click();
  await editor.config();
  await pickers.show();
  const { name, text } = await downloadOf(pickers.button("Back up all"));
  expect(name).toMatch(/^my-pickers-\d{4}-\d\d-\d\d\.json$/);
  expect(text.length).toBeLessThan(400_000);

  const other = new PickersPage(new EditorPage(await browser.newPage(), site));
  await other.editor.open();
  await other.restore(text);
  await expect(other.message).toContainText("Restored 2 pickers and 1 look.");
  const held = async (tab) =>
    (await storedPickers(tab)).map((one) => ({ ...one, versions: one.versions.map(({ id, ...rest }) => rest) }));
  expect(await held(other.page)).toEqual(await held(page));
  await other.restore(
    Buffer.from(`\ufeff${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  await expect(other.message).toContainText("Restored 0 pickers. 2 pickers were here already.");

  await other.open("First");
  await other.editor.addItem("Since");
  await other.editor.config();
  await other.restore(text);
  await expect(other.titles).toHaveText(["First", "First (from backup)", "Heavy"]);
  for (const [content, said] of [
    [text.slice(0, 5000), "cut short"],
    [JSON.stringify(FIRST), "not a backup"],
    [text.replace('"format": 2', '"format": 3'), "newer editor"],
  ]) {
    await other.restore(content);
    await expect(other.message).toContainText(said);
  }
  await other.page.close();
});

test("no edit makes a picker that Import would refuse", async ({ editor, page, transfer }) => {
  await editor.openWith({ items: [{ label: "Big", image: noise("big", 4_500_000) }] });
  await editor.row("Big").click();
  for (let doubling = 0; doubling < 2; doubling++) {
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+d");
  }
  await expect(editor.toasts).toContainText("past 20 MB");
  await expect(editor.rows).toHaveCount(2);

  await transfer.choose("more.json", JSON.stringify({ items: [{ label: "More", image: noise("more", 7_000_000) }] }));
  await transfer.dialog.getByRole("radio", { name: /Add to the items/ }).check();
  await expect(transfer.dialog).toContainText("over the limit of 20 MB");
  await expect(transfer.button("Add 1 item")).toBeDisabled();
});

test("a double click saves one look", async ({ editor, page }) => {
  await editor.openDraft({ items: ["A"] });
  await editor.button("Save this look").click();
  await page.getByRole("textbox", { name: "Save this picker’s look as" }).fill("Acme");
  await editor.button("Save").evaluate((button) => [button.click(), button.click()]);
  await expect(editor.toasts).toContainText("Saved the look");
  await page.reload();
  await expect(editor.button("Acme")).toHaveCount(1);
});

test("an error about a font goes with the next font, or the next picker", async ({ editor }) => {
  await editor.openDraft({ items: ["A"] });
  await editor.button("Text").click();
  await editor.openAllGroups();
  const file = { name: "broken.woff2", mimeType: "", buffer: Buffer.from("No font") };
  const changes = [
    () => editor.setOption("theme.fontFile", editor.site.url("a.woff2")),
    () => editor.openTemplate("Mood"),
  ];
  for (const change of changes) {
    await editor.option("theme.fontFile").locator("input[type=file]").setInputFiles(file);
    await expect(editor.toasts).toContainText("is not a font");
    await editor.setOption("theme.fontWeight", 300);
    await expect(editor.toasts).toContainText("is not a font");
    await change();
    await expect(editor.toasts).not.toContainText("is not a font");
  }
});
