import fc from "fast-check";
import { expect, test } from "vitest";
import { bestInk, contrast, over, WHITE } from "../../../widget/core/look/color.ts";

const gray = (level) => [level / 255, level / 255, level / 255, 1];

test("contrast gives WCAG's ratios", () => {
  expect(contrast(WHITE, gray(0))).toBeCloseTo(21);
  expect(contrast(gray(0x76), WHITE)).toBeCloseTo(4.54, 2);
});

test("a translucent colour is seen mixed with its backdrop", () => {
  expect(over([1, 0, 0, 0.25], [0, 0, 1, 1])).toEqual([0.25, 0, 0.75, 1]);
});

test("the chosen ink is readable on any plain fill", () => {
  const part = fc.integer({ min: 0, max: 255 }).map((level) => level / 255);
  const check = (red, green, blue) => {
    const fill = [red, green, blue, 1];
    expect(contrast(bestInk([fill]), fill)).toBeGreaterThan(4.4);
  };
  fc.assert(fc.property(part, part, part, check), { seed: 1, numRuns: 2000 });
});
