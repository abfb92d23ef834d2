import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, expectLive, test } from "./export-page.ts";

const LABELS = ["</script>", "<!--", 'It\'s "so"', "{{ x }}", "東京 🎸"];
const sent = (page) => page.evaluate(() => [...new FormData(document.forms[0])]);

async function openHost(context, site, html, headers) {
  const page = await context.newPage();
  await page.goto(site.add("host.html", `<!doctype html><form>${html}</form>`, headers));
  return page;
}

test("it asks two questions first, and then shows only the steps that they call for", async ({
  editor,
  transfer,
  exporter,
}) => {
  await editor.openWith({ items: ["A", "B"] });
  await transfer.openExport();
  await editor.choose("WordPress");
  await expect(exporter.steps).toHaveCount(0);
  await editor.choose("With the form");
  await expect(exporter.steps).toHaveText([
    /^Name the answers/,
    /^See what will arrive/,
    /^Install the plugin/,
    /^Paste the block/,
    /^Publish/,
  ]);
  await expect(transfer.dialog).toContainText("topics[]: otherwise PHP keeps only the last choice");
  const plugin = await transfer.download("Download bubble-picker-wordpress.zip");
  expect(plugin.equals(readFileSync(fromRoot("dist/bubble-picker-wordpress.zip")))).toBe(true);
  expect(await exporter.copy("Copy block")).toMatch(/^<!-- wp:bubble-picker\/picker .*"name":"topics\[\]"\} \/-->$/);

  await exporter.answer("A repo", "As links");
  await expect(exporter.steps).toHaveText([
    /^Give each bubble its link/,
    /^See what will happen/,
    /^Commit two files/,
    /^Paste this/,
    /^Publish/,
  ]);
  await expect(transfer.dialog).toContainText("The code appears here once a bubble has a link");
  await transfer.button("Open the first without one").click();
  await expect(editor.option("item.label").getByRole("textbox")).toHaveValue("A");
});

test("it shows about 25 controls, with the rest one step away", async ({ editor, transfer, exporter }) => {
  const controls = transfer.dialog.locator("button, input, select, textarea, summary").filter({ visible: true });
  await editor.openWith({ items: ["A", "B"] });
  await transfer.openExport("On a site");
  expect(await controls.count()).toBeLessThanOrEqual(18);
  await exporter.answer("My own site", "With the form");
  await transfer.button("Copy code").waitFor();
  expect(await controls.count()).toBeLessThanOrEqual(23);
  await exporter.answer("A site builder", "Into a field");
  await exporter.fill("The field’s name", "likes");
  await transfer.button("Copy code").waitFor();
  expect(await controls.count()).toBeLessThanOrEqual(25);
});

