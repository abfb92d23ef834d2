import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, test } from "./export-page.ts";
import { expectLookAlike, lookOf } from "./look-alike.ts";

const QUESTION = "</title><h1>Pick &amp; mix";
const LABELS = ["</script>", "<!--", "<script>", 'It\'s "so"', "&amp;", "$& \\n", "東京 🎸", "Fjord"];
const ART = readFileSync(fromRoot("examples/art/norway.svg"));
const UPLOAD = `data:image/svg+xml;base64,${ART.toString("base64")}`;
/** The share of pixels that may differ: under one painter, and where CSS paints a bubble that WebGL did. */
const [SAME, NEARLY] = [0.001, 0.004];

const hostPage = (body) => `<!doctype html><meta charset="utf-8"><body style="margin:0;font-family:system-ui">${body}`;

function onDisk(path, bytes) {
  const file = test.info().outputPath(path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  return pathToFileURL(file).href;
}

/** A newcomer's way to a picker: cells from a spreadsheet, then a few edits. */
async function makePicker(editor, transfer) {
  await editor.openWith({ label: QUESTION, theme: { showImages: "always" }, items: ["Old"] });
  const rows = LABELS.map((label, index) => [label, 100 + 40 * index, label === "Fjord" ? UPLOAD : ""].join("\t"));
  await transfer.paste(["Name\tVotes\tPicture", ...rows].join("\n"));
  await transfer.finish("Import 8 items");
  await editor.openTab("Layout");
  await editor.setOption("layout.gap", 9);
  await editor.toasts.getByRole("button", { name: "Dismiss" }).evaluateAll((all) => all.map((one) => one.click()));
  const look = await lookOf(editor.page);
  return { ...look, image: await look.pixels() };
}

async function expectLabelsAsText(page) {
  const group = page.getByRole("group", { name: QUESTION, exact: true });
  for (const name of LABELS) await expect(group.getByRole("checkbox", { name, exact: true })).toHaveCount(1);
  await page.close();
}

async function expectImportsBack(editor, transfer, json, bringIn) {
  await transfer.close();
  // So that the open picker is not the one that should come back.
  await editor.openTemplate("Poll");
  await expect.poll(() => editor.labels()).toContain("Calendar");
  await bringIn();
  await transfer.finish();
  expect(await transfer.exportedJson()).toBe(json);
}

test("each snippet shows what the preview does", async ({ context, editor, transfer, exporter, otherSite }) => {
  const preview = await makePicker(editor, transfer);
  const json = await transfer.exportedJson();
  await exporter.answer("My own site", "With the form");
  const onePaste = await exporter.copy();
  await expectLabelsAsText(await expectLookAlike(context, otherSite.add("c.html", hostPage(onePaste)), preview, SAME));

  await exporter.pick("Kind of code", "Hosted files");
  await expect(transfer.dialog).toContainText("The code appears here once you have entered where the script is");
  await exporter.fill("Script address", otherSite.url("bubble-picker.js"));
  await expect(transfer.dialog).toContainText("The script address is a local one");
  await expect(transfer.button("Copy code")).toBeHidden();
  await expect(transfer.button("Copy code for a local test")).toBeVisible();
  otherSite.add("js/bubbles.js", await transfer.download("Download bubble-picker.js"));
  await transfer.dialog.getByLabel("Script address").fill("js/bubbles.js");
  await expect(transfer.dialog).not.toContainText("local one");

  await exporter.openMore();
  await transfer.dialog.getByLabel("Pin the script").check();
  const inline = await exporter.copy();
  expect(inline).toContain(`integrity="${readFileSync(fromRoot("dist/bubble-picker.js.integrity"), "utf8").trim()}"`);
  await expectLabelsAsText(await expectLookAlike(context, otherSite.add("a.html", hostPage(inline)), preview, SAME));

  await editor.choose("Config in a linked file");
  otherSite.add("topics.json", await transfer.download(/^Download .*\.json$/));
  await transfer.dialog.getByLabel("Config address").fill("topics.json");
  await transfer.dialog.getByLabel("Form field name").fill("topics");
  await transfer.dialog.getByLabel("Put it inside").fill("form");
  const linked = hostPage(`<form></form>${await transfer.text("Embed code")}`);
  const page = await expectLookAlike(context, otherSite.add("b.html", linked), preview, SAME);
  await page.getByRole("checkbox", { name: "</script>" }).press("Space");
  expect(await page.evaluate(() => [...new FormData(document.forms[0])])).toEqual([["topics", "</script>"]]);
  await expectLabelsAsText(page);

  await expectImportsBack(editor, transfer, json, () => transfer.paste(inline));
  await transfer.openExport();
  await expectImportsBack(editor, transfer, json, () => transfer.choose("code.txt", onePaste));
  await editor.page.reload();
  await exporter.answer("My own site", "With the form");
  await expect(transfer.dialog.getByLabel("Script address")).toHaveValue("js/bubbles.js");
});

test("the HTML file works from disk, offline", async ({ context, editor, transfer }) => {
  const preview = await makePicker(editor, transfer);
  const json = await transfer.exportedJson();
  await transfer.openExport("HTML file");
  const html = await transfer.download("Download HTML");
  await context.setOffline(true);
  const page = await expectLookAlike(context, onDisk("picker.html", html), preview, SAME);
  await expect(page.getByRole("heading")).toHaveText(QUESTION);
  await expectLabelsAsText(page);
  await context.setOffline(false);
  await expectImportsBack(editor, transfer, json, () => transfer.choose("picker.html", html));
});

test("the ZIP works from disk, from a site, and by its README's line", async ({
  context,
  editor,
  transfer,
  otherSite,
}) => {
  const preview = await makePicker(editor, transfer);
  const json = await transfer.exportedJson();
  await transfer.openExport("ZIP");
  const zip = await transfer.download("Download ZIP");
  const files = Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, Buffer.from(bytes)]);
  const named = Object.fromEntries(files);
  expect(named["images/fjord.svg"]).toEqual(ART);
  await transfer.dialog.getByLabel("Include every feature").check();
  const whole = Buffer.from(unzipSync(await transfer.download("Download ZIP"))["bubble-picker.js"]);
  expect(whole.equals(readFileSync(fromRoot("dist/bubble-picker.js")))).toBe(true);
  expect(named["bubble-picker.js"].length).toBeLessThan(0.8 * whole.length);
  expect(named["THIRD-PARTY-NOTICES.txt"].toString()).toContain("planck");

  const [index] = files.map(([path, bytes]) => onDisk(path, bytes));
  await expectLabelsAsText(await expectLookAlike(context, index, preview, NEARLY));
  for (const [path, bytes] of files) otherSite.add(path, bytes);
  await expectLabelsAsText(await expectLookAlike(context, otherSite.url("index.html"), preview, SAME));
  const own = otherSite.add("own.html", hostPage(/<script.*/.exec(named["README.txt"].toString())[0]));
  await expectLabelsAsText(await expectLookAlike(context, own, preview, SAME));
  await expectImportsBack(editor, transfer, json, () => transfer.choose("picker.zip", zip));
});

