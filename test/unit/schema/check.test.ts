import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkConfig } from "../../../schema/check.ts";
import { DEFAULTS, resolveSettings } from "../../../schema/defaults.ts";
import { tidy } from "../../../schema/tidy.ts";
import { SEEDED, spoiltConfig } from "./arbitraries.ts";

const isColor = (text) => ["red", "blue"].includes(text);
const messagesOf = (config) => checkConfig(config, { isColor }).problems.map(({ message }) => message);
const withItem = (options) => ({ items: [{ label: "A", ...options }] });
const withSettings = (settings) => ({ items: ["A", "B"], ...settings });
const labels = (count) => Array.from({ length: count }, (_, index) => `Item ${index}`);
const nested = (levels) => ({ label: `Level ${levels}`, children: levels > 0 ? [nested(levels - 1)] : [] });

describe("a fatal fault names its place, value and mend", () => {
  // biome-ignore format: a table
  test.each([
    [{ items: ["A", "B", "C", { label: "D", size: 9 }] }, "invalid-value", "items[3].size is 9; use 0.5 to 3"],
    [withItem({ size: "2" }), "invalid-value", 'items[0].size is "2"; use a number from 0.5 to 3, without quotes'],
    [withItem({ size: Number.NaN }), "invalid-value", "items[0].size is NaN; use a number from 0.5 to 3"],
    [withItem({ selected: "yes" }), "invalid-value", 'items[0].selected is "yes"; use true or false, without quotes'],
    [withItem({ id: 7.5 }), "invalid-value", "items[0].id is 7.5; use text in quotes"],
    [withItem({ id: 2 ** 53 }), "invalid-value", "items[0].id is 9007199254740992; use text in quotes"],
    [withItem({ label: null }), "invalid-value", "items[0].label is null; use text in quotes"],
    [{ items: [null] }, "invalid-value", "items[0] is null; use text in quotes or an object in { }"],
    [{ items: ["1", { id: 1, label: "B" }] }, "duplicate-id", 'items[1].id repeats the id "1" of items[0]; give one of them an "id" of its own'],
    [{ items: ["x".repeat(201)] }, "invalid-value", "items[0] has 201 characters; use 200 at most"],
    [{ items: [""] }, "invalid-value", "items[0] is empty; use some text"],
    [{ items: [undefined] }, "invalid-value", "items[0] is undefined; use text in quotes or an object in { }"],
    [{ items: [{}] }, "missing-key", 'items[0].label is missing; add "label": "Peru"'],
    [{}, "missing-key", 'items is missing; add "items": ["A", "B"]'],
    [["A"], "invalid-value", 'The config is a list; use an object such as {"items": ["A", "B"]}'],
    [withSettings({ layout: { entrance: 3 } }), "invalid-value", 'layout.entrance is 3; use "sides" or "top" or "bottom" or "center" or "none"'],
    [withSettings({ physics: { center: [1] } }), "invalid-value", "physics.center is a list of 1; use 2 entries"],
    [withItem({ color: "redd" }), "invalid-color", 'items[0].color is "redd"; use a CSS colour, such as "tomato" or "#0e56ff"'],
    [withSettings({ theme: { dark: { palette: [{ colors: ["red", "x"] }] } } }), "invalid-color", 'theme.dark.palette[0].colors[1] is "x"; use a CSS colour, such as "tomato" or "#0e56ff"'],
    [{ items: ["A", { label: "B", children: [{ id: "A", label: "C" }] }] }, "duplicate-id", 'items[1].children[0].id repeats the id "A" of items[0]; give one of them an "id" of its own'],
    [withSettings({ selection: { min: 2, max: 1 } }), "contradiction", "selection.min is 2, above selection.max; use 1 at most"],
    [{ items: ["A", "B"].map((label) => ({ label, selected: true })), selection: { max: 1 } }, "contradiction", "selection.max is 1, but 2 items start selected; raise it or select fewer"],
    [withItem({ gradient: { colors: ["red", "blue"], stops: [0, 0.5, 1] } }), "contradiction", "items[0].gradient.stops is [0, 0.5, 1]; use 2 rising stops, one for each colour"],
    [withSettings({ theme: { palette: [{ colors: ["red", "blue"], stops: [1, 0] }] } }), "contradiction", "theme.palette[0].stops is [1, 0]; use 2 rising stops, one for each colour"],
    [{ version: 2, bubbles: [] }, "newer-version", "version is 2, from a newer Bubble Picker; this one reads version 1, so update it"],
    [{ items: labels(2001) }, "too-many-items", "items is over the limit of 2,000 items, children included; remove some"],
    [withItem({ children: labels(2000) }), "too-many-items", "items is over the limit of 2,000 items, children included; remove some"],
    [{ items: [nested(5)] }, "too-deep", `items[0]${".children[0]".repeat(4)}.children is past the limit of 4 levels of children; move these items up`],
  ])("%#: $2", (config, code, message) => {
    expect(checkConfig(config, { isColor })).toMatchObject({ config: null, problems: [{ code, message, fatal: true }] });
  });
});

