import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { test } from "@playwright/test";
import { fromRoot } from "../../scripts/paths.ts";
import { save } from "./save.ts";

test.use({ reducedMotion: "reduce", viewport: { width: 1100, height: 900 } });

test("the command's preview", async ({ page }, testInfo) => {
  const out = testInfo.outputPath("preview.html");
  execFileSync("node", [fromRoot("dist/node/cli.mjs"), "preview", "travel/picker.json", "--out", out], {
    cwd: fromRoot("examples"),
  });
  await page.goto(`${pathToFileURL(out)}`);
  for (const name of ["Japan", "Norway"]) await page.getByRole("checkbox", { name }).check();
  await page.mouse.move(0, 0);
  await page.waitForLoadState("networkidle");
  await save("command-preview.png", page, { fullPage: true });
});
