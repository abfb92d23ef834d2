import { expect, test } from "../support/picker-page.ts";

test.use({ renderer: "css" });

const config = { items: [{ id: "7", label: "Café" }, "Tea"], selection: { max: 2 }, interaction: { add: true } };
const MARKUP = '<img src=x onerror="alert(1)">, "more"';

test("typed words become a choice, within the limit, and go with a reset", async ({ picker, page }) => {
  await picker.open(config);
  await page.evaluate(() => addEventListener("bubble-add", ({ detail }) => probe.events.push({ name: "add", detail })));
  const input = picker.element.getByRole("searchbox");
  await input.fill(" cafe ");
  await picker.press("Enter");
  await input.fill(MARKUP);
  await picker.element.getByRole("button", { name: `Add “${MARKUP}”` }).click();
  await expect(input).toHaveValue("");
  await expect(input).toBeFocused();
  await input.fill("One too many");
  await picker.press("Enter");
  await expect(input, "what was refused is not lost").toHaveValue("One too many");
  expect(await picker.submitted()).toEqual(["7", MARKUP]);
  expect(await picker.actions()).toEqual([
    "select 7",
    "change",
    `add ${MARKUP}`,
    `select ${MARKUP}`,
    "change",
    "limit One too many",
  ]);
  await expect(picker.element.locator("img")).toHaveCount(0);
  await picker.press("Escape");
  await expect.poll(picker.ids).toEqual(["7", "Tea", MARKUP]);

  await picker.set({ ...config, items: ["Tea"] });
  expect(await picker.submitted(), "an item that leaves does not become the visitor's words").toEqual([MARKUP]);
  await page.evaluate(() => document.forms[0].reset());
  expect([await picker.submitted(), await picker.ids()]).toEqual([[], ["Tea"]]);
});

test("they come through value on an edit form, up to 200 characters, and survive Back", async ({
  picker,
  page,
  site,
}) => {
  const attributes = `value='${JSON.stringify(["Mate", "x".repeat(201)])}'`;
  await picker.open(config, { attributes, headers: { "cache-control": "no-store" } });
  expect(await picker.submitted()).toEqual(["Mate"]);
  await picker.element.getByRole("searchbox").focus();
  await page.keyboard.insertText("y".repeat(250));
  await picker.press("Enter");
  await page.goto(site.add("next.html", "Next"));
  await page.goBack();
  await expect.poll(picker.submitted).toEqual(["Mate", "y".repeat(200)]);
});

const type = async (picker, text, ...keys) => {
  await picker.element.getByRole("searchbox").fill(text);
  await picker.press(...keys);
};

test("typed text is compared with labels and keywords, and never with ids", async ({ picker }) => {
  const items = [{ id: "TV", label: "Tuvalu" }, "Tea", "Jam", "Sci-Fi", { label: "Football", keywords: ["soccer"] }];
  await picker.open({ items, interaction: { add: true } });
  for (const text of ["TV", "tea, Jam", "scifi", "Soccer"]) await type(picker, text, "Enter");
  const value = ["“TV”", "Tea", "Jam", "Sci-Fi", "Football"];
  expect(await picker.submitted()).toEqual(value);
  await picker.assign({ value: [] });
  await picker.assign({ value });
  await expect(picker.control("TV")).toBeChecked();
  await expect(picker.control("Tuvalu")).not.toBeChecked();
});

test("Add is offered only where it adds, and twins name their parents", async ({ picker }) => {
  const parents = ["Jazz", "Soul"].map((label) => ({ label, children: [{ id: `${label}-other`, label: "Other" }] }));
  const items = ["Bread", { label: "Sold out", disabled: true }, ...parents];
  await picker.open({ items, selection: { parents: "open", summary: true }, interaction: { add: true } });
  const add = picker.element.locator("[part=add]");
  for (const text of ["sold out", "Jazz", "Other"]) {
    await type(picker, text, "Enter");
    await expect(add, text).toBeHidden();
  }
  expect(await picker.submitted()).toEqual([]);
  await type(picker, "bre");
  await expect(add).toBeVisible();
  await expect.poll(picker.ids).toEqual(["Bread"]);
  await picker.rest();
  await picker.tap("Bread");
  await expect(add).toBeHidden();
  await picker.assign({ value: ["Jazz-other", "Soul-other"] });
  await expect(picker.element.locator("[part=chip-label]")).toHaveText(["Other (Jazz)", "Other (Soul)"]);
});

test("words that are typed and not added are sent, or the visitor is asked", async ({ picker, page }) => {
  const wrap = (tag) => `${tag}<button>Order</button>`;
  await picker.open({ items: ["Bread"], interaction: { add: true } }, { wrap });
  await page.evaluate(() => {
    window.sent = [];
    addEventListener(
      "submit",
      (event) => event.preventDefault() ?? sent.push(new FormData(event.target).getAll("pick")),
    );
  });
  const order = () => page.getByRole("button", { name: "Order" }).click();
  await type(picker, "Soup");
  await order();
  await type(picker, "bre");
  await order();
  await expect(picker.element.locator("[part~=note]")).toHaveText("Add “bre”?");
  expect(await page.evaluate(() => sent)).toEqual([["Soup"]]);
  await order();
  expect(await page.evaluate(() => sent)).toEqual([["Soup"], ["Soup"]]);
});
