import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import published from "../../../schema/config.schema.json" with { type: "json" };
import { withItems } from "../../../schema/left-out-items.ts";
import { childPath } from "../../../schema/problem.ts";
import { validate } from "../../../schema/validate.ts";
import { SEEDED, spoiltConfig } from "./arbitraries.ts";
import { configWith, OPTIONS } from "./options.ts";

const plainAjv = new Ajv({ allErrors: true, allowUnionTypes: true }).compile(published);

const pathOf = (pointer) =>
  pointer
    .split("/")
    .slice(1)
    .reduce((path, step) => childPath(path, /^\d+$/.test(step) ? Number(step) : step), "");

function expectAgreement(value) {
  const ours = new Set();
  validate(
    withItems(value),
    (_keyword, path, _rule, _value, key) => ours.add(`${path} ${key ?? ""}`),
    () => true,
  );
  plainAjv(value);
  const theirs = (plainAjv.errors ?? [])
    .filter(({ keyword }) => keyword !== "if")
    .map(
      ({ instancePath, params }) =>
        `${pathOf(instancePath)} ${params.missingProperty ?? params.additionalProperty ?? ""}`,
    );
  expect(ours).toEqual(new Set(theirs));
  return ours.size;
}

test("the generated validator finds what plain Ajv finds with the published schema", () => {
  let faults = 0;
  fc.assert(
    fc.property(spoiltConfig, (config) => {
      faults += expectAgreement(config);
    }),
    SEEDED,
  );
  expect(faults).toBeGreaterThan(100);
});

test.each(OPTIONS)("they agree at the edges of $path", ({ steps, node }) => {
  const { minimum = 0, maximum = 1, maxLength = 1, minItems = 1, maxItems = 1 } = node;
  const numbers = [minimum - 0.01, minimum, minimum + 0.5, maximum, maximum + 1, Number.NaN, Number.POSITIVE_INFINITY];
  const texts = ["", "😀".repeat(maxLength), "x".repeat(maxLength + 1), ...(node.enum ?? [])];
  const lists = [Math.max(minItems - 1, 0), minItems, maxItems, maxItems + 1].map((length) =>
    Array(length).fill("red"),
  );
  for (const value of [...numbers, ...texts, ...lists, null, true, {}, { stray: 1 }]) {
    expectAgreement(configWith(steps, value));
  }
});

test("they agree that only a config with a base or a source may leave out its items", () => {
  const faults = [{}, { extends: "base.json" }, { source: { url: "list.csv" } }, { source: {} }].map(expectAgreement);
  expect(faults).toEqual([1, 0, 0, 1]);
});