// biome-ignore format: a table
test.each([
  [withSettings({ physics: { gravty: 2 } }), 'physics.gravty is not an option; did you mean "gravity"?'],
  [withItem({ colour: "red" }), 'items[0].colour is not an option; did you mean "color"?'],
  [withItem({ "text-color": "red" }), 'items[0]["text-color"] is not an option; did you mean "textColor"?'],
  [withItem({ imageUrl: "a.png" }), 'items[0].imageUrl is not an option; did you mean "image"?'],
  [withItem({ szie: 1 }), 'items[0].szie is not an option; did you mean "size"?'],
  [withItem({ sku: 1 }), 'items[0].sku is not an option; remove it, or move it into "data"'],
  [withSettings({ gravity: 2 }), 'gravity is not an option; it belongs in "physics"'],
  [withSettings({ length: 2 }), "length is not an option; remove it"],
  [withSettings({ selection: { min: 3 } }), "selection.min is 3, above the number of items; use 2 at most, or add items"],
])("the picker still runs after: $1", (config, message) => {
  expect(checkConfig(config)).toMatchObject({ config, problems: [{ message, fatal: false }] });
});

test.each([
  ["the most items", { items: labels(2000) }],
  ["the deepest children", { items: [nested(4)] }],
  ["200 emoji", { items: ["😀".repeat(200)] }],
  ["one label under two ids", { items: ["A", { id: "other", label: "A" }] }],
  ["ids that objects inherit", { items: ["__proto__", "constructor", "toString"] }],
  ["a minimum with items still to come", { items: [], selection: { min: 2 } }],
  ["undefined values", { ...withItem({ size: undefined, stray: undefined }), theme: undefined }],
])("%s is clean", (_, config) => {
  expect(checkConfig(config).problems).toEqual([]);
});

test("values that contain themselves or nest without end are refused", () => {
  const item = { label: "A" };
  item.children = [item];
  const data = {};
  data.self = data;
  const deep = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
  expect(checkConfig({ items: [item] }).problems).toMatchObject([{ code: "too-deep" }]);
  expect(checkConfig(withItem({ data })).problems).toMatchObject([{ code: "too-deep", path: "items[0].data" }]);
  expect(checkConfig(withItem({ data: deep })).problems).toMatchObject([{ code: "too-deep", path: "items[0].data" }]);
  expect(messagesOf(withItem({ size: data }))).toEqual(["items[0].size is an object; use a number from 0.5 to 3"]);
});

test("data that is shared at every level is walked once, not 2^50 times", () => {
  let data = [];
  for (let level = 0; level < 50; level++) data = [data, data];
  expect(checkConfig(withItem({ data })).problems).toHaveLength(0);
});

test("a getter that throws gives a message", () => {
  const config = Object.defineProperty({}, "items", { get: () => JSON.parse("{") });
  expect(messagesOf(config)).toEqual(["The config threw an error on being read; use plain JSON values"]);
});

test("a flood of unknown keys is cut short and hides no fatal fault", () => {
  const items = [...labels(500).map((label) => ({ label, stray: 1 })), { label: "Last", size: 9 }];
  const { problems } = checkConfig({ items });
  expect(problems).toHaveLength(101);
  expect(problems[0].path).toBe("items[500].size");
});

test("__proto__ is an unknown key, and reaches no setting", () => {
  const config = JSON.parse('{"items": [], "theme": {"__proto__": {"fontScale": 9}, "dark": {"fontScale": 9}}}');
  expect(checkConfig(config).problems.map(({ path }) => path)).toEqual(["theme.dark.fontScale", "theme.__proto__"]);
  expect(resolveSettings(config, true).theme).toStrictEqual(DEFAULTS.theme);
});

test("settings fill gaps, and dark values replace the theme's own, null included", () => {
  const theme = { textColor: "red", background: "blue", fontScale: undefined, dark: { textColor: null } };
  const config = withSettings({ theme, physics: { gravity: 0 } });
  expect(resolveSettings(config, false).theme).toMatchObject({ textColor: "red", background: "blue", fontScale: 1 });
  expect(resolveSettings(config, true).theme).toMatchObject({ textColor: null, background: "blue" });
  expect(resolveSettings(config, true).physics).toEqual({ ...DEFAULTS.physics, gravity: 0 });
});

test("database rows read like a clean config, and are left as they were", () => {
  const row = {
    id: 0,
    label: 1999,
    image: null,
    children: null,
    selected: 1,
    disabled: 0,
    textColor: null,
    data: null,
  };
  const given = { label: null, items: ["A", { label: "B", children: [row] }], theme: null, layout: { height: null } };
  const before = structuredClone(given);
  const clean = { id: "0", label: "1999", selected: true, disabled: false, textColor: null, data: null };
  const config = { items: ["A", { label: "B", children: [clean] }], layout: {} };
  expect(checkConfig(given)).toStrictEqual({ config, problems: [] });
  expect(given).toEqual(before);
  expect(checkConfig(config).config).toBe(config);
});

test("any value is left unchanged, and gives a clean config or a fatal problem", () => {
  const anything = fc.anything({ withBigInt: true, withMap: true, withDate: true, withSparseArray: true });
  const anyConfig = fc.oneof(
    spoiltConfig,
    anything,
    anything.map(withItem),
    anything.map((size) => withItem({ size })),
  );
  fc.assert(
    fc.property(anyConfig, (value) => {
      const before = fc.stringify(value);
      const { config, problems } = checkConfig(value, { isColor: () => true });
      expect(config).toEqual(problems[0]?.fatal ? null : tidy(value));
      if (config) expect(checkConfig(config).config).toBe(config);
      expect(fc.stringify(value)).toBe(before);
      for (const { message } of problems) expect(message).toMatch(/^(?!.*threw an error)[^\n]+; [^\n]+$/);
    }),
    SEEDED,
  );
});
