// What the server writes inside the element, for the time before the script arrives.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { makeFirstPaint } from "../../markup/first-paint.ts";
import { readConfig } from "../../schema/read.ts";
import { fromRoot } from "../../scripts/paths.ts";
import { savedPaintOf } from "../../wordpress/block/saved-paint.ts";
import { block, expect, Person, test } from "./admin.ts";
import { answersUrl, configText, keepPoll, pollBlock, shortcodeBlock, storedAnswers } from "./polls.ts";

const AWKWARD = [
  "R&B &amp; <b>",
  `"It's" 3x4 -- ... :) 8)`,
  "[test-markup]",
  "My Wordpress",
  "0",
  "日本語のラベル",
  "Ελληνικά Русский 😀",
  "Donaudampfschifffahrtsgesellschaft",
];

const MADE_UP = [
  { items: [] },
  { items: ["Tea"], extends: "brand.json" },
  { items: ["Tea"], source: { url: "/list.csv" } },
  ...[[], [{ label: "Link", href: "/a" }]].map((links) => ({
    items: [{ label: "Parent", selected: true, children: ["Child"] }, ...links],
    interaction: { choose: false, search: links.length > 0, add: true },
    layout: { entrance: "top" },
    narrow: { layout: { height: 200 } },
  })),
  {
    items: AWKWARD,
    label: AWKWARD[1],
    layout: { showLabel: true, gap: 2.5 },
    selection: { min: 1, max: 1, counter: true },
  },
  { items: [7, { label: 8, id: 9, selected: 1, color: null }], theme: { fontFamily: `"Source Sans 3", a;b, serif` } },
  { items: AWKWARD, action: { url: "/find?a=b+c&d&e=%26#f", fields: { key: 1.5, on: true } }, selection: { max: 2 } },
  {
    items: AWKWARD,
    action: { url: "/tag/{choices}" },
    theme: { dark: { palette: ["red"], panel: "#123", textColor: null } },
  },
  {
    items: Array.from({ length: 300 }, (_, at) => ({
      label: `Item ${at ** 3}`,
      size: 0.5 + (at % 7) / 5,
      selected: at === 280,
    })),
  },
  {
    items: Array.from({ length: 70 }, (_, at) => AWKWARD[at % 8] + at),
    layout: { grow: true },
    results: { url: "/counts" },
  },
  {
    items: [
      {
        label: "Opens",
        color: "teal",
        children: [{ label: "Deep", children: ["A", { label: "B", selected: true }] }, "C"],
      },
      { label: "Link", href: "mailto:a@example.com", children: ["D"] },
      {
        label: "Fixed",
        selected: true,
        disabled: true,
        icon: "N/A",
        caption: "5 €",
        selectable: true,
        children: ["E"],
      },
    ],
    selection: { parents: "open", summary: true },
    interaction: { add: true },
  },
];

/** Both are read by the browser, since the PHP has to escape more: WordPress's filters run over its text. */
const asParsed = (page, texts) =>
  page.evaluate(
    (texts) => texts.map((innerHTML) => Object.assign(document.createElement("template"), { innerHTML }).innerHTML),
    texts,
  );

const paintInPhp = (site, cases) =>
  site.php(
    "return array_map( fn( $case ) => bubble_picker_first_paint( $case[0], $case[1], 'bp-test', bubble_picker_saved_paint( array( 'config' => $case[0], 'paint' => $case[2] ?? null ) ) ), $input );",
    cases,
  );

test("from what the block saves, the PHP prints the first paint that Export writes", async ({ visitor, wordpress }) => {
  const files = globSync(["examples/**/*.json", "test/fixtures/v1/config-*.json"], { cwd: fromRoot(), absolute: true });
  const texts = [...files.map((file) => readFileSync(file, "utf8")), ...MADE_UP.map((config) => JSON.stringify(config))]
    // A post's text is UTF-8 with no mark, which one of the files is not.
    .filter((text) => !/[\ufeff\ufffd]/.test(text) && readConfig(text).config);
  expect(texts.length).toBeGreaterThan(MADE_UP.length + 10);
  const cases = texts.flatMap((text) =>
    ["", "topics[]"].map((name) => [text, name, savedPaintOf(readConfig(text).config, text)]),
  );
  const wanted = cases.map(([text, name]) => makeFirstPaint(readConfig(text).config, { name, id: "bp-test" }));
  const written = await paintInPhp(wordpress, cases);
  const [ours, theirs] = [await asParsed(visitor.page, written), await asParsed(visitor.page, wanted)];
  // Only a post has room for the rest of a long list, and only its note is translated.
  const shared = (html) => html.replace(/<noscript><label.*?<\/noscript>| lang="en"/g, "");
  const tagsOf = (html) => shared(html).replaceAll("[ ", "[").split(/(?=<)/);
  for (const [at, html] of ours.entries()) expect(tagsOf(html), cases[at][0].slice(0, 200)).toEqual(tagsOf(theirs[at]));
});

