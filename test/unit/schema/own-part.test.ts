import fc from "fast-check";
import { expect, test } from "vitest";
import { merge } from "../../../schema/extend.ts";
import { ownPart } from "../../../schema/own-part.ts";

const { section } = fc.letrec((tie) => ({
  section: fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, fc.nat(2), fc.array(fc.nat(1), { maxLength: 2 }), tie("section")),
}));

test("the difference, merged over the base, is the config again", () => {
  const roundTrip = fc.property(section, section, section, (base, written, config) => {
    const own = ownPart(config, { base, own: { ...written, extends: "base.json" } });
    expect(merge(base, own)).toEqual({ ...config, extends: "base.json" });
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 1000 });
});

test("a value that equals the base's is left out, unless the file already says it", () => {
  const base = { layout: { gap: 1, seed: 2, height: 300 } };
  const own = { extends: "base.json", layout: { gap: 1, seed: 5 } };
  expect(ownPart(base, { base, own })).toEqual({ extends: "base.json", layout: { gap: 1 } });
});
