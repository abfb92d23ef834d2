import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { libraries, MORPHS } from "../host-pages/libraries.ts";
import { lateReply } from "../support/late-reply.ts";
import { boxes, expect, options, tag, test } from "./form-page.ts";

const DRINKS = ["Tea", "Coffee", "Juice"];
const FIELDS = {
  checkboxes: `<div id="f">${boxes("checkbox", "d", ...DRINKS)}</div>`,
  select: `<select id="f" name="d" multiple>${options(...DRINKS)}</select>`,
  text: '<label>Drinks <input id="f" name="d"></label>',
};

/** Serves a form whose tag is outside the part that htmx and morphdom refresh. */
function formSite({ page, site }, library, field, config) {
  const head = `<!doctype html><head><meta name="turbo-refresh-method" content="morph">${libraries(site, library)}</head>`;
  site.add("other.html", `${head}<h1>Other</h1>`);
  const publish = (version) =>
    site.add(
      "form.html",
      `${head}<main><h1>${version}</h1><form>${field}</form><a href="other.html">Other</a></main>${tag("#f", config)}`,
    );
  return {
    open: () => page.goto(publish("First")),
    async morph(version) {
      publish(version);
      await page.evaluate(MORPHS[library]);
      await expect(page.getByRole("heading")).toHaveText(version);
    },
  };
}

async function expectOnePicker(form, page) {
  await form.takenOver();
  await form.tap("Juice");
  await form.holds(["Juice"], ["d=Juice"]);
  await expect(page.locator("form bubble-picker")).toHaveCount(1);
  await expect(page.locator("bubble-picker")).toHaveCount(1);
}

for (const library of Object.keys(MORPHS)) {
  test(`${library} may morph a field before its bubbles come, and after`, async ({ form, page, site }) => {
    for (const field of Object.values(FIELDS)) {
      const config = lateReply(site, "drinks.json", JSON.stringify({ items: DRINKS }));
      const { open, morph } = formSite({ page, site }, library, field, "drinks.json");
      await open();
      await morph("Before");
      await morph("Still before");
      config.release();
      await form.takenOver();
      await morph("After");
      await expectOnePicker(form, page);
    }
  });
}

test("a picker that the page removes stays away, even as its field changes", async ({ form, page, site }) => {
  lateReply(site, "late.json", "{}");
  for (const config of ["late.json", undefined]) {
    await form[config ? "visit" : "open"](`<form>${FIELDS.select}</form>${tag("#f", config)}`);
    await page.evaluate(() => {
      f.dispatchEvent(new Event("change"));
      document.querySelector("bubble-picker").remove();
    });
    await expect(page.locator("bubble-picker")).toHaveCount(0);
    expect(await page.locator("form").innerHTML()).not.toContain("data-bubble");
  }
});

test("a tag that is pasted twice gives its field one picker", async ({ form, page }) => {
  await form.visit(`<form>${FIELDS.checkboxes}</form>${tag("#f")}${tag("#f")}`);
  await expectOnePicker(form, page);
});

for (const moment of ["before", "after"]) {
  test(`after Turbo's Back, a morph ${moment} the tag runs again leaves one picker`, async ({ form, page, site }) => {
    const script = readFileSync(fromRoot("dist/bubble-picker.js"));
    const headers = { "content-type": "text/javascript", "cache-control": "no-store" };
    site.add("bubble-picker.js", script, headers);
    const { open, morph } = formSite({ page, site }, "turbo", FIELDS.checkboxes);
    await open();
    await form.tap("Tea");
    await page.getByRole("link").click();
    await page.getByRole("heading", { name: "Other" }).waitFor();
    const again = lateReply(site, "bubble-picker.js", script, headers);
    await page.goBack();
    await again.asked;
    await form.takenOver();
    await form.holds(["Tea"], ["d=Tea"]);

    if (moment === "before") await morph("Second");
    await page.evaluate(() => document.addEventListener("load", () => (window.hasRun = true), true));
    again.release();
    await page.waitForFunction(() => window.hasRun);
    if (moment === "after") {
      await form.holds(["Tea"], ["d=Tea"]);
      await morph("Second");
    }
    await expectOnePicker(form, page);
    await expect(page.locator("[name=d]:visible")).toHaveCount(0);
  });
}
