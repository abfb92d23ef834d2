import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/paths.ts";
import { expect, test, WATCHER } from "./tab.ts";

const labels = () => document.querySelector("bubble-picker")?.config?.items.map((item) => item.label ?? item);
const isSaved = () => document.querySelector("[data-testid=save-status]").textContent.trim() === "Saved";

/** No driver can work the system's file chooser, so the file goes straight into the field. */
async function chooseFile(url, name) {
  const field = document.querySelector("dialog[open] input[type=file]");
  if (!field) return false;
  const transfer = new DataTransfer();
  transfer.items.add(new File([await (await fetch(url)).blob()], name));
  field.files = transfer.files;
  field.dispatchEvent(new Event("change", { bubbles: true }));
  return true;
}

test("the editor imports, keeps the work, and exports a picker that sends", async ({ tab, site }) => {
  test.slow();
  const html = readFileSync(fromRoot("dist/editor/index.html"), "utf8").replace("<title>", `${WATCHER}<title>`);
  const editor = site.add("editor/index.html", html);
  await tab.goto(editor);

  await tab.click("Import");
  const workbook = site.add("book.xlsx", readFileSync(fromRoot("test/fixtures/import/workbook.xlsx")));
  await tab.until(chooseFile, workbook, "book.xlsx");
  await tab.click(
    await tab.until(() => /Import \d+ items/.exec(document.querySelector("dialog[open]")?.textContent)?.[0]),
  );
  await expect.poll(() => tab.run(labels)).toContain("Norway");

  await tab.click("Import");
  await tab.until(() => document.activeElement.matches("dialog textarea"));
  await tab.press(..."tea", "Enter", ..."cocoa");
  await tab.click("Continue");
  await tab.click("Import 2 items");
  await tab.until(isSaved);
  await tab.goto(editor);
  await expect.poll(() => tab.run(labels)).toEqual(["tea", "cocoa"]);
  await tab.until(() => document.querySelector("bubble-picker").getBubbles().length === 2);

  for (const name of ["Export", "My own site", "With the form"]) await tab.click(name);
  const snippet = await tab.until(() => document.querySelector('[aria-label="Embed code"]')?.value);
  // Export's settings are saved too, and the browser would ask before leaving them unsaved.
  await tab.until(isSaved);
  const received = tab.receiver();
  await tab.visit(`<form action="sent">${snippet}<button>Send</button></form>`);
  await tab.tap("cocoa");
  await tab.click("Send");
  await expect.poll(() => received).toEqual([`${await tab.get("name")}=cocoa`]);
});
