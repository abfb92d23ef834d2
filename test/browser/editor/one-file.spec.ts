import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, test } from "../export/export-page.ts";
import { fixturePath } from "./transfer-page.ts";

test("the one-file editor imports, previews, saves and exports from disk, alone and offline", async ({
  context,
  page,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  mkdirSync(test.info().outputDir, { recursive: true });
  const file = test.info().outputPath("sent to me.html");
  copyFileSync(fromRoot("dist/bubble-picker-editor.html"), file);
  const [address, requests] = [pathToFileURL(file).href, new Set()];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.add(request.url()));
  await context.setOffline(true);

  await editor.open(address);
  await editor.openTemplate("Destinations");
  await transfer.choose(fixturePath("workbook.xlsx"));
  await transfer.finish();
  const labels = await editor.labels();
  expect(labels).not.toContain("Japan");
  await editor.config();
  await page.reload();
  await editor.ready();
  await expect.poll(() => editor.labels()).toEqual(labels);
  await expect(editor.picker.getByRole("checkbox", { name: labels[0] })).toHaveCount(1);
  await editor.openTab("JSON");
  await expect(page.getByRole("textbox", { name: "Config as JSON" })).toContainText(labels[0]);

  await exporter.answer("WordPress", "With the form");
  const plugin = await transfer.download("Download bubble-picker-wordpress.zip");
  expect(plugin.equals(readFileSync(fromRoot("dist/bubble-picker-wordpress.zip")))).toBe(true);
  await editor.choose("My own site");
  const code = await exporter.copy();
  await exporter.pick("Kind of code", "Hosted files");
  await expect(transfer.dialog.getByLabel("Script address")).toHaveValue("");
  await transfer.openExport("ZIP");
  expect((await transfer.download("Download ZIP")).length).toBeGreaterThan(50_000);
  // The workbook names pictures of its own.
  expect([...requests].filter((url) => !url.includes("/img/"))).toEqual([address]);

  await context.setOffline(false);
  await page.goto(otherSite.add("a.html", `<!doctype html>${code}`));
  await expect(page.getByRole("checkbox", { name: labels[0] })).toHaveCount(1);
});
