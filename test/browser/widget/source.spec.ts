import { expect, test } from "../support/picker-page.ts";

test.use({ renderer: "css", hasTouch: true });
const CORS = { "access-control-allow-origin": "*" };
const items = [{ label: "Tea", caption: "Hot" }, "Rye", "Oats"];
const NEW_LIST = "label\nFig\nTea\nRye";

/** A source that answers only when the test says so. */
function heldSource(site) {
  let arrive = null;
  const asked = new Promise((resolve) => (arrive = resolve));
  const url = site.add("list.csv", (_, response) => arrive(response));
  return { url, answer: async (text) => (await asked).writeHead(200, CORS).end(text) };
}
const shows = (picker, ids) => expect.poll(async () => (await picker.ids()).toSorted()).toEqual(ids.toSorted());

test("the last known list shows at once, and the new one keeps the choice", async ({ picker, otherSite }) => {
  const { url, answer } = heldSource(otherSite);
  await picker.open({ items, source: { url }, selection: { levels: 2 } });
  await picker.tap("Tea", "Tea", "Oats");
  await answer("label\n<img src=x onerror=alert(1)>\nTea\nRye");
  await shows(picker, ["<img src=x onerror=alert(1)>", "Tea", "Rye"]);
  expect([await picker.submitted(), await picker.get("loved")]).toEqual([["Tea"], ["Tea"]]);
  await expect(picker.element.locator("img")).toHaveCount(0);
  expect([await picker.details("error"), (await picker.details("ready")).length]).toEqual([[], 1]);
});

for (const device of ["mouse", "touch"]) {
  test(`nothing moves under a ${device} that is down, and its tap counts`, async ({ picker, page, otherSite }) => {
    const { url, answer } = heldSource(otherSite);
    await picker.open({ items, source: { url } });
    const before = await picker.bubbles();
    const finger = picker.pointer(device);
    await finger.down(await picker.bubble("Rye"));
    await Promise.all([page.waitForEvent("requestfinished"), answer(NEW_LIST)]);
    for (let turn = 0; turn < 5; turn++) await picker.rest();
    expect(await picker.bubbles()).toEqual(before);
    await finger.up();
    await shows(picker, ["Fig", "Tea", "Rye"]);
    expect(await picker.value()).toEqual(["Rye"]);
  });
}

test("an id that only the live list has is chosen once it comes", async ({ picker, page, otherSite }) => {
  const held = heldSource(otherSite);
  await picker.open({ items, source: { url: held.url }, selection: { levels: 2 } });
  await picker.assign({ value: ["Tea", "Fig", "Never"], loved: ["Fig"] });
  await held.answer(NEW_LIST);
  await expect.poll(picker.submitted).toEqual(["Tea", "Fig"]);
  expect(await picker.get("loved")).toEqual(["Fig"]);

  const url = otherSite.add("list.csv", NEW_LIST, CORS);
  await picker.start({ source: { url } }, { attributes: 'value="Fig"' });
  await expect.poll(picker.submitted).toEqual(["Fig"]);

  for (const add of [false, true]) {
    for (const selection of [{ param: "g" }, { remember: `k${add}` }]) {
      await picker.open({ items, source: { url }, selection: { ...selection, levels: 2 }, interaction: { add } });
      await shows(picker, ["Fig", "Tea", "Rye"]);
      await picker.tap("Fig", "Fig");
      await page.reload();
      await shows(picker, ["Fig", "Tea", "Rye"]);
      const choice = [await picker.submitted(), await picker.get("loved")];
      expect(choice, JSON.stringify([selection, add])).toEqual([["Fig"], ["Fig"]]);
    }
  }
});

test("an id that comes late never pushes out what the visitor has chosen", async ({ picker, otherSite }) => {
  const { url, answer } = heldSource(otherSite);
  const selection = { max: 1, onLimit: "replace" };
  await picker.open({ items, source: { url }, selection }, { attributes: 'value="Fig"' });
  await picker.tap("Tea");
  await answer(NEW_LIST);
  await shows(picker, ["Fig", "Tea", "Rye"]);
  expect(await picker.submitted()).toEqual(["Tea"]);
});