test("nothing of a config that the picker would refuse becomes markup", async ({ wordpress }) => {
  const refused = [
    { items: [{ label: "A", href: " java\tscript:ran=1" }] },
    { items: [{ label: "A", href: "\u0001javascript:ran=1" }] },
    { items: [{ label: "A", image: "data:text/html,ran" }] },
    { items: ["A"], action: { url: "JavaScript:ran=1" } },
    { items: ["A"], layout: { height: "1;position:fixed" } },
    { items: ["A"], theme: { finish: '"><b>' } },
    { items: ["A"], selection: { max: "2</style>" } },
    { items: [{ label: "A", size: 0 }] },
    { items: [{ id: "A" }] },
    { items: [["A"]] },
  ];
  const cases = [...refused.map((config) => JSON.stringify(config)), "{", "null"].map((text) => [text, ""]);
  expect(await paintInPhp(wordpress, cases)).toEqual(cases.map(() => ""));
});

test("without JavaScript, a visitor votes and is told what became of it", async ({ author, browser, wordpress }) => {
  const config = {
    items: AWKWARD,
    selection: { max: 2 },
    action: { label: "Vote", done: "Thanks & bye" },
    results: {},
  };
  const id = await keepPoll(author, config);
  const { link } = await author.post(shortcodeBlock(`[bubble_picker id="${id}"]`));
  const { page, button } = await Person.arrive(browser, wordpress, undefined, { javaScriptEnabled: false });
  const box = (at) => page.getByRole("checkbox", { name: AWKWARD[at], exact: true });
  const heading = page.getByRole("heading", { level: 1 });
  await page.goto(link);
  await expect(page.locator("bubble-picker b")).toHaveText(AWKWARD);
  // The keyboard gets past the limit that the styles hold a pointer to.
  for (const at of [0, 1, 2]) await box(at).press("Space");
  await button("Vote").click();
  await expect(heading).toHaveText("Your answer was not stored");
  await expect(page.getByText("You can choose up to 2.")).toBeVisible();
  await page.getByRole("link", { name: "Back to the page" }).click();
  for (const at of [1, 4]) await box(at).check();
  await button("Vote").click();
  await expect(heading).toHaveText("Thanks & bye");
  await page.reload();
  await expect(page.getByRole("row", { name: "100%" }).getByRole("rowheader")).toHaveText([AWKWARD[1], "0"]);

  await page.getByRole("link", { name: "Back to the page" }).click();
  await box(0).check();
  await author.page.goto(answersUrl(id));
  await author.button("Close the poll").click();
  await expect(author.page.getByText("The poll is closed.")).toBeVisible();
  await button("Vote").click();
  await expect(heading).toHaveText("Your answer was not stored");
  await expect(page.getByText("This poll is closed.")).toBeVisible();
  expect(await storedAnswers(wordpress, id)).toEqual([{ choices: [AWKWARD[1], "0"], own: [], loved: [] }]);
  await page.context().close();
});

test("what an Author saves as a paint gives only our own classes and harmless values", async ({ author, visitor }) => {
  const config = configText({ items: ["Tea", "Coffee"] });
  const bad = [
    "position:fixed",
    "f:url(//a.example)",
    "p:image-set('a' 1x)",
    "a:u\\72l(a)",
    'a:"><b',
    "a:red}",
    "a:red/*",
  ];
  const style = [...bad, "a:rgb(1 2 3)"].join(";");
  const { of } = savedPaintOf({ items: ["Tea"] }, config);
  const bubbles = [[1, 'bp-i overlay" onclick="', style, 7], [99], "text", [[]], null];
  const paints = [
    { of, classes: ["x"], style, box: style, bubbles },
    { of, bubbles: 5 },
    { of: "0", bubbles },
  ];
  await visitor.page.route("**/bubble-picker.js?*", (route) => route.abort());
  await visitor.page.goto((await author.post(paints.map((paint) => block({ config, paint })).join(""))).link);
  const pickers = visitor.page.locator("bubble-picker");
  const looks = await pickers
    .first()
    .locator("[style]")
    .evaluateAll((nodes) => nodes.map((node) => `${node.className} ${node.getAttribute("style")}`));
  expect(looks).toEqual([" --a:rgb(1 2 3)", "bp-s --a:rgb(1 2 3)", "bp-i --a:rgb(1 2 3)"]);
  await expect(pickers.last().locator(".bp-rows b"), "a paint of another config").toHaveText(["Tea", "Coffee"]);
});

test("without JavaScript, the last of 244 choices can be sent, with a saved paint or in rows", async ({
  author,
  browser,
  wordpress,
}) => {
  const config = { items: Array.from({ length: 244 }, (_, at) => `Country ${at + 1}`), selection: { max: 1 } };
  const { page, button } = await Person.arrive(browser, wordpress, undefined, { javaScriptEnabled: false });
  for (const paint of [savedPaintOf(config, configText(config)), undefined]) {
    const { id, link } = await author.post(pollBlock(config, { paint }));
    await page.goto(link);
    await page.getByRole("radio", { name: "Country 244" }).click();
    await button("Send").click();
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Thank you");
    expect((await storedAnswers(wordpress, id)).map(({ choices }) => choices)).toEqual([["Country 244"]]);
  }
  await page.context().close();
});