test("a file is held back while its button has a stand-in address, as the code is", async ({ editor, transfer }) => {
  await editor.open();
  await editor.openTemplate("Poll");
  for (const [tab, name] of [
    ["ZIP", "Download ZIP"],
    ["HTML file", "Download HTML"],
  ]) {
    await transfer.openExport(tab);
    await expect(transfer.dialog).toContainText(/ · \d+ kB.*You can download it once the button has an address/);
    await expect(transfer.button(name)).toBeDisabled();
  }
  await transfer.button("Remove the button").click();
  expect((await transfer.download("Download HTML")).toString()).not.toContain(".example");
});

test("each export says which pictures it leaves out", async ({ editor, transfer, exporter, otherSite }) => {
  const open = otherSite.add("open.svg", ART, { "access-control-allow-origin": "*" });
  const closed = otherSite.add("closed.svg", ART);
  await editor.openWith({ items: [open, closed, "img/lost.png"].map((image, at) => ({ label: `${at}`, image })) });
  await exporter.answer("My own site", "With the form");
  await expect(transfer.dialog).toContainText("This leaves out 1 picture: “img/lost.png”");
  await expect(transfer.dialog).toContainText("Other people cannot load files from your computer");
  for (const tab of ["ZIP", "HTML file"]) {
    await transfer.openExport(tab);
    await expect(transfer.dialog).toContainText(`This leaves out 2 pictures: “${closed}” and “img/lost.png”`);
  }
  const html = (await transfer.download("Download HTML")).toString();
  expect([UPLOAD, open, closed].map((address) => html.includes(address))).toEqual([true, false, true]);
});

test("an export that cannot get the script says so, and can be tried again", async ({ editor, transfer, site }) => {
  await editor.open();
  site.add("bubble-picker.js", "<!doctype html><title>Home</title>");
  await transfer.openExport("ZIP");
  await expect(transfer.dialog.getByRole("alert")).toContainText("script could not be loaded");
  site.add("bubble-picker.js", readFileSync(fromRoot("dist/bubble-picker.js")));
  await transfer.button("Try again").click();
  await expect(transfer.button("Download ZIP")).toBeEnabled();
});
