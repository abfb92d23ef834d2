// Export shows what will arrive before it gives any code, and proves it on request.
import { numbered } from "../support/picker-page.ts";
import { addReceiver, expect, expectLive, test } from "./export-page.ts";

const OWN = "Another service, or my server";
const items = [{ id: "1", label: "Rock" }, { id: "2", label: "R&B" }, "Folk"];

const sampleOf = (dialog) =>
  dialog
    .locator(".export-sample dl > div")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

test("the sample, the test send and a visitor's answer are the same", async ({
  context,
  editor,
  transfer,
  exporter,
  site,
  otherSite,
}) => {
  const { url, received } = addReceiver(otherSite, "in");
  const reply = transfer.dialog.getByRole("status", { name: "The test’s reply" });
  await editor.openWith({ items, selection: { levels: 2 } });
  await exporter.answer("My own site", "Its own button");
  await exporter.pick("Service", OWN);
  for (const [typed, reason] of [
    ["me@example.com", "is an email address"],
    ["myshop.de", "is not a whole address"],
  ]) {
    await exporter.fill("Address to post to", typed);
    await editor.page.keyboard.press("Enter");
    await expect(transfer.dialog.getByRole("alert")).toContainText(reason);
    await expect(transfer.dialog).toContainText("The code appears here once the button has an address");
  }

  const moved = otherSite.add("in/old", (_, response) =>
    response.writeHead(301, { location: otherSite.url("in/old/"), "access-control-allow-origin": "*" }).end(),
  );
  otherSite.add("in/old/", "ok", { "access-control-allow-origin": "*" });
  await exporter.fill("Address to post to", moved);
  await transfer.button("Send it as a test").click();
  await expect(reply).toContainText("the answer was lost on the way");

  await exporter.fill("Address to post to", url);
  await expect(reply).toBeEmpty();
  await expect(transfer.dialog).toContainText("“Rock” arrives as “1”");
  await transfer.button("Send the labels").click();
  const sample = [
    ["choices[]", "Rock"],
    ["choices[]", "R&B"],
    ["choices-loved[]", "Rock"],
  ];
  await expect.poll(() => sampleOf(transfer.dialog)).toEqual(sample);
  expect(received).toEqual([]);
  await transfer.button("Send it as a test").click();
  await expect(reply).toContainText("The test was accepted");

  const code = await exporter.copy("Copy code for a local test");
  const page = await context.newPage();
  await page.goto(site.add("a.html", `<!doctype html>${code}`));
  await expectLive(page);
  await page.getByRole("button", { name: "Send" }).click();
  await expect(page.getByText("Choose at least 1.").first()).toBeVisible();
  for (const name of ["Rock", "Rock", "R&B"]) await page.getByRole("checkbox", { name }).press("Space");
  await page.getByRole("button", { name: "Send" }).click();
  await expect.poll(() => received).toEqual([sample, sample]);
});

test("looking at another service or way costs nothing, and the code has one way out", async ({
  editor,
  transfer,
  exporter,
}) => {
  const action = { url: "https://formspree.io/f/abc", method: "post", join: ", " };
  const config = { items, selection: { min: 1 }, action };
  await editor.openWith(config);
  await exporter.answer("My own site", "Its own button");
  await exporter.pick("Service", "Google Forms");
  await expect(transfer.button("Copy code")).toBeHidden();
  expect(await editor.config()).toEqual(config);
  await exporter.fill("The pre-filled link", "https://docs.google.com/forms/d/e/1F/viewform?entry.42=x");
  await exporter.pick("Service", "Netlify Forms");
  expect(await transfer.text("Hidden form")).toContain(
    '<form name="bubble-picker" data-netlify="true" hidden><input name="choices">',
  );
  await expect(transfer.dialog.getByRole("figure")).toContainText("to /__forms.html");

  await editor.page.reload();
  await transfer.openExport();
  await exporter.pick("Service", "Google Forms");
  await expect.poll(() => sampleOf(transfer.dialog)).toEqual([["entry.42", "1, 2"]]);
  await exporter.pick("Service", "Formspree");
  expect(await editor.config()).toEqual(config);

  await editor.choose("Into a field");
  await exporter.fill("The field’s name", "likes");
  await expect(transfer.dialog).toContainText("The code leaves out the picker’s button");
  expect(await exporter.copy()).not.toContain("formspree.io/f/abc");
  await transfer.dialog.getByLabel("Keep the button as well").check();
  await expect(transfer.dialog).toContainText("It thanks the visitor without sending your form");
  expect(await exporter.copy()).toContain("formspree.io/f/abc");
  expect(await editor.config()).toEqual(config);
});

