import { readFileSync } from "node:fs";
import { makeElement, makeOnePasteIn } from "../../../markup/snippet.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, SCRIPT, test } from "../support/picker-page.ts";
import { config, entriesOf, libraries, tag, toggle } from "./libraries.ts";

const loving = { ...config, items: [{ label: "A", selected: true }, "B", "C"], selection: { levels: 2 } };
const native = '<label><input type="checkbox" name="own">Own</label>';
const element = '<bubble-picker name="pick" renderer="css" src="picker.json"></bubble-picker>';
const KEPT = "pick=C&pick=B&pick-loved=B&own=on";

async function choose(page) {
  await toggle(page, "A", "A", "C", "B", "B", "Own");
  expect(await entriesOf(page)).toBe(KEPT);
}

for (const [kind, markup] of Object.entries({
  "a tag with an address": tag('data-config="picker.json" async'),
  "a tag with JSON": tag(`data-config='${JSON.stringify(loving)}'`),
  "the element": element,
})) {
  test(`Back with Turbo keeps the choice of ${kind}`, async ({ picker, page, site }) => {
    const head = libraries(site, "turbo") + SCRIPT;
    site.add("picker.json", loving);
    site.add("next.html", `<!doctype html><title>Next</title>${head}<body><h1>Next</h1>`);
    await picker.visit(`<form>${markup}${native}</form><a href="next.html">Leave</a>`, { head });
    await choose(page);
    await page.evaluate(() => {
      window.samePage = true;
      addEventListener("turbo:load", () => (window.loadedTitle = document.title));
    });
    for (let round = 0; round < 2; round++) {
      await page.getByText("Leave").click();
      await expect(page.getByRole("heading")).toBeVisible();
      // Turbo shows a cached preview first, and throws if Back cancels the request behind it.
      await page.waitForFunction(() => window.loadedTitle === "Next");
      await page.goBack();
      await page.waitForFunction(() => window.loadedTitle !== "Next");
      await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(3);
      expect(await entriesOf(page)).toBe(KEPT);
      await expect(page.locator("bubble-picker")).toHaveCount(1);
    }
    expect(await page.evaluate(() => window.samePage)).toBe(true);
  });
}

for (const [kind, markup] of Object.entries({
  "a tag": tag('data-config="picker.json" async', "late.js"),
  "the element": `<script src="late.js" async></script>${element}`,
})) {
  test(`Back with a late script and no page cache keeps the choice of ${kind}`, async ({ picker, page, site }) => {
    const script = readFileSync(fromRoot("dist/bubble-picker.js"));
    const headers = { "cache-control": "no-store", "content-type": "text/javascript" };
    let delay = 0;
    site.add("late.js", (_, response) => setTimeout(() => response.writeHead(200, headers).end(script), delay));
    site.add("picker.json", loving);
    await picker.visit(`<form>${markup}${native}</form>`);
    await choose(page);
    await page.goto(site.add("next.html", "Next"));
    delay = 1000;
    await page.goBack();
    await picker.heard("ready");
    await expect.poll(() => entriesOf(page), { timeout: 4000 }).toBe(KEPT);
    expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  });
}

const code = () => readFileSync(fromRoot("dist/bubble-picker.js"), "utf8");
const painted = makeElement(loving, { name: "pick" });
const boxes = [..."ABC"].map((id) => `<label><input type="checkbox" name="pick" value="${id}">${id}</label>`).join("");
const lateTag = '<script src="late.js" async></script>';

for (const [kind, markup] of Object.entries({
  "exported bubbles and a late script": () => painted + lateTag,
  "exported bubbles after one field": () => `<input type="hidden" name="token" disabled>${painted}${lateTag}`,
  "exported bubbles after the script": () => SCRIPT + painted,
  "one paste": () => makeOnePasteIn("paint", code(), loving, { name: "pick" }),
  "one paste of the element alone": () => makeOnePasteIn("element", code(), loving, { name: "pick" }),
  "checkboxes with no config": () => `<bubble-picker>${boxes}</bubble-picker>${lateTag}`,
})) {
  test(`Back with no page cache keeps the whole form, with ${kind}`, async ({ picker, page, site }) => {
    const arrivals = [];
    site.add("late.js", (_, response) => arrivals.push(response));
    const start = async () => {
      if (markup().includes(lateTag)) {
        // By then the browser has restored the form once, with the markup's fields in it.
        await page.waitForFunction(() => document.readyState !== "loading");
        await expect.poll(() => arrivals.length).toBe(1);
        arrivals.pop().writeHead(200, { "cache-control": "no-store", "content-type": "text/javascript" }).end(code());
      }
      await picker.heard("settle");
    };
    await picker.visit(`<form>${markup()}${native}<input name="mail" aria-label="Mail"></form>`);
    await start();
    await page.getByLabel("Mail").fill("me");
    for (const id of ["C", "Own"]) {
      await toggle(page, id);
      const before = await entriesOf(page);
      expect(before).toMatch(/pick=C.*mail=me/);
      await page.goto(site.add("next.html", "Next"));
      await page.goBack({ waitUntil: "commit" });
      await start();
      await expect.poll(() => entriesOf(page)).toBe(before);
    }
  });
}

test("exported bubbles leave the picker as the only field with its name", async ({ picker, page }) => {
  await picker.visit(`<form>${painted}${SCRIPT}</form>`);
  await picker.heard("settle");
  expect(await page.evaluate(() => document.forms[0].elements.pick.value)).toEqual(["A"]);
});

test("in a browser that restores no latecomer, a tag keeps its own choice, for Back only", async ({
  picker,
  page,
  site,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "vendor", { value: "" });
    const { setFormValue } = ElementInternals.prototype;
    ElementInternals.prototype.setFormValue = function (value) {
      setFormValue.call(this, value, "");
    };
  });
  const stored = () => page.evaluate(() => sessionStorage.length);
  const body = `<form>${tag()}${tag()}</form><form autocomplete="off">${tag()}</form>`;
  await picker.visit(body);
  for (const index of [1, 2]) await toggle(page.locator("bubble-picker").nth(index), "B");
  expect(await stored()).toBe(0);
  await page.goto(site.add("next.html", "Next"));
  expect(await stored()).toBe(1);
  await page.goBack();
  await picker.heard("ready", 3);
  const values = () => page.locator("bubble-picker").evaluateAll((all) => all.map(({ value }) => `${value}`));
  expect([await values(), await stored()]).toEqual([["", "B", ""], 0]);
  await page.goto(site.url("next.html"));
  await picker.visit(body);
  await picker.heard("ready", 3);
  expect([await values(), await stored()]).toEqual([["", "", ""], 0]);
});

test("the list that the first release saved for Back still reads, and anything else is ignored", async ({ picker }) => {
  await picker.start(loving, { attributes: 'renderer="css"' });
  await picker.heard("ready");
  for (const state of ['["C","B"]', "", "{", null]) {
    await picker.call("formStateRestoreCallback", state, "restore");
    expect(await picker.submitted()).toEqual(["C", "B"]);
  }
});
