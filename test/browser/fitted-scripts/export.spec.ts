import { gzipSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { expect, expectLive, test } from "../export/export-page.ts";
import { builtScript } from "./built-script.ts";

const SEARCHING = { items: ["Tea", "Rye"], interaction: { search: true } };

test("one paste is fitted, says its size, and has every feature at a switch that is kept", async ({
  context,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  const shownSize = async () =>
    Number.parseInt(await transfer.dialog.locator(".export-script strong").textContent(), 10);
  const expectTrueSize = async (paste) => {
    const size = gzipSync(/<script>(.*)<\/script>/s.exec(paste)[1], { level: 9 }).length / 1000;
    expect(Math.abs((await shownSize()) - size)).toBeLessThan(1);
  };
  await editor.openWith({ items: ["A", "B"] });
  await exporter.answer("My own site", "With the form");
  const fitted = await exporter.copy();
  await expectTrueSize(fitted);
  await exporter.openMore();
  await transfer.dialog.getByLabel("Include every feature").check();
  const whole = await exporter.copy();
  await expectTrueSize(whole);
  expect(fitted.length).toBeLessThan(0.75 * whole.length);
  expect([fitted, whole].map((paste) => /^<bubble-picker[^>]* data-features=/.test(paste))).toEqual([true, false]);

  const page = await context.newPage();
  await page.goto(otherSite.add("later.html", `<!doctype html>${whole}`));
  await expectLive(page);
  await page.locator("bubble-picker").evaluate((picker, config) => void Object.assign(picker, { config }), SEARCHING);
  await expect(page.getByRole("searchbox")).toBeVisible();

  await editor.page.reload();
  await transfer.openExport("HTML file");
  await expect(transfer.dialog.getByLabel("Include every feature")).toBeChecked();
  expect((await transfer.download("Download HTML")).length).toBeGreaterThan(builtScript().code.length);
});

test("a ZIP's config can be edited, and the ZIP says what needs a new export", async ({
  context,
  editor,
  transfer,
  otherSite,
}) => {
  await editor.openWith({ items: ["A", "B"] });
  await transfer.openExport("ZIP");
  await expect(transfer.dialog).toContainText("needs a new export");
  const files = unzipSync(await transfer.download("Download ZIP"));
  const readMe = strFromU8(files["README.txt"]);
  expect(readMe).toContain("needs a new export");
  otherSite.add("bubble-picker.js", files["bubble-picker.js"]);
  otherSite.add("picker.json", '{ "items": ["Tea", { "label": "Rye", "color": "tan" }, "Oats"], // edited\n}');
  const page = await context.newPage();
  await page.goto(otherSite.add("own.html", `<!doctype html><body>${/<script.*/.exec(readMe)[0]}`));
  await expect(page.getByRole("checkbox")).toHaveCount(3);
});