test("a button that was only tried leaves nothing behind, and comes back", async ({ editor, transfer, exporter }) => {
  await editor.openWith({ items });
  await exporter.answer("My own site", "Its own button");
  await exporter.pick("Service", OWN);
  await exporter.fill("Address to post to", "https://a.org/in");
  await exporter.fill("Button text", "Go");
  const tried = await editor.config();
  expect(tried.selection).toEqual({ min: 1 });
  await editor.choose("Show results");
  expect(await editor.config()).toMatchObject({ action: { once: true }, results: {} });
  await editor.choose("Into a field");
  await exporter.fill("The field’s name", "likes");
  expect([await exporter.published(), await editor.config()]).toEqual([{ items }, { items }]);
  await editor.choose("Its own button");
  expect(await exporter.published()).toEqual(tried);

  // Once it is exported it stays, and its minimum is named.
  await editor.choose("Into a field");
  await expect(transfer.dialog).toContainText("Visitors must still make a choice before they can send your form.");
  expect(await editor.config()).toEqual(tried);
  await transfer.button("Make it optional").click();
  expect(await exporter.published()).toEqual({ items });
});

test("a deliberate Nowhere is no warning, and may remember", async ({ editor, transfer, exporter }) => {
  await editor.openWith({ items });
  await transfer.openExport("HTML file");
  await expect(transfer.dialog).toContainText("The answers go nowhere yet");
  await exporter.answer("My own site", "Nowhere");
  await expect(transfer.dialog.getByRole("figure")).toContainText("Nothing is sent to you.");
  await expect(transfer.dialog.locator(".notice")).toHaveCount(0);
  await transfer.openExport("HTML file");
  await expect(transfer.button("Download HTML")).toBeEnabled();
  await expect(transfer.dialog.locator(".notice")).toHaveCount(0);
  await exporter.answer("WordPress", "Nowhere");
  expect(await exporter.copy("Copy block")).toMatch(/"answers":"nowhere"\} \/-->$/);
  await editor.choose("My own site");
  await transfer.dialog.getByText("Remember the choice").click();
  await exporter.fill("Keep it in the address as", "t");
  await expect(transfer.dialog.getByRole("figure")).toContainText("is chosen again when they come back");
  expect(await exporter.published()).toEqual({ items, selection: { param: "t" } });
});

