import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, SCRIPT, test } from "../support/picker-page.ts";
import { config, entriesOf, json, tag, toggle } from "./libraries.ts";

const without = (...features) => `<script>${features.map((feature) => `delete ${feature};`).join("")}</script>`;

/** What Safari gained between 15.4 and 16.4, as far as a script can take it away. */
const OLD_SAFARI = `${without(
  "HTMLElement.prototype.attachInternals",
  "ElementInternals",
  "CSSStyleSheet.prototype.replaceSync",
  "ShadowRoot.prototype.adoptedStyleSheets",
  "Document.prototype.adoptedStyleSheets",
  "OffscreenCanvas",
  "URL.canParse",
  "AbortSignal.timeout",
  "AbortSignal.any",
  "HTMLElement.prototype.inert",
  "Element.prototype.role",
  "Element.prototype.ariaLabel",
  "Element.prototype.ariaLabelledByElements",
  "Element.prototype.checkVisibility",
  "Object.groupBy",
  "Promise.withResolvers",
  ...["toSorted", "toReversed", "toSpliced", "with"].map((method) => `Array.prototype.${method}`),
)}<script>
  // Such a browser knows no form-associated element, so calls none of its form callbacks.
  const { define } = customElements;
  customElements.define = (name, kind) => define.call(customElements, name, Object.assign(kind, { formAssociated: false }));
</script>`;

test("the script holds no syntax that Safari 15.4 cannot parse", () => {
  const source = readFileSync(fromRoot("dist/bubble-picker.js"), "utf8");
  const patterns = [];
  const onToken = ({ type, value }) => type.label === "regexp" && patterns.push(value.pattern);
  const tree = JSON.stringify(parse(source, { ecmaVersion: 2022, onToken }));
  expect(tree.includes('"type":"StaticBlock"')).toBe(false);
  expect(patterns.length).toBeGreaterThan(10);
  expect(patterns.filter((pattern) => /\(\?<[=!]/.test(pattern))).toEqual([]);
});

test("without attachInternals there are plain checkboxes that do a form's work", async ({ picker, page, site }) => {
  const items = ["A", { label: "B", children: ["B1"] }, "C", { label: "More", href: "more.html" }];
  site.add("picker.json", { items, label: "Topics", selection: { max: 2 } });
  const form = `<form>${tag('data-config="picker.json" data-required')}<button>Send</button></form>`;
  await picker.visit(form, { head: OLD_SAFARI });
  await picker.heard("ready");
  const group = page.getByRole("group", { name: "Topics" });
  await expect(group.getByRole("link")).toHaveAttribute("href", "more.html");
  await page.getByText("Send").click();
  await expect(group.getByLabel("A")).toBeFocused();
  expect(await picker.run((it) => [it.validationMessage, it.validity.valueMissing])).toEqual([
    "Choose at least 1.",
    true,
  ]);

  for (const text of ["B", "B1", "A"]) await group.getByText(text, { exact: true }).click();
  await expect(group.getByLabel("A")).not.toBeChecked();
  await expect(picker.alert()).toContainText("2");
  expect(await picker.actions()).toEqual(["select B", "change", "select B1", "change", "limit A"]);
  expect(await entriesOf(page)).toBe("pick=B&pick=B1");

  await picker.assign({ disabled: true });
  await expect(group.getByLabel("A")).toBeDisabled();
  expect(await entriesOf(page)).toBe("");
  await picker.assign({ disabled: false, defaultValue: ["C"] });
  await page.evaluate(() => document.forms[0].reset());
  await expect(group.getByRole("checkbox", { checked: true })).toHaveAccessibleName("C");
  await toggle(page, "A");
  await page.getByText("Send").click();
  await page.waitForURL(/\?pick=C&pick=A$/);
});

test("there, a failed config holds a required form back, a field is left alone and the button sends", async ({
  picker,
  page,
  site,
}) => {
  site.add("thanks", "Thanks");
  const sending = JSON.stringify({ ...config, action: { url: "thanks", label: "Go" } });
  const body = `<form>${tag('data-config="absent.json" data-required')}<button>Send</button></form>
    <form><select id="own"><option>X</select>${tag('data-for="#own" data-required')}</form>
    <form>${tag(`data-config='${sending}'`)}</form>`;
  await picker.visit(body, { head: OLD_SAFARI });
  await expect(picker.alert()).toContainText("404");
  await page.getByText("Send").click();
  await expect(picker.element.locator(":focus")).toHaveCount(1);
  expect(await page.evaluate(() => [...document.forms].map((form) => form.checkValidity()))).toEqual([
    false,
    true,
    true,
  ]);
  await expect(page.getByRole("combobox")).toBeVisible();
  await toggle(page, "B");
  await page.getByRole("button", { name: "Go" }).click();
  await page.waitForURL(/thanks\?pick=B$/);
});

test("whichever feature is missing, a visitor can choose and a required form does not pass empty", async ({
  picker,
  page,
}) => {
  for (const feature of [
    "HTMLElement.prototype.attachInternals",
    "ElementInternals.prototype.setFormValue",
    "CSSStyleSheet.prototype.replaceSync",
    "ShadowRoot.prototype.adoptedStyleSheets",
    "ResizeObserver",
    "IntersectionObserver",
    "Intl.Segmenter",
    "Document.prototype.fonts",
    "visualViewport",
    "Element.prototype.animate",
  ]) {
    await test.step(feature, async () => {
      await picker.visit(`<form>${tag(`data-config='${json}' data-required`)}</form>`, { head: without(feature) });
      await picker.heard("ready");
      expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(false);
      await page.getByRole("checkbox", { name: "B" }).click();
      expect(await entriesOf(page)).toBe("pick=B");
      expect(await page.evaluate(() => document.forms[0].checkValidity())).toBe(true);
    });
  }
});

test("without ariaLabelledByElements, aria-labelledby names the group, from further down too", async ({ picker }) => {
  const element = `<bubble-picker renderer="css" config='${json}' aria-labelledby="one gone two"></bubble-picker>`;
  const head = without("Element.prototype.ariaLabelledByElements") + SCRIPT;
  await picker.visit(`<h2 id="one">Your</h2>${element}<p id="two">topics</p>`, { head });
  await expect(picker.element.getByRole("group")).toHaveAccessibleName("Your topics");
});

test("a picker that is moved into another document keeps its look and works there", async ({ picker, page }) => {
  const frame =
    '<iframe width="400" height="200" style="border:0" srcdoc="<body style=margin:0><form></form>"></iframe>';
  await picker.visit(
    `${frame}<form>${tag(`data-config='${JSON.stringify({ ...config, theme: { palette: ["blue"] } })}'`)}</form>`,
  );
  await picker.heard("settle");
  await toggle(page, "A");
  await page.waitForFunction(() => frames[0].document.forms[0]);
  await picker.run((element) => frames[0].document.forms[0].append(element));
  const moved = page.frameLocator("iframe").locator("bubble-picker");
  await expect(async () => {
    const shot = await picker.shot();
    const bubbles = await moved.evaluate((element) => element.getBubbles());
    expect(bubbles.slice(1).map((bubble) => shot.colorIn(bubble))).toEqual(["blue", "blue"]);
  }).toPass();
  await moved.getByRole("checkbox", { name: "C" }).click();
  await toggle(moved, "B");
  expect(await moved.evaluate(({ form }) => new FormData(form).getAll("pick"))).toEqual(["A", "C", "B"]);
});