test("a choice that the list disables is dropped, unless the config had fixed it", async ({ picker, otherSite }) => {
  const { url, answer } = heldSource(otherSite);
  await picker.open({ items: [{ label: "Salt", selected: true, disabled: true }, ...items], source: { url } });
  await picker.tap("Tea", "Rye");
  await answer("label,disabled\nSalt,yes\nTea,yes\nRye,");
  await expect.poll(picker.submitted).toEqual(["Salt", "Rye"]);
});

test("the keyboard's focus stays on its bubble", async ({ picker, otherSite }) => {
  const { url, answer } = heldSource(otherSite);
  await picker.open({ items, source: { url } });
  await picker.control("Rye").press("Space");
  await answer("label\nRye\nFig\nTea");
  await shows(picker, ["Fig", "Tea", "Rye"]);
  await expect(picker.control("Rye")).toBeFocused();
});

test("a reply that is no list leaves the last one, with a warning", async ({ picker, otherSite }) => {
  const replies = [
    ["", CORS, /no items/],
    ["<!doctype html><title>Sign in</title>", CORS, /HTML page/],
    [NEW_LIST, {}, /CORS/],
    [(_, response) => response.writeHead(500, CORS).end(NEW_LIST), CORS, /status 500/],
    [`label\n${"a\n".repeat(2001)}`, CORS, /2,000 items/],
    [`label\n${"a".repeat(21e6)}`, CORS, /20 MB/],
  ];
  for (const [reply, headers, why] of replies) {
    await picker.open({ items, source: { url: otherSite.add("list.csv", reply, headers) } });
    const warning = { code: "source", path: "source", fatal: false, message: expect.stringMatching(why) };
    expect(await picker.heard("error")).toEqual([warning]);
    await shows(picker, ["Tea", "Rye", "Oats"]);
  }
});

test("a source that stalls leaves the last list", async ({ picker, otherSite }) => {
  const head = "<script>real = setTimeout; setTimeout = (f, delay) => real(f, delay === 15e3 ? 50 : delay)</script>";
  await picker.start(undefined, { head });
  await picker.set({ items, source: { url: heldSource(otherSite).url } });
  expect((await picker.heard("error"))[0].message).toContain("timed out");
  await shows(picker, ["Tea", "Rye", "Oats"]);
});

test("a bad cell is told once, and a new config asks again only for another source", async ({ picker, site }) => {
  let requests = 0;
  site.add("a.csv", (_, response) => response.end(`label,color,href\nFig${++requests},blurple,javascript:x()`));
  site.add("b.csv", "label\nPear");
  await picker.open({ items, source: { url: "a.csv" } });
  await shows(picker, ["Fig1"]);
  await picker.set({ items, source: { url: "a.csv" }, translations: { en: { items: { Fig1: "Feige" } } } });
  await expect(picker.element.getByRole("checkbox", { name: "Feige" })).toBeAttached();
  expect((await picker.details("error")).map(({ message }) => message)).toEqual([
    expect.stringContaining('source row 2: color is "blurple"'),
    expect.stringContaining('source row 2: href uses "javascript:"'),
  ]);
  await picker.set({ items, source: { url: "b.csv" } });
  await shows(picker, ["Pear"]);
  await picker.set({ items });
  await shows(picker, ["Tea", "Rye", "Oats"]);
  expect(requests).toBe(1);
});

test("a text field gets the live ids", async ({ picker, site, page }) => {
  site.add("list.csv", "id,label\nf,Fig\nt,Tea");
  const wrap = (tag) => `<input name="drink">${tag}`;
  await picker.start({ source: { url: "list.csv" } }, { attributes: 'for="drink"', wrap });
  await picker.control("Fig").press("Space");
  await expect(page.locator("[name=drink]")).toHaveValue("f");
});