test("what is said of visitors with no JavaScript is true", async ({
  browser,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  for (const [total, shown, words] of [
    [60, 60, "work even without JavaScript"],
    [244, 60, "Without JavaScript, 184 items cannot be reached."],
  ]) {
    await editor.open();
    await transfer.paste(JSON.stringify({ items: numbered(total), selection: { min: 1 } }));
    await transfer.finish();
    await exporter.answer("My own site", "With the form");
    await expect(transfer.dialog.getByText(/without JavaScript/i)).toContainText(words);
    await page.goto(otherSite.add("a.html", `<!doctype html><form>${await exporter.copy()}</form>`));
    await expect(page.getByRole("checkbox")).toHaveCount(shown);
  }
  await page.close();
  await editor.choose("Its own button");
  await exporter.pick("Service", "Netlify Forms");
  await expect(transfer.dialog).toContainText("cannot be reached. The button waits for the script, because");
});

test("a poll for WordPress needs no service", async ({ editor, transfer, exporter }) => {
  await editor.openWith({ items });
  await exporter.answer("WordPress", "Show results");
  await transfer.button("Keep them on this site").click();
  await expect(transfer.dialog.getByLabel("Show voters the results")).toBeChecked();
  expect(await exporter.copy("Copy block")).toContain('"answers":"site"');
});

test("a field is picked from a pasted form, and gets what the sample shows", async ({
  context,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  const box = (at, text) => `<label><input type="checkbox" name="input_1.${at}" value="${text}">${text}</label>`;
  const form = `<form><label>Note <input name="note"></label><fieldset><legend>Genres</legend>${box(1, "Rock")}${box(2, "Pop")}</fieldset></form>`;
  await editor.openWith({ items });
  await exporter.answer("My own site", "Into a field");
  await transfer.dialog.getByText("Paste my form’s HTML").click();
  await exporter.fill("Your form’s HTML", '<iframe src="/form"></iframe>');
  await expect(transfer.dialog).toContainText("This code only loads the form");
  await exporter.fill("Your form’s HTML", form);
  await transfer.dialog.getByRole("radio", { name: /^Genres/ }).check();
  await expect(transfer.dialog).toContainText("it has none for “R&B” and “Folk”");
  const sample = await sampleOf(transfer.dialog);
  await exporter.openMore();
  await exporter.pick("Form of the code", "The element alone, for Alpine, Livewire or Klaro");
  const code = await exporter.copy();
  expect(code).toMatch(/^<script>.*<\/script>\n<bubble-picker for=[^>]*><\/bubble-picker>$/s);

  const page = await context.newPage();
  await page.goto(otherSite.add("a.html", `<!doctype html>${form}${code}`));
  for (const name of ["Rock", "Pop"])
    await page.locator("bubble-picker").getByRole("checkbox", { name }).press("Space");
  expect(await page.evaluate(() => [...new FormData(document.forms[0])])).toEqual([["note", ""], ...sample]);
});

test("a filter, a remembered choice and a poll are destinations", async ({
  context,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  await editor.openWith({ items: ["Rock", "Folk"] });
  await exporter.answer("My own site", "Filter the page");
  await exporter.fill("The cards", "post");
  await editor.page.keyboard.press("Enter");
  await expect(transfer.dialog.getByRole("alert")).toContainText("put a dot in front");
  await exporter.pick("Kind of cards", "WooCommerce products");
  await expect(transfer.dialog.getByLabel("The cards", { exact: true })).toHaveValue("li.product");
  await exporter.fill("The cards", ".post");
  await transfer.dialog.getByText("Remember the choice").click();
  await exporter.fill("Keep it in the browser as", "tastes");
  const cards = '<p class="post tag-rock">Loud</p><p class="post tag-folk">Soft</p>';
  const address = otherSite.add("a.html", `<!doctype html>${await exporter.copy()}${cards}`);
  const page = await context.newPage();
  await page.goto(address);
  await expectLive(page);
  await page.getByRole("checkbox", { name: "Folk" }).press("Space");
  await page.goto(`${address}?again`);
  await expect(page.locator(".post:visible")).toHaveText(["Soft"]);
  await page.close();

  await editor.choose("Show results");
  await exporter.pick("Service", "Google Sheets");
  await exporter.fill("The sheet’s link", `https://docs.google.com/spreadsheets/d/${"a".repeat(44)}/edit`);
  expect(await transfer.text("Script for the sheet")).toContain("GIVES_COUNTS = true");
  const url = "https://script.google.com/macros/s/A/exec";
  await exporter.fill("The web app’s address", url);
  await transfer.button("Don’t filter").click();
  await transfer.button("Don’t remember it").click();
  const { filter, selection, ...poll } = await exporter.published();
  expect([filter, selection]).toEqual([undefined, { min: 1 }]);
  expect(poll).toMatchObject({ action: { url }, results: {} });
  await transfer.dialog.getByLabel("live board").check();
  const board = await exporter.published();
  expect([board.action, board.results]).toEqual([undefined, { url }]);

  await exporter.answer("WordPress", "On this site");
  const block = await exporter.copy("Copy block");
  expect([block.includes('"answers":"site"'), block.includes(url)]).toEqual([true, false]);
});