test("two one-paste snippets work on a page that is not UTF-8, whole or in parts", async ({
  context,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  await editor.openWith({ items: LABELS });
  await exporter.answer("A site builder", "With the form");
  const [wholes, cuts] = [[], []];
  for (const name of ["thèmes[]", "second"]) {
    await exporter.fill("Form field name", name);
    await exporter.pick("Site builder", "Squarespace");
    wholes.push(await exporter.copy());
    const length = `${wholes.at(-1).length.toLocaleString("en")} characters`;
    await exporter.pick("Site builder", "Webflow");
    await expect(transfer.dialog).toContainText(`The code has ${length}, and Webflow takes 50,000 in one block.`);
    const parts = await exporter.copyParts();
    expect(Math.max(...parts.map((part) => part.length))).toBeLessThanOrEqual(50_000);
    cuts.push(parts);
  }

  const latin = { "content-type": "text/html; charset=windows-1252" };
  // Parts may be pasted in any order.
  for (const html of [wholes.join(""), [...cuts[0].toReversed(), ...cuts[1]].join("")]) {
    const page = await openHost(context, otherSite, html, latin);
    await expectLive(page, 2);
    await expect(page.getByRole("checkbox")).toHaveCount(2 * LABELS.length);
    for (const name of LABELS) await page.getByRole("checkbox", { name, exact: true }).first().press("Space");
    await page.getByRole("checkbox", { name: "<!--" }).last().press("Space");
    expect(await sent(page)).toEqual([...LABELS.map((label) => ["thèmes[]", label]), ["second", "<!--"]]);
    await page.close();
  }
  const [first, ...rest] = cuts[0];
  for (const [parts, reason] of [
    [rest, "part 1 of its code is missing"],
    [cuts[0].slice(0, -1), `part ${cuts[0].length} of its code is missing`],
    [[first.replace(/.{400}<\/script>/, "</script>"), ...rest], "its code is cut short"],
  ]) {
    await expect((await openHost(context, otherSite, parts.join(""))).locator("form")).toContainText(reason);
  }
});

test("a field's name is enough to find a menu or a set of boxes", async ({ context, editor, exporter, otherSite }) => {
  await editor.openWith({ items: ["A"] });
  await exporter.answer("My own site", "Into a field");
  await exporter.fill("The field’s name", "likes");
  const code = await exporter.copy();
  const box = (value) => `<label><input type="checkbox" name="likes[]" value="${value}">${value}</label>`;
  for (const [field, name] of [
    [`<h2 id="likes">Likes</h2><p>${box("Tea")}${box("Rye")}</p>`, "likes[]"],
    ['<select id="likes" name="f7" multiple><option>Tea<option>Rye</select>', "f7"],
  ]) {
    const page = await openHost(context, otherSite, code + field);
    await page.locator("bubble-picker").getByRole("checkbox", { name: "Rye" }).press("Space");
    expect(await sent(page)).toEqual([[name, "Rye"]]);
    await page.close();
  }
});

test("a repo and a tag manager get the element, which works wherever its bare script lands", async ({
  context,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  await editor.openWith({ items: ["A", "B"] });
  await exporter.answer("A repo", "With the form");
  expect(await exporter.copy()).toBe(
    '<bubble-picker name="topics[]" src="/a-b.json"></bubble-picker>\n<script src="/bubble-picker.js" async></script>',
  );
  await editor.choose("A site builder");
  await exporter.pick("Site builder", "A tag manager");
  otherSite.add("p.json", await transfer.download("Download a-b.json"));
  await exporter.fill("Script address", "bubble-picker.js");
  await exporter.fill("Config address", "p.json");
  const [element, script] = (await exporter.copy()).split("\n");
  const page = await openHost(context, otherSite, element);
  await page.addScriptTag({ url: /src="(.*?)"/.exec(script)[1] });
  await expectLive(page);
  await page.getByRole("checkbox", { name: "B" }).press("Space");
  expect(await sent(page)).toEqual([["topics[]", "B"]]);
});

test("a preselected item and a template's stand-in addresses do not leave unnoticed", async ({
  editor,
  transfer,
  exporter,
}) => {
  await editor.openWith({ items: [{ label: "A", selected: true }, "B"] });
  await expect(editor.row("A")).toContainText("Preselected");
  await exporter.answer("My own site", "With the form");
  await expect(transfer.dialog).toContainText("Every visitor starts with “A” already selected.");
  await transfer.button("Start with none").click();
  expect(await editor.config()).toEqual({ items: ["A", "B"] });

  await transfer.close();
  await editor.openTemplate("Menu");
  await exporter.answer("My own site", "As links");
  await expect(transfer.dialog).toContainText("The template’s stand-in link, which leads nowhere, is still on");
  await expect(transfer.button("Copy code")).toBeHidden();

  await transfer.close();
  await editor.openTemplate("Poll");
  await exporter.answer("My own site", "Filter the page");
  await exporter.fill("The cards", ".post");
  expect(await exporter.copy()).not.toContain(".example");
  await transfer.dialog.getByLabel("Keep the button as well").check();
  await expect(transfer.dialog).toContainText("The button still has the template’s stand-in address");
  await expect(transfer.button("Copy code")).toBeHidden();
  await transfer.button("Remove the button").click();
  await expect(transfer.button("Copy code")).toBeVisible();
});
