import { expect, SCRIPT, test } from "../support/picker-page.ts";

test.use({ renderer: "css" });

const NONE = { label: "None of these", exclusive: true };
const search = (page) => page.evaluate(() => location.search);

async function reopen(picker, query) {
  await (query === undefined ? picker.page.reload() : picker.page.goto(picker.page.url().split("?")[0] + query));
  await picker.heard("ready");
}

test("neither memory nor an address changes a disabled item", async ({ picker }) => {
  const items = ["Tea", { label: "Sold out", disabled: true }];
  const head = `<script>localStorage.r = '{"value":["Sold out"]}'</script>`;
  await picker.open({ items, selection: { max: 1, remember: "r", param: "p" } }, { head });
  expect(await picker.submitted()).toEqual([]);
  await reopen(picker, "?p=Sold+out&p=Tea");
  expect(await picker.submitted()).toEqual(["Tea"]);

  const fixed = { label: "Fee", disabled: true, selected: true };
  await picker.open({ items: [fixed, "A", "B", NONE], selection: { max: 2, onLimit: "replace", param: "p" } });
  await reopen(picker, "?p=A,B");
  expect(await picker.submitted()).toEqual(["Fee", "B"]);
});

test("a reload keeps own words with commas, and loves, in the address and in storage", async ({ picker, page }) => {
  const selection = { levels: 2, param: "p", remember: "r" };
  await picker.open({ items: ["Jazz", "Fire"], selection, interaction: { add: true } });
  await picker.tap("Jazz", "Jazz");
  await picker.element.getByRole("searchbox").fill("Earth, Wind and Fire");
  await picker.press("Enter");
  const state = async () => [
    await picker.value(),
    await picker.get("loved"),
    await search(page),
    await page.evaluate(() => localStorage.r),
  ];
  const before = await state();
  expect(before.slice(0, 2)).toEqual([["Jazz", "Earth, Wind and Fire"], ["Jazz"]]);
  await reopen(picker);
  expect(await state()).toEqual(before);
  await reopen(picker, "?p=jazz,Soup");
  expect(await picker.value()).toEqual(["Jazz", "Soup"]);
});

test("under a router, the choice and the address agree", async ({ picker, page }) => {
  await picker.open({ items: ["Tea", "Jam"], selection: { param: "t" } });
  // As vue-router does: it keeps the address in the entry's state, and writes that back before it leaves.
  await page.evaluate(() => {
    history.replaceState({ current: location.pathname }, "");
    window.go = (to) => {
      history.replaceState(history.state, "", history.state.current);
      history.pushState({ current: to }, "", to);
    };
  });
  await picker.tap("Jam");
  await page.evaluate(() => go("/card"));
  await page.goBack();
  expect([await search(page), await picker.value()]).toEqual(["?t=Jam", ["Jam"]]);
  await page.evaluate(() => go(`${location.pathname}?t=Tea`));
  expect(await picker.value()).toEqual(["Tea"]);
  await picker.tap("Tea");
  await page.evaluate(() => go("/card"));
  await page.goBack();
  expect([await search(page), await picker.value()]).toEqual(["", []]);
  await page.goBack();
  await expect.poll(picker.value).toEqual(["Jam"]);
  await page.evaluate(() => history.replaceState(null, "", location.pathname));
  expect([await search(page), await picker.value()], "a tidied address clears nothing").toEqual(["?t=Jam", ["Jam"]]);
});

test("a copy of the page that is older than its address gives way to it", async ({ picker, page }) => {
  await picker.open({ items: ["Tea", "Jam"], selection: { param: "t" } });
  await picker.tap("Tea");
  const copy = await page.locator("form").innerHTML();
  await picker.tap("Tea");
  await page.locator("form").evaluate((form, copy) => (form.innerHTML = copy), copy);
  await picker.heard("ready", 2);
  expect([await search(page), await picker.submitted()]).toEqual(["", []]);
});

for (const [taps, stored, value] of [
  [["None of these", "Jazz"], [], ["Jazz"]],
  [["Jazz", "None of these"], [], ["None of these"]],
  [["Jazz"], ["Soul"], ["Soul", "Jazz"]],
]) {
  test(`${taps} before the script, with [${stored}] remembered, give what they would after it`, async ({
    picker,
    page,
  }) => {
    const config = { items: ["Jazz", "Soul", NONE], selection: { remember: "r" } };
    const boxes = ["Jazz", "Soul", NONE.label].map(
      (id) => `<label><input type=checkbox name=pick value="${id}">${id}</label>`,
    );
    const head = `<script>localStorage.r = '${JSON.stringify({ value: stored })}'</script>`;
    await picker.visit(
      `<form><bubble-picker config='${JSON.stringify(config)}'>${boxes.join("")}</bubble-picker></form>`,
      { head },
    );
    for (const label of taps) await page.getByLabel(label).check();
    await page.addScriptTag({ url: /src="(.*?)"/.exec(SCRIPT)[1] });
    await picker.heard("settle");
    expect(await picker.submitted()).toEqual(value);
    expect((await picker.element.boundingBox()).height, "markup with no styles does not shrink it").toBeGreaterThan(
      300,
    );
  });
}

test("with two levels, the first like says how to love, and None of these is never loved", async ({ picker }) => {
  await picker.open({ items: ["Jazz", NONE], selection: { levels: 2 } });
  await picker.tap("None of these", "None of these");
  expect(await picker.submitted()).toEqual([]);
  await picker.tap("Jazz");
  await expect(picker.element.locator("[part~=note]")).toHaveText("Tap again to love it.");
});

test("Back to a long list brings the choice into view", async ({ picker, page, site }) => {
  const items = Array.from({ length: 200 }, (_, index) => `Item ${index}`);
  await picker.open({ items }, { headers: { "cache-control": "no-store" } });
  await picker.call("select", "Item 180");
  await page.goto(site.add("next.html", "Next"));
  await page.goBack();
  await expect.poll(async () => Math.abs((await picker.bubble("Item 180"))?.x - 200)).toBeLessThan(200);
});

test("chips that are out of view are counted, and the count leads to them", async ({ picker, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const items = ["Electronic dance", "Rhythm and blues", "Country & western", "Progressive rock", "Classical piano"];
  await picker.open({ items, selection: { summary: true } }, { box: null });
  const more = picker.element.locator("[part=chips-more]");
  await picker.assign({ value: items.slice(0, 1) });
  await expect(more).toBeHidden();
  await picker.assign({ value: items });
  await expect(more).toHaveText(/^\+[1-3]$/);
  const list = picker.element.locator("[part=chips]");
  const top = await list.evaluate(({ scrollTop }) => scrollTop);
  await more.click();
  expect(await list.evaluate(({ scrollTop }) => scrollTop)).toBeLessThan(top);
});

test("a language is resolved with its script", async ({ picker, page }) => {
  const words = (label) => ({ items: { Tea: label } });
  const translations = { zh: words("简"), "zh-Hant": words("繁"), "sr-Cyrl": words("Чај"), "pt-BR": words("Chá") };
  await picker.open({ items: ["Tea"], translations });
  for (const [lang, label] of Object.entries({
    "zh-TW": "繁",
    "zh-CN": "简",
    "sr-RS": "Чај",
    "pt-PT": "Tea",
    pt_br: "Chá",
  })) {
    await page.evaluate((lang) => (document.documentElement.lang = lang), lang);
    await expect(picker.control(label), lang).toBeAttached();
  }
});
