import fc from "fast-check";
import { DomUtils, parseDocument } from "htmlparser2";
import { expect, test } from "vitest";
import { arrange } from "../../../markup/first-paint/crowd.ts";
import { languageTable } from "../../../markup/first-paint/language.ts";
import { FIRST_PAINT_CSS, leftToScript, makeFirstPaint } from "../../../markup/first-paint.ts";
import { makeElement } from "../../../markup/snippet.ts";
import { suitedTo } from "../../../widget/for-markup.ts";

const all = (html, name) => DomUtils.getElementsByTagName(name, parseDocument(html));
const valuesOf = (html) => all(html, "input").map(({ attribs }) => attribs.value);

test("a config's text stays text, on one line of ASCII that no template language acts on", () => {
  const unit = fc.constantFrom(
    "</style>",
    "<b>",
    '"',
    "'",
    "&amp;",
    "{{",
    "{%",
    ";",
    "}",
    "url(//a)",
    "\n",
    " é",
    "🎸",
    "\\",
  );
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      const theme = { accent: text, fontFamily: text, panel: { colors: [text, "red"] } };
      const config = { label: text, theme, items: [{ label: text, color: text }], layout: { showLabel: true } };
      const html = makeFirstPaint({ ...config, action: { url: "/a", label: text } });
      expect(html).toMatch(/^[ -~]+$/);
      expect(html).not.toMatch(/\{[{%#]/);
      expect([valuesOf(html), all(html, "b").map(DomUtils.textContent)]).toEqual([[text], [text]]);
      for (const { attribs } of [...all(html, "span"), ...all(html, "label")]) {
        const declarations = attribs.style?.split(";") ?? [];
        expect(
          declarations.filter((each) => !/^--\w+:/.test(each) || /url\(/.test(each.replace(/'[^']*'/g, ""))),
        ).toEqual([]);
      }
    }),
    { seed: 7 },
  );
});

test("bubbles of any sizes stay inside their crowd, and never overlap", () => {
  const diameters = fc.array(fc.integer({ min: 24, max: 180 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(diameters, fc.nat(12), fc.integer({ min: 200, max: 700 }), (sizes, gap, height) => {
      const { places, ...crowd } = arrange(sizes, 60, gap, { width: 350, height, tallest: height });
      const circles = places.map(({ x, y }, at) => ({ x: x + sizes[at] / 2, y: y + sizes[at] / 2, r: sizes[at] / 2 }));
      // Places are rounded down to whole units.
      const overlaps = (a, at) =>
        circles.slice(0, at).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.r + b.r + gap - 1.5);
      expect(circles.filter(overlaps)).toEqual([]);
      expect(
        circles.filter(({ x, y, r }) => x < r - 1 || y < r - 1 || x + r > crowd.width || y + r > crowd.height),
      ).toEqual([]);
      expect(crowd.height).toBeLessThanOrEqual(height);
    }),
    { seed: 7, numRuns: 40 },
  );
});

test("a long list has its first screen, and every item that starts selected", () => {
  const items = Array.from({ length: 1990 }, (_, at) => `Item ${at}`);
  const last = { label: "Last", children: [{ label: "Deep", selected: true }, "Unseen"] };
  expect(valuesOf(makeFirstPaint({ items: [...items, last] }))).toEqual([...items.slice(0, 60), "Deep"]);
  expect([leftToScript({ items: [...items, last] }), leftToScript({ items: items.slice(0, 60) })]).toEqual([1932, 0]);
});

test("the styles outlast a minifier that puts names in lower case and drops the unit of a zero", () => {
  expect(FIRST_PAINT_CSS.match(/--\w*[A-Z]\w*|--\w+:0(px|%)/g)).toBeNull();
});

test("it is written in the page's language, with the same values", () => {
  const config = { items: ["Tea", "Rye"], translations: { de: { items: { Tea: "Tee" } } } };
  const html = makeElement(config, { language: "de" });
  expect([valuesOf(html), all(html, "b").map(DomUtils.textContent)]).toEqual([
    ["Tea", "Rye"],
    ["Tee", "Rye"],
  ]);
});

test("what a region's translation leaves out comes from its language's", () => {
  const translations = { "de-AT": { items: { Cream: "Obers" } }, de: { items: { Tea: "Tee", Cream: "Sahne" } } };
  const html = makeElement({ items: ["Tea", "Cream"], translations }, { language: "de-AT" });
  expect(all(html, "b").map(DomUtils.textContent)).toEqual(["Tee", "Obers"]);
});

test("a server's table of languages gives what the widget chooses", () => {
  const tags = "zh zh-CN zh-TW zh-HK zh-Hans zh-Hant zh-Hant-TW sr sr-RS sr-ME sr-Latn de de-AT de-CH pt-BR".split(" ");
  fc.assert(
    fc.property(fc.subarray(tags), (names) => {
      const table = languageTable(names);
      for (const tag of tags) {
        const [language, ...parts] = tag.toLowerCase().split("-");
        const found = table[tag.toLowerCase()] ?? table[`${language}-${parts[0]}`] ?? table[language] ?? [];
        expect(found, tag).toEqual(suitedTo(tag, names));
      }
    }),
    { seed: 26, numRuns: 12 },
  );
});

test("a config whose base is unread has none", () => {
  expect(makeFirstPaint({ extends: "brand.json", items: ["Tea"] })).toBe("");
});