test("a shortcode in a template gets no paragraphs, and the page does not shift", async ({ admin, visitor }) => {
  const id = await keepPoll(admin, { items: ["Tea", "Coffee"], layout: { height: 200 } });
  const { slug, link } = await admin.post("Plain");
  const content = `${shortcodeBlock(`Before\n\n[bubble_picker id="${id}"]`)}<p id="after">After</p>`;
  await admin.api("templates", { slug: `single-post-${slug}`, content });
  const { page } = visitor;
  const held = [];
  await page.route("**/bubble-picker.js?*", (route) => held.push(route));
  await page.goto(link, { waitUntil: "commit" });
  await expect(page.locator(".wp-site-blocks p")).toHaveText(["Before", "After"]);
  const before = await page.locator("#after").boundingBox();
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(page.locator("bubble-picker .bp")).toHaveCount(0);
  expect((await page.locator("#after").boundingBox()).y).toBeCloseTo(before.y, 0);
});

test("it is in the language that the live picker chooses", async ({ author, visitor }) => {
  const translations = {
    zh: { action: { label: "投票" }, items: { Tea: "红茶", Cake: "蛋糕" } },
    "zh-Hant": { items: { Tea: { label: "紅茶", caption: "熱" } } },
    de: { items: { Tea: "Schwarzteemischung" } },
  };
  const config = { items: ["Tea", "Cake"], layout: { height: 200 }, translations };
  const { link } = await author.post(pollBlock(config, { paint: savedPaintOf(config, configText(config)) }));
  const { page } = visitor;
  const picker = page.locator("bubble-picker");
  const held = [];
  await page.route("**/bubble-picker.js?*", (route) => held.push(route));
  const wanted = {
    zh_TW: ["投票", "紅茶 熱", "蛋糕"],
    zh_CN: ["投票", "红茶", "蛋糕"],
    de_CH: ["Send", "Schwarzteemischung", "Cake"],
    fr_FR: ["Send", "Tea", "Cake"],
  };
  for (const [locale, [button, ...labels]] of Object.entries(wanted)) {
    await page.goto(`${link}&locale=${locale}`, { waitUntil: "commit" });
    await expect(picker.locator(".bp label, .bp button")).toHaveText([...labels, button]);
    expect((await picker.locator("b").first().boundingBox()).height, "one line").toBeLessThan(30);
    await expect.poll(() => held.length).toBe(1);
    await held.pop().continue();
    await expect(picker.locator(".bp")).toHaveCount(0);
    await expect(picker.getByRole("checkbox", { name: labels[0].split(" ")[0] })).toBeAttached();
    await expect(visitor.button(button)).toBeVisible();
  }
});

test("visitors see the entrance that the owner designed", async ({ author, browser, wordpress }) => {
  const config = { items: ["Tea", "Cake"], layout: { height: 300, entrance: "top" }, physics: { gravity: 0.3 } };
  const { id, link } = await author.post(block({ config: configText(config) }));
  await author.edit(id);
  await expect(author.block.locator("bubble-picker")).toBeVisible();
  await author.canvas.getByRole("textbox", { name: "Add title" }).fill("Now with a saved paint");
  await author.save();
  const { page } = await Person.arrive(browser, wordpress, undefined, { reducedMotion: "no-preference" });
  const held = [];
  await page.route("**/bubble-picker.js?*", (route) => held.push(route));
  await page.goto(link, { waitUntil: "commit" });
  await page.locator(".bp-b").evaluate((crowd) => {
    crowd.parentNode.append(crowd);
    crowd.getAnimations()[0].pause();
    window.highest = Infinity;
    const watch = () => {
      for (const { y } of document.querySelector("bubble-picker").getBubbles?.() ?? []) highest = Math.min(highest, y);
      requestAnimationFrame(watch);
    };
    watch();
  });
  await expect(page.locator(".bp-b")).toHaveCSS("opacity", "0");
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect.poll(() => page.evaluate(() => highest), "a bubble starts at the top edge").toBeLessThan(10);
  await page.context().close();
});

// Sites have posts like this one. Never edit the file: the styles must go on reading what it holds.
test("a paint as the block first saved it still places and colours its bubbles", async ({ author, visitor }) => {
  const { page } = visitor;
  await page.route("**/bubble-picker.js?*", (route) => route.abort());
  const content = readFileSync(fromRoot("test/fixtures/wordpress/post-with-paint-v1.html"), "utf8");
  await page.goto((await author.post(content)).link);
  const [rock, cafe] = await page.locator(".bp-b:not(.bp-rows) > label").all();
  await expect(cafe.locator("> span")).toHaveCSS("background-image", /rgb\(0, 128, 128\)/);
  const [first, second] = [await rock.boundingBox(), await cafe.boundingBox()];
  expect(first.width).toBeGreaterThan(56);
  expect(Math.hypot(first.x - second.x, first.y - second.y)).toBeGreaterThan(first.width);
  await rock.click();
  await page.getByRole("checkbox", { name: "Punk" }).check();
});
