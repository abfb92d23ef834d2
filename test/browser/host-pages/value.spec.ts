import { lateReply } from "../support/late-reply.ts";
import { expect, test } from "../support/picker-page.ts";
import { config, entriesOf, json, tag, toggle } from "./libraries.ts";

test.use({ renderer: "css" });

const items = [{ label: "A", selected: true }, "B", "C", "Salt, pepper", { id: "7", label: "Seven" }];
const reset = (page) => page.evaluate(() => document.forms[0].reset());

test("the value attribute gives the first choice and the one after a reset", async ({ picker, page }) => {
  await picker.open({ items }, { attributes: 'value="C, B,gone"' });
  expect(await picker.submitted()).toEqual(["C", "B"]);
  for (const [text, ids] of [
    ['["Salt, pepper", 7]', ["Salt, pepper", "7"]],
    ["", []],
    [" 7 ,, B ", ["7", "B"]],
  ]) {
    await picker.call("setAttribute", "value", text);
    expect(await picker.submitted(), text).toEqual(ids);
  }
  await toggle(page, "C");
  await picker.assign({ defaultValue: ["Salt, pepper"] });
  expect(await picker.submitted(), "a choice that was made stays").toEqual(["7", "B", "C"]);
  await reset(page);
  expect([await picker.submitted(), await picker.get("defaultValue")]).toEqual(Array(2).fill(["Salt, pepper"]));
  await picker.call("removeAttribute", "value");
  expect(await picker.submitted()).toEqual(["A"]);
  expect(await picker.actions()).toEqual(["select C", "change"]);
  expect(await picker.details("error")).toEqual([]);

  for (const [index, text] of ["['B']", '{"B": 1}', '[["B"]]'].entries()) {
    await picker.call("setAttribute", "value", text);
    const message = `value is ${JSON.stringify(text)}; use a JSON list such as ["A", "B"], or ids between commas`;
    expect((await picker.heard("error", index + 1))[index]).toMatchObject({ code: "attribute", message, fatal: false });
    expect(await picker.submitted()).toEqual(["A"]);
  }
});

test("an edit form that is sent before the config has come loses nothing", async ({ picker, page, site }) => {
  const reply = lateReply(site, "late.json", json);
  await picker.visit(`<form>${tag('data-config="late.json" data-value="B,false" data-required')}</form>`);
  expect(await entriesOf(page)).toBe("pick=B&pick=false");
  reply.release();
  await picker.heard("ready");
  expect(await entriesOf(page)).toBe("pick=B");
});

test("loved is a part of the value, through setting, submitting and a reset", async ({ picker, page }) => {
  const entries = async () => decodeURIComponent(await entriesOf(page));
  await picker.open({ ...config, selection: { levels: 2 } }, { attributes: 'value="A,B" loved="B,C"' });
  await picker.assign({ name: "user[topics][]" });
  expect(await entries()).toBe("user[topics][]=A&user[topics][]=B&user-loved[topics][]=B");
  await picker.assign({ name: "pick", loved: ["A", "C", "gone"], value: ["C", "B", "A"] });
  expect(await picker.get("loved")).toEqual(["C", "A"]);
  await picker.call("deselect", "C");
  expect(await entries()).toBe("pick=B&pick=A&pick-loved=A");
  await reset(page);
  expect(await entries()).toBe("pick=A&pick=B&pick-loved=B");
  await picker.set(config);
  expect(await entries(), "with one level").toBe("pick=A&pick=B");
  expect(await picker.actions()).toEqual([]);
});

test("rows from a database work as they are", async ({ picker }) => {
  const rows = [
    { id: 0, label: "Water", image: null },
    { id: 1, label: "Tea", image: null, children: null },
  ];
  await picker.open({ items: rows });
  await picker.call("addItem", { id: 2, label: "Milk", icon: null });
  for (const [value, ids] of [
    [1, ["1"]],
    [0, ["0"]],
    [
      [2, 1],
      ["2", "1"],
    ],
    ["0, 2", ["0", "2"]],
    [null, []],
  ]) {
    await picker.assign({ value });
    expect(await picker.submitted()).toEqual(ids);
  }
  await picker.call("removeItem", 1);
  expect(await picker.ids()).toEqual(["0", "2"]);
  expect(await picker.details("error")).toEqual([]);
});

test("items added in a loop are held to the same rules as a whole config", async ({ picker }) => {
  await picker.start({ items: ["A"], selection: { max: 1 } }, { attributes: "hidden" });
  await picker.heard("ready");
  const count = await picker.run((element) => {
    element.addItem({ label: "B", sku: 1, selected: true });
    element.addItem({ label: "C", sku: 1 });
    element.addItem({ label: "D", selected: true });
    element.addItem({ label: "E", children: ["A"] });
    for (let index = 0; index < 1998; index++) element.addItem(`Item ${index}`);
    return element.config.items.length;
  });
  expect([count, await picker.submitted()]).toEqual([2000, ["B"]]);
  expect((await picker.details("error")).map(({ message }) => message.split(" ").slice(0, 3).join(" "))).toEqual([
    "items[1].sku is not",
    "items[2].sku is not",
    "selection.max is 1,",
    "items[3].children[0] repeats the",
    "items is over",
  ]);
});
