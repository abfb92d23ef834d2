import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { lateReply } from "../support/late-reply.ts";
import { expect, test } from "../support/picker-page.ts";

const css = "label{display:inline-grid;place-items:center;width:90px;height:90px}fieldset{height:260px}";
const boxes = (type, ...ids) =>
  `<fieldset><legend>Drinks?</legend>${ids.map((id) => `<label><input type="${type}" name="pick" value="${id}">${id} label</label>`).join("")}</fieldset>`;

/** Opens a page whose script is held back until the result is called. */
async function openEarly(picker, attributes, inside) {
  const script = lateReply(picker.site, "late.js", readFileSync(fromRoot("dist/bubble-picker.js"), "utf8"));
  const body = `<form><bubble-picker style="display:grid" ${attributes}>${inside}</bubble-picker><p>Below</p></form><script async src="late.js"></script>`;
  await picker.visit(body, { css });
  return () => script.release();
}
const markup = (page) => page.locator("bubble-picker > fieldset");
const below = (page) => page.locator("p").evaluate((node) => node.getBoundingClientRect().top);

test("an early choice is kept within the limit and submitted once, with the focus and the page in place", async ({
  picker,
  page,
}) => {
  const config = JSON.stringify({
    items: [..."ABC", { label: "Z", selected: true }],
    selection: { max: 3, counter: true },
  });
  const release = await openEarly(picker, `name="pick" config='${config}'`, boxes("checkbox", ..."ABC"));
  for (const id of "ABC") await page.getByLabel(`${id} label`).press("Space");
  const top = await below(page);
  const finger = picker.pointer();
  await finger.down({ x: 60, y: 200 });
  await page.getByLabel("B label").focus();
  release();
  await picker.heard("ready");
  await expect(markup(page), "nothing moves under a finger").toBeVisible();
  expect(await picker.submitted()).toEqual([..."ABC"]);
  await finger.up();
  await expect(markup(page)).toHaveCount(0);
  expect([await picker.submitted(), await picker.focused(), await below(page)]).toEqual([[..."ZAB"], "B", top]);
  expect(await picker.actions()).toEqual(["change", "change", "change", "limit C", "change"]);
  await picker.run(
    (element, html) => element.insertAdjacentHTML("beforeend", html),
    '<label><input type="checkbox" name="pick" value="A" checked></label>',
  );
  expect(await picker.submitted(), "after a morph has brought the markup back").toEqual([..."ZAB"]);
  await page.setViewportSize({ width: 400, height: 400 });
  await expect.poll(() => below(page), "at another width it takes its own height").toBeGreaterThan(420);
});

test("the page hears of the picker only once it has taken over", async ({ picker, page }) => {
  const release = await openEarly(picker, `config='{"items":["A","B"]}'`, boxes("checkbox", ..."AB"));
  await page.getByLabel("B label").check();
  await picker.run((element) => {
    window.seen = [];
    for (const type of ["bubble-ready", "bubble-settle"])
      element.addEventListener(type, () => seen.push([type, element.value, element.querySelectorAll("label").length]));
  });
  release();
  await picker.heard("settle");
  expect(await page.evaluate(() => seen)).toEqual([
    ["bubble-ready", ["B"], 0],
    ["bubble-settle", ["B"], 0],
  ]);
});

test("the bubbles start where the markup's stood", async ({ picker, page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  const release = await openEarly(picker, "", boxes("radio", ..."AB"));
  const stood = await page.locator("label").first().boundingBox();
  await picker.run((element) =>
    new MutationObserver(() => {
      if (!element.querySelector("label")) window.first ??= element.getBubbles()[0];
    }).observe(element, { childList: true }),
  );
  release();
  await expect(markup(page)).toHaveCount(0);
  const { x, y, radius } = await page.evaluate(() => first);
  expect([x, y, radius].map(Math.round)).toEqual([stood.x + 45, stood.y + 45, 45].map(Math.round));

  // With no config, the radio buttons are its items.
  await picker.rest();
  await expect(picker.element.getByRole("radiogroup")).toHaveAccessibleName("Drinks?");
  await picker.tap("A", "B");
  await expect(picker.control("B label")).toBeChecked();
  expect(await picker.submitted()).toEqual(["B"]);
});

test("chips that a refusal brings add to the height that the markup had", async ({ picker, page }) => {
  const items = Array.from({ length: 200 }, (_, index) => `n${index}`);
  const config = JSON.stringify({ items, selection: { max: 1 }, layout: { height: 260 } });
  (await openEarly(picker, `value="n199" config='${config}'`, boxes("checkbox", "n0")))();
  await picker.heard("settle");
  await picker.tap("n0");
  await expect(page.getByRole("button", { name: "Remove n199" })).toBeVisible();
  expect((await page.locator("[part=stage]").boundingBox()).height).toBe(260);
});

test("if the config never loads, the markup stays and the form works", async ({ picker, page }) => {
  (await openEarly(picker, 'name="pick" required src="absent.json"', boxes("checkbox", ..."AB")))();
  await picker.heard("error");
  await page.getByLabel("B label").check();
  expect([await picker.submitted(), await page.evaluate(() => document.forms[0].checkValidity())]).toEqual([
    ["B"],
    true,
  ]);
  await expect(picker.alert()).toBeHidden();
});
