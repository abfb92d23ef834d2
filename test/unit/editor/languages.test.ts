import { expect, test } from "vitest";
import { withWordsAndCountsInStep } from "../../../editor/document/item-references.ts";
import { findLanguages } from "../../../editor/languages/find-languages.ts";
import { inLanguage, languageOf } from "../../../editor/languages/own-words.ts";
import { ENGLISH, PACKS, packFor } from "../../../editor/languages/packs.ts";
import { placeCells, readCells } from "../../../editor/languages/paste-cells.ts";
import { phrasesOf, placeholdersIn } from "../../../editor/languages/phrases.ts";
import { checkConfig } from "../../../schema/check.ts";
import schema from "../../../schema/config.schema.json" with { type: "json" };

const MESSAGES = schema.properties.messages.properties;
const BUTTON = { items: ["A"], action: { url: "/send" } };

test.each("de fr es pt it nl pl tr ru ar ja zh zh-Hant".split(" "))(
  "the %s pack has every message of the schema, with the same placeholders",
  (tag) => {
    const pack = PACKS[tag];
    expect(Object.keys(pack.messages).sort()).toEqual(Object.keys(MESSAGES).sort());
    for (const [key, { default: english }] of Object.entries(MESSAGES)) {
      expect(placeholdersIn(pack.messages[key]).sort(), key).toEqual(placeholdersIn(english).sort());
      expect(pack.messages[key], key).not.toBe(english);
    }
    expect(checkConfig({ ...BUTTON, translations: { [tag]: pack } }).problems).toEqual([]);
    const missing = phrasesOf({ ...BUTTON, action: { url: "/send", method: "post" } }, pack).filter(
      (one) => one.isMissing,
    );
    expect(missing.map(({ original }) => original)).toEqual(["A"]);

    const { config } = inLanguage(BUTTON, pack);
    expect(languageOf(config)).toBe(tag);
    expect(inLanguage(config, ENGLISH).config).toEqual(BUTTON);
  },
);

test("the table allows every placeholder that a message has in English", () => {
  for (const { group, original, placeholders } of phrasesOf(BUTTON, {})) {
    if (group === "Messages") expect(placeholders).toEqual(expect.arrayContaining(placeholdersIn(original)));
  }
});

test("a language is found by its names or its tag, and gets the pack of its script", () => {
  const typed = ["francais", "Swed", "pt_br", "日本", "haw", "not a language"];
  expect(typed.map((text) => findLanguages(text)[0])).toEqual(["fr", "sv", "pt-BR", "ja", "haw", undefined]);
  expect(["pt-BR", "zh-TW", "zh-CN", "sv", "?"].map(packFor)).toEqual([
    PACKS.pt,
    PACKS["zh-Hant"],
    PACKS.zh,
    undefined,
    undefined,
  ]);
});

test.each([
  ["a rename", ["A2", { label: "B", children: ["C"] }], { A2: "a", C: "c", later: "l" }],
  ["a child's new id", ["A", { label: "B", children: [{ id: "c", label: "C" }] }], { A: "a", c: "c", later: "l" }],
  ["a deletion", ["A"], { A: "a", later: "l" }],
  ["a move", ["C", "B", "A"], { A: "a", C: "c", later: "l" }],
  ["another list", ["X", "Y", "Z"], { later: "l" }],
])("translations stay in step through %s", (_, items, expected) => {
  const translations = { de: { items: { A: "a", C: "c", later: "l" } } };
  const before = { items: ["A", { label: "B", children: ["C"] }], translations };
  expect(withWordsAndCountsInStep(before, { items, translations }).translations.de.items).toEqual(expected);
});

test.each([
  ["one column", "label:A", "a\nb\nb2", { "label:A": "a", "label:B": "b", "caption:B": "b2" }, 0],
  [
    "labels and captions",
    "label:A",
    "a\tx\nb\tb2\nc\t",
    { "label:A": "a", "label:B": "b", "caption:B": "b2", "label:C": "c" },
    1,
  ],
  ["one line", "label:B", 'b\t"two\nlines"', { "label:B": "b", "caption:B": "two lines" }, 0],
  [
    "the question first",
    "label",
    "q\t\na\t\nb\tb2",
    { label: "q", "label:A": "a", "label:B": "b", "caption:B": "b2" },
    0,
  ],
  ["originals beside translations", "label:A", "C\tc\nRipe\tReif", { "label:C": "c", "caption:B": "Reif" }, 0],
  ["a name that stays, and its caption", "label:B", "B\tReif", { "label:B": "B", "caption:B": "Reif" }, 0],
  ["quotation marks", "label:A", '"a"\n"b', { "label:A": '"a"', "label:B": '"b' }, 0],
])("pasted cells find their rows: %s", (_, start, text, expected, leftOut) => {
  const all = phrasesOf({ label: "Q", items: ["A", { label: "B", caption: "Ripe" }, "C"] }, {});
  const pasted = placeCells(readCells(text), all.slice(all.findIndex(({ key }) => key === start)), all);
  expect(Object.fromEntries(pasted.texts.map(([{ key }, cell]) => [key, cell]))).toEqual(expected);
  expect(pasted.leftOut).toBe(leftOut);
});
