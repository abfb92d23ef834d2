import fc from "fast-check";
import { expect, test } from "vitest";
import { readKeywords, writeKeywords } from "../../../editor/controls/keywords.ts";
import { readNumber, scaleOf } from "../../../editor/controls/number-scale.ts";
import { listOptions, OPTIONS } from "../../../editor/document/options.ts";
import { valueAt, withValue } from "../../../editor/document/paths.ts";
import { findOptions } from "../../../editor/inspector/find-options.ts";
import { GROUPS, groupOptions } from "../../../editor/inspector/groups.ts";
import { SEEDED } from "./trees.ts";

test("every option of the schema has a kind of control", () => {
  expect(OPTIONS.filter(({ kind }) => !kind).map(({ path }) => path)).toEqual([]);
});

test("every option has a place of its own choosing, and every value of a list is offered", () => {
  expect(GROUPS.filter(({ title }) => title === "More")).toEqual([]);
  for (const { path, node, choices } of OPTIONS.filter(({ node }) => node.enum)) {
    expect(
      choices.map(({ value }) => value),
      path,
    ).toEqual(node.enum);
  }
});

test("a search finds every option by its title, its key and its path", () => {
  for (const option of GROUPS.flatMap(({ options }) => options)) {
    const scope = option.replaces ? "narrow " : "";
    for (const query of [scope + option.title, scope + option.key, option.path.toUpperCase()])
      expect(
        findOptions(query).flatMap(({ options }) => options),
        query,
      ).toContain(option);
  }
});

test.each([
  ["text color", "theme.textColor"],
  ["gradient", "item.color"],
  ["source.columns", "source"],
  ["syrupy", "physics.damping"],
  ["float", "physics.mode"],
])("a search for %j finds %s", (query, path) => {
  expect(findOptions(query).flatMap(({ options }) => options.map((option) => option.path))).toContain(path);
});

test("help on screen has none of a programmer's words", () => {
  const jargon = /blob:|data:|http\(s\)|\bnull\b|\bJSON\b|relative to|factor on|fractions|font-family|status \d/i;
  const shown = GROUPS.flatMap(({ options }) => options);
  expect(shown.filter(({ description }) => jargon.test(description)).map(({ path }) => path)).toEqual([]);
});

test("keywords read back from their text, with or without commas in them", () => {
  const word = fc.stringMatching(/^[a-z][a-z, ]{0,6}[a-z]$/);
  fc.assert(
    fc.property(fc.uniqueArray(word), (words) => void expect(readKeywords(writeKeywords(words))).toEqual(words)),
    SEEDED,
  );
  expect(readKeywords(" USA,, America ,USA")).toEqual(["USA", "America"]);
});

test("a new option gets a control and a place from the schema alone; a shape with no control gets none", () => {
  const properties = {
    wobble: { type: "number", minimum: 0, maximum: 1 },
    tags: { type: "array", items: { type: "string" } },
  };
  const [wobble, tags] = listOptions({ type: "object", properties }, "physics");
  expect([wobble.kind, tags.kind]).toEqual(["slider", undefined]);
  expect(groupOptions([wobble])).toMatchObject([{ tab: "motion", options: [wobble] }]);
});

test("every slider can be dragged back to its default", () => {
  const sliders = OPTIONS.filter(({ kind, node }) => kind === "slider" && node.default !== null);
  expect(sliders.length).toBeGreaterThan(10);
  for (const { path, node } of sliders) {
    const steps = (node.default - node.minimum) / scaleOf(node).step;
    expect(steps, path).toBeCloseTo(Math.round(steps), 6);
  }
});

test("options that are set and then unset, in any order, leave no empty section", () => {
  const paths = OPTIONS.filter(({ section }) => section && section !== "item").map(({ path }) => path);
  const leavesNothing = (chosen) => {
    const set = chosen.reduce((config, path) => withValue(config, path, path), Object.freeze({ items: [] }));
    expect(chosen.map((path) => valueAt(set, path))).toEqual(chosen);
    expect(chosen.reduce((config, path) => withValue(config, path, undefined), set)).toStrictEqual({ items: [] });
  };
  fc.assert(fc.property(fc.shuffledSubarray(paths), leavesNothing), SEEDED);
});

test.each([
  ["1,5", 1.5],
  ["0,125", 0.125],
  ["1,200", 1200],
  [" 420 px", 420],
  [".5", 0.5],
  ["90°", 90],
  ["1.2.3", undefined],
  ["wide", undefined],
])("a number field reads %j as %s", (text, number) => expect(readNumber(text)).toBe(number));
