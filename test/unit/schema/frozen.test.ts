import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readConfig } from "../../../cli/validator.ts";
import { DEFAULTS } from "../../../schema/defaults.ts";
import { formatConfig } from "../../../schema/format.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { OPTIONS } from "./options.ts";

// People have files like these. Never edit one to make a test pass: mend the reader, or add a file for a new option.
const FROZEN = {
  "config-choose-and-post.json": "c0338120453d163e",
  "config-action-get.json": "5f83e6ae3afba37d",
  "config-action-submit.json": "450f0ef4e9b1d1b1",
  "config-action-once.json": "cd006d8cf08c7c22",
  "config-every-option.json": "1a5defb642f8bce3",
  "config-hand-written.json": "0501ab21fc4cd077",
  "config-least.json": "3acf492c6b2e48fb",
  "config-other-choices.json": "dfb1aee9dbceb0df",
  "config-brand-and-trees.json": "ef049390359e2246",
  "config-outline-gloss.json": "fc026639d44c8b90",
  "config-filled-glass.json": "53a4ac9e9f89662c",
  "config-flat.json": "aa6f8007896bdebc",
  "config-float-and-narrow.json": "f1d7e3585313c1fe",
  "config-fall.json": "696ae3fd878ca80d",
  "config-rise.json": "98f90cbebc5ab7c6",
  "config-gather.json": "0d17ea7f56a820d2",
  "config-extends.json": "c0130a07129e8ccf",
  "config-source.json": "3cb86cf6fcaabff4",
};

const bytesOf = (name) => readFileSync(fromRoot("test/fixtures/v1", name));
const configs = Object.keys(FROZEN).map((name) => readConfig(bytesOf(name)).config);

test.each(Object.entries(FROZEN))("%s is unchanged, and opens with no problem", (name, hash) => {
  expect(createHash("sha256").update(bytesOf(name)).digest("hex").slice(0, 16)).toBe(hash);
  expect(readConfig(bytesOf(name)).problems).toEqual([]);
});

test.each(Object.keys(FROZEN).filter((name) => name !== "config-hand-written.json"))(
  "%s opens whole, and is written back to the byte",
  (name) => expect(formatConfig(readConfig(bytesOf(name)).config)).toBe(bytesOf(name).toString()),
);

test("the hand-written config opens whole", () => {
  const { config } = readConfig(bytesOf("config-hand-written.json"));
  expect(config).toEqual({ items: ["Café", "Crème brûlée", "5 €"], layout: { entrance: "sides" } });
});

const valuesAt = (steps) =>
  steps.reduce(
    (values, step) => values.flatMap((value) => (step === 0 ? value : [value[step]])).filter((at) => at !== undefined),
    configs,
  );

test.each(OPTIONS)("the frozen configs use $path", ({ key, steps, node }) => {
  expect(valuesAt(steps)).not.toEqual([]);
  // A choice that the theme and an item share needs to be made in only one of them.
  const namesakes = OPTIONS.filter((option) => option.key === key && option.node.enum);
  expect(namesakes.flatMap((option) => valuesAt(option.steps))).toEqual(expect.arrayContaining(node.enum ?? []));
});

test("the defaults that decide what a stored config submits are as they were", () => {
  expect(DEFAULTS).toMatchObject({
    selection: { min: 0, max: null, onLimit: "block" },
    interaction: { removable: false },
    item: { selected: false, disabled: false },
  });
});
