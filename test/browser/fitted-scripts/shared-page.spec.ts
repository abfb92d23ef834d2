import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { fitScript } from "../../../markup/fit.ts";
import { makeOnePasteIn } from "../../../markup/snippet.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, test } from "../support/picker-page.ts";
import { builtScript } from "./built-script.ts";

test.use({ viewport: { width: 700, height: 1400 } });

const frozen = (name) => `${gunzipSync(readFileSync(fromRoot("test/fixtures/released", name)))}`;
const RELEASED = frozen("bubble-picker.js.gz");
const script = builtScript();
const base = { items: ["A", "B"], layout: { height: 160 } };
const asks = { ...base, label: "Which?", layout: { height: 160, showLabel: true }, selection: { counter: true } };
const rich = { ...asks, interaction: { search: true }, selection: { counter: true, levels: 2, summary: true } };
const votes = {
  ...base,
  action: { url: "votes", method: "post", once: true },
  layout: { height: 160, entrance: "top" },
};

/** Each with the parts that it must show. The released ones are as that release's Export wrote them, with `rich`. */
const PASTES = {
  plain: [makeOnePasteIn("paint", script, base, { name: "plain" }), []],
  asks: [makeOnePasteIn("paint", script, asks, { name: "asks" }), ["question", "counter"]],
  tag: [makeOnePasteIn("tag", script, rich, { name: "tag" }), ["question", "search", "summary"]],
  newer: [makeOnePasteIn("paint", script, votes, { name: "newer" }), ["button"]],
  whole: [makeOnePasteIn("paint", script.code, rich, { name: "whole" }), ["question", "search", "summary"]],
  released: [frozen("element.html.gz").replace("SCRIPT", () => RELEASED), ["question", "search", "summary"]],
  releasedTag: [frozen("tag.html.gz").replace("SCRIPT", () => RELEASED), ["question", "search", "summary"]],
};

async function expectWorking(page, names) {
  for (const name of names) {
    const element = page.locator(`:is(bubble-picker,bubble-picker-next)[name=${name}]`);
    await expect(element.locator(".bp"), name).toHaveCount(0);
    for (const part of PASTES[name][1])
      await expect(element.locator(`[part~=${part}]`), `${name} ${part}`).toBeVisible();
    await element.getByRole("checkbox", { name: "B", exact: true }).press("Space");
  }
  const sent = await page.evaluate(() => [...new FormData(document.forms[0])]);
  expect(sent.toSorted()).toEqual(names.map((name) => [name, "B"]).toSorted());
}

for (const names of [
  ["plain", "asks", "tag", "newer"],
  ["tag", "plain"],
  ["plain", "whole", "asks"],
  ["whole", "plain", "released"],
  ["plain", "released", "asks", "releasedTag"],
  ["asks", "releasedTag", "newer"],
  ["released", "plain", "newer", "whole"],
]) {
  test(`these pastes share a page: ${names.join(", ")}`, async ({ picker, page }) => {
    await picker.visit(`<form>${names.map((name) => PASTES[name][0]).join("")}</form>`);
    await expectWorking(page, names);
    const errors = await picker.details("error");
    // A released script reads a newer config before the newer script has arrived.
    expect(errors.filter(({ code }) => names[0] !== "released" || code === "missing-feature")).toEqual([]);
  });
}

test("a released paste that comes late, with a linked script, keeps the page's listeners", async ({
  picker,
  page,
  site,
}) => {
  await picker.visit(`<form>${PASTES.plain[0]}</form>`);
  await picker.heard("ready");
  await page.evaluate(
    (html) => {
      document.forms[0].insertAdjacentHTML("beforeend", html);
      window.late = document.querySelector("[name=released]");
      late.addEventListener("change", () => (window.heard = late.value));
    },
    frozen("element.html.gz").replace(/<script>.*/s, ""),
  );
  await page.addScriptTag({ url: site.add("widget.js", RELEASED) });
  await expectWorking(page, ["plain", "released"]);
  expect(await page.evaluate(() => [heard, Boolean(customElements.get("bubble-picker"))])).toEqual([["B"], true]);
});

test("a script that lacks a feature names it and the fix, and runs without it", async ({ picker, page, site }) => {
  await picker.visit(`<form>${PASTES.plain[0]}</form>`);
  await picker.heard("ready");
  await picker.set({ items: ["X", { label: "Y", href: " java\tscript:alert(1)" }], interaction: { search: true } });
  const [error] = await picker.heard("error");
  expect(error).toMatchObject({
    code: "missing-feature",
    fatal: false,
    message: expect.stringMatching(/search.*whole/),
  });
  await picker.tap("X", "Y");
  expect(await picker.value()).toEqual(["X", "Y"]);

  await picker.call("addItem", "Z");
  await page.addScriptTag({ url: site.url("bubble-picker.js") });
  await expect.poll(picker.ids, "the whole script takes over, and makes the call").toContain("Z");
});

test("a linked config needs the validator, and says so in the box", async ({ picker, site }) => {
  site.add("fitted.js", fitScript(script, []));
  await picker.visit(
    `<script src="fitted.js"></script><bubble-picker src="${site.add("p.json", base)}"></bubble-picker>`,
  );
  await expect(picker.alert()).toContainText("validator");
});
