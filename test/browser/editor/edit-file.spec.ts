import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { formatConfig } from "../../../schema/format.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { addressPrintedBy } from "../../unit/cli/printed-address.ts";
import { test as base, expect } from "./transfer-page.ts";

const ART = fromRoot("examples/art/norway.svg");
const START = { items: [{ label: "Norway", image: "art/my fjord.svg", selected: true }, "Peru"] };

/** The real command, on a file of the test's own, with the editor open on it. */
const test = base.extend({
  /** Those of the project, by their path from the picker's folder. */
  files: [{ "picker.json": formatConfig(START) }, { option: true }],
  file: async ({ page, editor, files }, use, info) => {
    const path = info.outputPath("picker.json");
    cpSync(ART, info.outputPath("art/my fjord.svg"));
    for (const [name, text] of Object.entries(files)) writeFileSync(info.outputPath(name), text);
    const command = spawn(process.execPath, [fromRoot("dist/node/cli.mjs"), "edit", path]);
    const pictureStatuses = [];
    page.on(
      "response",
      (response) => response.url().includes("/file/image") && pictureStatuses.push(response.status()),
    );
    await editor.open(String(await addressPrintedBy(command)));
    const status = page.getByRole("status", { name: "File" });
    await expect(status).toHaveText("Saved");
    await use({
      command,
      pictureStatuses,
      status,
      read: () => readFileSync(path, "utf8"),
      write: (t) => writeFileSync(path, t),
    });
    command.kill();
  },
});

// The file's ids are in use, so a rename keeps them.
const renamed = (label) => formatConfig({ items: [START.items[0], label === "Peru" ? label : { id: "Peru", label }] });

test("the file opens with its pictures, and Save writes it back", async ({ page, editor, transfer, file }) => {
  await expect.poll(() => [...new Set(file.pictureStatuses)]).toEqual([200]);
  await expect(editor.button("Undo")).toBeDisabled();
  await editor.rename("Peru", "Chile");
  await expect(file.status).toHaveText("Unsaved changes");
  await expect(page).toHaveTitle(/^• picker.json/);
  expect(file.read()).toBe(renamed("Peru"));
  await page.keyboard.press("ControlOrMeta+s");
  await expect(file.status).toHaveText("Saved");
  expect(file.read()).toBe(renamed("Chile"));

  // The key also saves text that is still being typed.
  await editor.row("Chile").dblclick();
  await page.getByRole("textbox", { name: "Item name" }).fill("Bolivia");
  await page.keyboard.press("ControlOrMeta+s");
  await expect.poll(file.read).toBe(renamed("Bolivia"));

  await page.reload();
  await expect(editor.row("Bolivia")).toBeVisible();
  await transfer.openExport("ZIP");
  expect(Buffer.from(unzipSync(await transfer.download("Download ZIP"))["images/norway.svg"])).toEqual(
    readFileSync(ART),
  );
});

test("an upload becomes a file beside the config", async ({ page, editor, transfer, file }) => {
  await transfer.paste(`label\timage\nNew\tdata:image/svg+xml;base64,${readFileSync(ART, "base64")}`);
  await editor.choose("Add to the items");
  await transfer.finish();
  await editor.button("Save").click();
  await expect(file.status).toHaveText("Saved");
  const { image } = JSON.parse(file.read()).items[2];
  expect(readFileSync(test.info().outputPath(image))).toEqual(readFileSync(ART));
  expect(await transfer.exportedJson()).toBe(file.read());
  const shown = (await editor.previewConfig()).items[2].image;
  expect(await page.evaluate(async (url) => (await fetch(url)).status, shown)).toBe(200);
});

test("a file that changed on disk is not overwritten, and neither version is lost", async ({
  editor,
  transfer,
  file,
}) => {
  await editor.rename("Peru", "Mine");
  file.write(renamed("Theirs"));
  await editor.button("Save").click();
  await expect(transfer.dialog.getByRole("alert")).toContainText("picker.json has changed on disk");
  expect(file.read()).toBe(renamed("Theirs"));
  expect((await transfer.download("Download my version")).toString()).toBe(renamed("Mine"));

  await transfer.button("Load the file from disk").click();
  await expect(editor.row("Theirs")).toBeVisible();
  await expect(file.status).toHaveText("Saved");
  await editor.button("Undo").click();
  await editor.button("Save").click();
  await expect.poll(file.read).toBe(renamed("Mine"));
});

test("when the command has stopped, Save says so and leaving asks first", async ({ page, editor, transfer, file }) => {
  await editor.rename("Peru", "Mine");
  file.command.kill();
  await once(file.command, "exit");
  await editor.button("Save").click();
  await expect(transfer.dialog.getByRole("alert")).toContainText("command does not answer");
  await transfer.button("Keep editing").click();
  await expect(file.status).toHaveText("Unsaved changes");
  const asking = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asking).type()).toBe("beforeunload");
  await (await asking).accept();
});

test("a file that has become faulty cannot be saved over", async ({ page, editor, transfer, file }) => {
  file.write('{"items": [');
  await page.reload();
  await expect(transfer.dialog.getByRole("alert")).toContainText("picker.json");
  await expect(editor.button("Save")).toBeDisabled();
  file.write(renamed("Mended"));
  await transfer.button("Try again").click();
  await expect(editor.row("Mended")).toBeVisible();
});

test.describe("a file with a base", () => {
  const brand = { items: [{ ...START.items[0], image: "my fjord.svg" }], selection: { max: 3 }, layout: { gap: 9 } };
  const own = { extends: "art/brand.json", label: "Where to?" };
  test.use({ files: { "picker.json": JSON.stringify(own), "art/brand.json": JSON.stringify(brand) } });

  test("shows merged, marks what it inherits, and saves the difference", async ({ page, editor, transfer, file }) => {
    const saved = async () => {
      await editor.button("Save").click();
      await expect(file.status).toHaveText("Saved");
      return JSON.parse(file.read());
    };
    await expect.poll(() => [...new Set(file.pictureStatuses)]).toEqual([200]);
    await editor.openTab("Rules");
    await editor.setOption("selection.max", 2);
    expect(await saved()).toEqual({ ...own, selection: { max: 2 } });
    const max = editor.option("selection.max");
    await max.getByRole("button", { name: /^Reset/ }).click();
    expect(await saved()).toEqual({ ...own, selection: null });
    await max.getByRole("button", { name: "Use the value of brand.json" }).click();
    await expect(max).toContainText("From brand.json");

    // The old values of a base that has changed meanwhile do not become the picker's own.
    writeFileSync(test.info().outputPath("art/brand.json"), JSON.stringify({ ...brand, layout: { gap: 12 } }));
    expect(await saved()).toEqual(own);
    const merged = { label: own.label, items: [START.items[0]], selection: { max: 3 }, layout: { gap: 12 } };
    expect(JSON.parse(await transfer.exportedJson())).toEqual(merged);

    await page.reload();
    await editor.rename("Norway", "Norge");
    expect(await saved()).toEqual({ ...own, items: [{ ...START.items[0], id: "Norway", label: "Norge" }] });
  });
});
