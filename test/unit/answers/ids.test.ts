import fc from "fast-check";
import { expect, test } from "vitest";
import { chooseIds, splitIds } from "../../../widget/features/field/ids.ts";

const seeded = { seed: 1, numRuns: 300 };
const word = fc.constantFrom("a", "b", "c", "d e", "é");
const id = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(", "));

test("any ids that were joined read back as ids that join to the same text", () => {
  const lists = fc
    .uniqueArray(id, { minLength: 1 })
    .chain((known) => fc.tuple(fc.constant(known), fc.shuffledSubarray(known)));
  fc.assert(
    fc.property(lists, ([known, chosen]) => {
      const read = splitIds(chosen.join(", "), known);
      expect(read.join(", ")).toBe(chosen.join(", "));
      expect(known).toEqual(expect.arrayContaining(read));
    }),
    seeded,
  );
});

test.each([
  ["a, b, c", ["a, b", "a", "b, c"], ["a", "b, c"]],
  ["Paris, Texas", ["Paris", "Texas", "Paris, Texas"], ["Paris, Texas"]],
  [" b ,gone,,a", ["a", "b"], ["b", "gone", "a"]],
  ["1,5 l", ["1,5 l"], ["1,5 l"]],
  ["", ["a"], []],
  ["a", [], ["a"]],
])("%j among %j is %j", (text, known, ids) => expect(splitIds(text, known)).toEqual(ids));

test("an id is the value, else the name, else the label", () => {
  const labels = ["A", "B"];
  expect(chooseIds(labels, ["1", "2"], ["x", "y"])).toEqual(["1", "2"]);
  expect(chooseIds(labels, ["1", ""], ["x", "y"])).toEqual(["1", "B"]);
  expect(chooseIds(labels, [null, null], ["x", "y"])).toEqual(["x", "y"]);
  expect(chooseIds(labels, ["on", "on"], ["x", "x"])).toEqual(labels);
});

test("every option gets an id of its own", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(word, fc.option(word))), (rows) => {
      const [labels, values] = [0, 1].map((column) => rows.map((row) => row[column]));
      expect(new Set(chooseIds(labels, values)).size).toBe(rows.length);
    }),
    seeded,
  );
});
