import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { lateReply } from "../support/late-reply.ts";
import { expect, SCRIPT, test } from "../support/picker-page.ts";
import { entriesOf, json, libraries, MORPHS, tag, toggle } from "./libraries.ts";

const runtime = () => readFileSync(fromRoot("dist/bubble-picker.js"), "utf8");
const inline = `data-config='${json}'`;
const pasted = () => `<script data-name="pick" data-renderer="css" ${inline}>${runtime()}</script>`;

async function expectPickers(page, count) {
  await expect(page.getByRole("checkbox")).toHaveCount(3 * count);
  await expect(page.locator("bubble-picker")).toHaveCount(count);
  await expect(page.locator("form script + bubble-picker")).toHaveCount(count);
}

test("a tag that holds the script, as text or as a data: address, works twice on a page", async ({ picker, page }) => {
  const address = `data:text/javascript;base64,${btoa(runtime())}`;
  await picker.visit(`<form>${pasted()}${tag(inline, address)}${pasted()}${tag(inline, address)}</form>`);
  await expectPickers(page, 4);
  await toggle(page.locator("bubble-picker").nth(0), "A");
  await toggle(page.locator("bubble-picker").nth(3), "C");
  expect(await entriesOf(page)).toBe("pick=A&pick=C");
});

test("a tag that jQuery's load() brings gives one picker each time", async ({ picker, page, site, otherSite }) => {
  await picker.visit("<form></form>", { head: libraries(site, "jquery") });
  const renamed = otherSite.add("widget.js", runtime());
  for (const [index, markup] of [tag(), tag(), tag(inline, renamed), pasted()].entries()) {
    const address = site.add(`${index}.html`, markup);
    await page.evaluate((address) => new Promise((done) => $("form").load(address, done)), address);
    await expectPickers(page, 1);
    await toggle(page, "B");
    expect(await entriesOf(page)).toBe("pick=B");
  }
});

test("module tags give one picker each, and others' tags none", async ({ picker, page, site }) => {
  const module = (src) => tag(`${inline} type="module"`, src);
  const others = tag(inline, site.add("chat.js", "")) + tag(`${inline} type="text/plain"`);
  site.add("widget.js", runtime());
  await picker.visit(`<form>${module()}${module()}${module("widget.js")}${others}</form>`);
  await expectPickers(page, 3);
  await page.evaluate(
    (html) => document.forms[0].append(document.createRange().createContextualFragment(html)),
    module(),
  );
  await expectPickers(page, 4);
  await picker.visit(`<form>${module("bubble-picker.mjs")}</form>`);
  await expectPickers(page, 1);
});

test("a tag that is removed before it runs leaves no picker", async ({ picker, page, site }) => {
  const reply = lateReply(site, "late.js", runtime(), { "content-type": "text/javascript" });
  await picker.visit(`<div>${tag(`${inline} async`, reply.url)}</div>`);
  await page.locator("div").evaluate((node) => node.remove());
  reply.release();
  await page.evaluate(() => customElements.whenDefined("bubble-picker").then(probe.nextFrame));
  await expect(page.locator("bubble-picker")).toHaveCount(0);
});

test("the form that the docs give for tag managers survives the loss of data- attributes", async ({
  picker,
  page,
  site,
}) => {
  const [, snippet] = /```html title="tag-manager.html"\n(.*?)```/s.exec(
    readFileSync(fromRoot("docs/embedding.md"), "utf8"),
  );
  site.add("picker.json", json);
  await picker.visit('<form id="sign-up"></form>');
  await page.evaluate(
    (html) => document.body.append(document.createRange().createContextualFragment(html)),
    snippet.replace(/ data-\w+="[^"]*"/g, "").replaceAll("https://example.com/", site.url()),
  );
  await toggle(page, "B");
  expect(await entriesOf(page)).toBe("topics%5B%5D=B");
});

for (const [library, morph] of Object.entries(MORPHS)) {
  test(`a morph by ${library} leaves each picker, with its choice`, async ({ picker, page, site }) => {
    const head = `${libraries(site, library)}<meta name="turbo-refresh-method" content="morph">`;
    const pageWith = (version, config) =>
      `<!doctype html>${head}<body><main><h1>${version}</h1><form>${tag(`data-config='${config}'`)}<p>After</p>
      <div id="slot"></div><bubble-picker name="own" renderer="css" config='${json}'></bubble-picker></form></main>
      ${tag(`${inline} data-target="#slot"`)}`;
    await page.goto(site.add("morph.html", pageWith("One", json)));
    await picker.heard("ready", 3);
    for (const [index, name] of ["A", "B", "C"].entries()) await toggle(page.locator("bubble-picker").nth(index), name);
    const refresh = async (version, config) => {
      site.add("morph.html", pageWith(version, config));
      await page.evaluate(morph);
      await expect(page.getByRole("heading")).toHaveText(version);
    };
    for (const version of ["Two", "Three"]) {
      await refresh(version, json);
      await expect(page.getByRole("checkbox")).toHaveCount(9);
      expect(await entriesOf(page)).toBe("pick=A&pick=B&own=C");
      await expect(page.locator("input[type=hidden]")).toHaveCount(3);
    }
    await refresh("With a new config", json.replace('"C"', '"C","D"'));
    await expect(page.getByRole("checkbox")).toHaveCount(10);
    await expect(page.locator("bubble-picker")).toHaveCount(3);
  });
}

test("a picker that the page removes stays away", async ({ picker, page, site }) => {
  await picker.visit(`<form>${tag()}${tag()}</form>`, { head: libraries(site, "jquery") + SCRIPT });
  await expectPickers(page, 2);
  await page.evaluate(() => {
    document.querySelector("bubble-picker").remove();
    $("bubble-picker").remove();
    return probe.rest();
  });
  await expect(page.locator("bubble-picker")).toHaveCount(0);
});

test("a picker with data-beside moves to its field, as a tag's does", async ({ picker, page }) => {
  const element = '<bubble-picker for="#own" data-beside renderer="css"></bubble-picker>';
  await picker.visit(
    `${SCRIPT}${element}<form><select id="own" name="own" multiple><option>X<option>Y</select></form>`,
  );
  await toggle(page.locator("form"), "Y");
  expect(await entriesOf(page)).toBe("own=Y");
});
