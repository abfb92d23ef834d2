import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { blocksOf } from "../package/recipes.ts";
import { expect, test } from "../support/site.ts";

const snippetsOf = (page) =>
  Array.from(readFileSync(fromRoot(page), "utf8").matchAll(/```html\n(.*?)```/gs), ([, html]) => html);

async function open(page, site, html) {
  site.add("picker.json", JSON.stringify({ items: ["Rock", "Jazz", "Folk"] }));
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site.add("docs.html", `<!doctype html><title>Docs</title><body>${html}`));
}

async function choose(page, ...labels) {
  for (const name of labels) await page.getByRole("checkbox", { name }).check();
}

test("the form in the answers page needs a choice, and submits choices in order", async ({ page, site }) => {
  await open(page, site, blocksOf("answers.md")["form.html"]);
  await expect(page.getByRole("checkbox")).toHaveCount(3);
  await expect(page.locator("form:invalid")).toBeVisible();
  await choose(page, "Folk", "Rock");
  const request = page.waitForRequest("**/sign-up");
  await page.getByRole("button", { name: "Continue" }).click();
  expect((await request).postData()).toBe("topics=Folk&topics=Rock");
});

test("the example in the API page shows the choices", async ({ page, site }) => {
  await open(page, site, snippetsOf("docs/api.md")[0]);
  await choose(page, "Jazz", "Folk");
  await expect(page.locator("output")).toHaveText("Jazz, Folk");
});
