// The browser reads exactly the text that the plugin checked, whoever wrote it.
import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { block, expect, labelsIn, Person, tap, test } from "./admin.ts";
import { answersUrl, configText, keepPoll, pollBlock, pollUrl, shortcodeBlock, vote } from "./polls.ts";

const PIECES = [
  ...[
    "&",
    "#",
    ";",
    "&amp;",
    "&amp;amp;",
    "&#38;",
    "&#106;",
    "&#x6A;",
    "&#60;b&#62;",
    "&#34;",
    "&#91;",
    "&lt;",
    "&colon;",
  ],
  ...['"', "'", "<b>", "-->", "</style>", "\\", "[test-markup]", "]]>", "%1$s", "$1", "javascript:", "https://a.b/c"],
  ...[" Wordpress", " :) ", "3x4", " -- ", "...", "é", "🎸", "a", "106"],
];
const TEXTS = [
  ...new Set(
    fc
      .sample(fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 }), { seed: 7, numRuns: 60 })
      .concat(PIECES)
      .map((text) => text.trim()),
  ),
];

const all = (node, name) => DomUtils.getElementsByTagName(name, node);
const textsOf = (node, name) => all(node, name).map(DomUtils.textContent);
const valuesOf = (node, name, key) => all(node, name).flatMap(({ attribs }) => attribs[key] ?? []);
const read = async ({ page }, url, accept = "text/html") =>
  parseDocument(await (await page.request.get(url, { headers: { accept } })).text());

test("an author's texts reach the page unchanged, through a block, a shortcode and a template", async ({
  admin,
  author,
  visitor,
}) => {
  const configs = TEXTS.map((text) => ({
    label: text,
    items: [
      { label: text, caption: text, image: `/?${text}` },
      { id: "link", label: "Link", href: `/?${text}` },
    ],
    layout: { showLabel: true },
    action: { url: `/?${text}`, method: "post", label: text, name: text, fields: { fixed: text } },
  }));
  const blocks = configs.map((config) => block({ config: configText(config) }));
  const everyText = { items: TEXTS.slice(0, 60) };
  const shortcode = shortcodeBlock(`[bubble_picker id="${await keepPoll(author, everyText)}"]`);
  const post = await author.post(blocks.join("") + shortcode);
  const plain = await author.post("Plain");
  await admin.api("templates", { slug: `single-post-${plain.slug}`, content: blocks.join("") + shortcode });

  for (const { link } of [post, plain]) {
    const pickers = all(await read(visitor, link), "bubble-picker");
    expect(pickers).toHaveLength(TEXTS.length + 1);
    for (const [at, text] of TEXTS.entries()) {
      const picker = pickers[at];
      expect({
        config: JSON.parse(picker.attribs.config),
        question: valuesOf(picker, "span", "aria-label"),
        shown: ["b", "small", "button"].flatMap((name) => textsOf(picker, name)),
        sent: [...valuesOf(picker, "input", "name"), ...valuesOf(picker, "input", "value")],
        addresses: [valuesOf(picker, "a", "href"), valuesOf(picker, "img", "src"), valuesOf(picker, "form", "action")],
      }).toEqual({
        config: configs[at],
        question: [text],
        shown: [text, "Link", text, text],
        sent: ["fixed", text, text, text],
        addresses: Array(3).fill([`/?${text}`]),
      });
    }
    expect(JSON.parse(pickers.at(-1).attribs.config).items).toEqual(everyText.items);
    expect(textsOf(pickers.at(-1), "b")).toEqual(everyText.items);
  }
});

test("labels and a visitor's words reach the owner's screens and the plain pages unchanged", async ({
  author,
  visitor,
}) => {
  const [items, own] = [TEXTS.slice(0, 60), TEXTS.slice(0, 20).map((text) => `${text}!`)];
  const label = "&#60;b&#62; &amp;#34; <i>?";
  const id = await keepPoll(author, { label, items, interaction: { add: true }, results: {} });
  expect(await vote(visitor, pollUrl(id), [...items, ...own])).toMatchObject({ ok: true });
  const screen = await read(author, answersUrl(id));
  expect(textsOf(screen, "h1")).toEqual([label]);
  expect(textsOf(screen, "bdi").sort(), "in the totals, and in the answer").toEqual(
    [items, own, items, own].flat().sort(),
  );
  const results = await read(visitor, `${pollUrl(id)}&from=${encodeURIComponent("/&#47;elsewhere.example")}`);
  expect([textsOf(results, "h1"), textsOf(results, "th").sort()]).toEqual([[label], [...items].sort()]);
  expect(valuesOf(results, "a", "href")).toEqual(["/&#47;elsewhere.example"]);
});

test("an entity hides no scheme and no tag from the checks", async ({ admin, browser, visitor, wordpress }) => {
  const contributor = await Person.arrive(browser, wordpress, "contributor");
  const href = "&#106;avascript:window.ran=1";
  const quoted = "Say &#34;hi&#34;";
  const content = [
    // The id that is there twice keeps the picker from starting, so the server's markup stays.
    block({ config: JSON.stringify({ items: [{ label: "Link", href }, "Twice", "Twice"] }) }),
    pollBlock({ items: [quoted] }),
    block({ config: configText({ items: [{ label: "Nice", id: "&#60;b&#62;x" }] }), for: "comment" }),
  ].join("");
  const { id } = await contributor.api("posts", { title: "Please review", status: "pending", content });
  await contributor.page.context().close();
  const { link } = await admin.api(`posts/${id}`, { status: "publish" });

  const { page } = admin;
  await page.goto(link);
  const anchor = page.locator("bubble-picker a", { hasText: "Link" });
  expect(await anchor.evaluate((link) => [link.getAttribute("href"), link.protocol])).toEqual([href, "http:"]);
  await expect.poll(() => labelsIn(page.locator("bubble-picker").nth(1))).toEqual([quoted]);
  await tap(page.locator("form bubble-picker"), "&#60;b&#62;x");
  await expect(page.locator("#comment")).toHaveValue("&#60;b&#62;x");

  const fromAddress = { items: ["Nice"], interaction: { add: true }, selection: { param: "say" } };
  const unknown = [fromAddress, { items: ["Nice"], source: { url: "/a.csv" } }, { items: [], extends: "/a.json" }];
  const trap = await admin.post(
    unknown.map((config) => block({ config: configText(config), for: "comment" })).join(""),
  );
  await page.goto(`${trap.link}&say=<b>`);
  await expect(page.getByText("You get the plain field")).toHaveCount(3);
  expect(all(await read(visitor, trap.link), "bubble-picker")).toHaveLength(3);
});
