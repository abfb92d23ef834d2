import { blocksOf } from "../package/recipes.ts";
import { expect, served, test } from "./form-page.ts";
import { endpoint } from "./services.ts";

const blocks = { ...blocksOf("answers.md"), ...blocksOf("embedding.md") };

test("the docs' field and button work as written", async ({ form, picker, page, site }) => {
  await form.open(blocks["field.html"]);
  await form.tap("Jazz");
  await form.holds(["Jazz"], ["genres[]=Jazz"]);

  const { received } = endpoint(site, "answers");
  site.add("picker.json", blocks["picker.json"]);
  await form.visit('<script src="bubble-picker.js" data-config="picker.json"></script>', "bubble-picker{height:320px}");
  await form.tap("Jazz", "Folk");
  await page.getByRole("button", { name: "Vote" }).click();
  await expect(picker.element.getByText("Thanks for voting!")).toBeVisible();
  expect(received[0].body).toBe("poll=spring&genres=Jazz&genres=Folk");
});

test("the example's form submits what the bubbles show", async ({ form, page, site }) => {
  await page.goto(site.url("examples/field/"));
  await form.tap("Pottery", "Baking");
  await form.holds(["pottery", "baking"], ["workshops[]=baking", "workshops[]=pottery"]);
  await page.getByRole("button", { name: "Save my seat" }).click();
  await expect(page.locator("output")).toHaveText("workshops[]=baking&workshops[]=pottery");
});

test("the docs' form submits the choices in the order chosen", async ({ form, site }) => {
  site.add("picker.json", { items: ["Rock", "Jazz", "Folk"] });
  await form.visit(blocks["form.html"]);
  await form.offers(["Rock", "Jazz", "Folk"]);
  expect(await form.send("Continue")).toBe(false);
  await form.tap("Folk", "Jazz");
  expect([await form.send("Continue"), await form.entries()]).toEqual([true, ["topics=Folk", "topics=Jazz"]]);
});

test("under Alpine's morph, the docs' element keeps its choice and the text typed after it", async ({
  form,
  page,
  site,
}) => {
  site.add("picker.json", { items: ["Rock", "Jazz"] });
  const alpine = ["@alpinejs/morph/dist/cdn.js", "alpinejs/dist/cdn.min.js"].map(
    (path) => `<script src="${served(site, path)}"></script>`,
  );
  const field = 'for="topics"></bubble-picker><select name="topics" multiple><option>Rock<option>Jazz</select>';
  for (const markup of [
    blocks["alpine.html"],
    blocks["alpine.html"].replace('name="topics"></bubble-picker>', field),
  ]) {
    await form.visit(markup + alpine.join(""));
    await form.tap("Jazz");
    await page.getByLabel("Comment").fill("Loud");
    const fresh = markup.match(/<form>.*/s)[0].replace("Comment", "Remark");
    await page.evaluate((fresh) => void Alpine.morph(document.forms[0], fresh), fresh);
    await expect(page.getByLabel("Remark")).toBeFocused();
    await form.tap("Rock");
    await expect
      .poll(async () => (await form.entries()).toSorted())
      .toEqual(["comment=Loud", "topics=Jazz", "topics=Rock"]);
    await expect(page.locator("bubble-picker:visible, select:visible")).toHaveCount(1);
  }
});

test("under Klaro, the docs' element is one picker with its own name, however often consent changes", async ({
  form,
  page,
  site,
}) => {
  site.add("picker.json", { items: ["Rock", "Jazz"] });
  const config =
    '<script>klaroConfig = { noNotice: true, services: [{ name: "bubbles", purposes: ["form"] }] }</script>';
  await form.visit(`${blocks["klaro.html"]}${config}<script src="${served(site, "klaro/dist/klaro.js")}"></script>`);
  const consent = (given) =>
    page.evaluate((given) => {
      klaro.getManager().changeAll(given);
      klaro.getManager().saveAndApplyConsents();
    }, given);
  expect(await page.evaluate(() => Boolean(customElements.get("bubble-picker")))).toBe(false);
  await consent(true);
  await form.tap("Jazz");
  await consent(false);
  await consent(true);
  await page.waitForLoadState("networkidle");
  await expect(page.locator("bubble-picker")).toHaveCount(1);
  await form.holds(["Jazz"], ["topics=Jazz"]);
});
