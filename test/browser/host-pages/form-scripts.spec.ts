import { lateReply } from "../support/late-reply.ts";
import { expect, SCRIPT, test } from "../support/picker-page.ts";
import { config, entriesOf, json, libraries, toggle } from "./libraries.ts";

test.use({ renderer: "css" });

/** Runs in the page: what each way of collecting a form would send. */
function collect(form = document.forms[0]) {
  const query = (pairs) => `${new URLSearchParams(pairs)}`;
  const isSent = ({ name, type, checked, disabled }) => name && !disabled && (checked || !/checkbox|radio/.test(type));
  return {
    formData: query(new FormData(form)),
    jquery: $(form).serialize(),
    jqueryForm: $(form).formSerialize(),
    rails: Rails.serializeElement(form),
    elements: query([...form.elements].filter(isSent).map(({ name, value }) => [name, value])),
  };
}
const everyWay = (text) => ({ formData: text, jquery: text, jqueryForm: text, rails: text, elements: text });

test("scripts that collect a form get one entry for each choice, as from checkboxes", async ({
  picker,
  page,
  site,
}) => {
  const wrap = (tag) =>
    `<input name="a" value="1"><fieldset>${tag}</fieldset><input name="z" value="2"></form><form id="far">`;
  const head = `${libraries(site, "jquery", "jqueryForm", "rails")}<script>${collect}</script>`;
  await picker.open({ ...config, selection: { levels: 2 } }, { wrap, head });
  const collected = (index = 0) => page.evaluate((index) => collect(document.forms[index]), index);
  await toggle(page, "C", "A");
  await picker.assign({ loved: ["A"] });
  expect(await collected()).toEqual(everyWay("a=1&pick=C&pick=A&pick-loved=A&z=2"));
  const queried = await page.evaluate(() => ({
    inputs: $("fieldset :input").serialize(),
    attributes: $("fieldset input")
      .map((_, input) => $(input).attr("name"))
      .get(),
  }));
  expect(queried).toEqual({ inputs: "pick=C&pick=A&pick-loved=A", attributes: ["pick", "pick", "pick-loved"] });

  await picker.assign({ loved: [] });
  for (const holder of ["fieldset", "bubble-picker"]) {
    await page.locator(holder).evaluate((node) => (node.disabled = true));
    expect(await collected(), holder).toEqual(everyWay("a=1&z=2"));
    await page.locator(holder).evaluate((node) => (node.disabled = false));
  }

  await picker.call("setAttribute", "form", "far");
  expect(await collected(0)).toEqual(everyWay("a=1&z=2"));
  expect(await collected(1)).toEqual(everyWay("pick=C&pick=A"));

  await picker.run((element) => element.replaceChildren());
  expect(await collected(1), "after a framework has emptied the element").toEqual(everyWay("pick=C&pick=A"));
  await page.evaluate(() => document.forms[1].reset());
  expect(await collected(1)).toEqual(everyWay(""));
  expect(await picker.get("innerHTML")).toBe("");
});

test("the picker is still what its name finds, and jQuery's val() still sets it", async ({ picker, page, site }) => {
  await picker.open(config, { head: libraries(site, "jquery") });
  await toggle(page, "A", "B");
  const found = await page.evaluate(() => {
    const [form] = document.forms;
    const before = [form.elements.pick.value, form.pick.value, $("[name=pick]").length];
    Array.from(form.elements);
    $("[name=pick]").val(["C"]);
    return [...before, $(form).serialize()];
  });
  expect(found).toEqual([["A", "B"], ["A", "B"], 1, "pick=C"]);
});

test("htmx posts each choice once, from the form, from a part of it or from the picker", async ({
  picker,
  page,
  site,
}) => {
  const posts = [];
  site.add("save", async (request, response) => {
    posts.push(`${Buffer.concat(await request.toArray())}`);
    response.writeHead(204).end();
  });
  const element = `<bubble-picker name="pick" renderer="css" config='${json}'></bubble-picker>`;
  const body = `${SCRIPT}<form hx-post="save"><div id="part">${element}</div><button>Form</button></form>
    <button hx-post="save" hx-include="#part">Part</button>
    <button hx-post="save" hx-include="bubble-picker">Picker</button>`;
  await picker.visit(body, { head: libraries(site, "htmx") });
  await toggle(page, "B", "A");
  for (const name of ["Form", "Part", "Picker"]) await page.getByRole("button", { name }).click();
  await expect.poll(() => posts).toEqual(Array(3).fill("pick=B&pick=A"));
});

test("a clone has the choice, as a checkbox's does, and then goes its own way", async ({ picker, page }) => {
  await picker.visit(
    `${SCRIPT}<form><bubble-picker name="pick" renderer="css" config='${json}'></bubble-picker></form>`,
  );
  await toggle(page, "B");
  await page.evaluate(() => document.body.append(document.forms[0].cloneNode(true)));
  expect(await entriesOf(page, 1)).toBe("pick=B");
  await toggle(page.locator("form").nth(1), "C");
  expect([await entriesOf(page, 0), await entriesOf(page, 1)]).toEqual(["pick=B", "pick=B&pick=C"]);
  await expect(page.locator("input[type=hidden]")).toHaveCount(3);
});

test("a required picker without bubbles takes the focus when the form is refused", async ({ picker, page, site }) => {
  const reply = lateReply(site, "late.json", "<!doctype html>Not found");
  const wrap = (tag) => `${tag}<button>Send</button>`;
  await picker.start(undefined, { attributes: 'required src="late.json"', wrap });
  await page.getByText("Send").click();
  await expect(picker.element, "while it loads").toBeFocused();
  reply.release();
  await picker.heard("error");
  await picker.assign({ src: "absent.json" });
  await expect(picker.alert()).toContainText("404");
  await page.getByText("Send").click();
  await expect(picker.alert()).toBeFocused();
  await expect(picker.alert()).toContainText(await picker.get("validationMessage"));
  expect(page.url()).not.toContain("?");
});
