import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULTS } from "../../../schema/defaults.ts";
import { fitBubbles, grownHeight } from "../../../widget/core/physics/fit.ts";

const PHONE = { width: 360, height: 420 };
const demand = (need, size) => ({ need, size: size ?? 1, sized: size !== undefined, growth: 1 });
const alike = (count, need) => Array.from({ length: count }, () => demand(need));
const laid = (demands, box = PHONE, layout = {}) => fitBubbles(demands, box, { ...DEFAULTS.layout, ...layout }, 1);
const needs = fc.integer({ min: 30, max: 140 });
const boxes = fc.record({ width: fc.integer({ min: 300, max: 1400 }), height: fc.integer({ min: 300, max: 900 }) });

test("every bubble has what its label needs, chosen or not, and the designer's sizes keep their order", () => {
  const sizes = fc.constantFrom(undefined, 0.5, 0.8, 1, 1.5, 3);
  const lists = fc.array(fc.tuple(needs, sizes, fc.constantFrom(1, 1.3, 1.6)), { minLength: 1, size: "medium" });
  const check = (list, box) => {
    const demands = list.map(([need, size, growth]) => ({ ...demand(need, size), growth }));
    const { resting, grown } = laid(demands, box);
    demands.forEach(({ need, size, sized }, index) => {
      expect(resting[index]).toBeGreaterThanOrEqual(need);
      expect(grown[index]).toBeGreaterThanOrEqual(resting[index] - 1e-6);
      const larger = resting.filter((_, other) => sized && demands[other].size > size);
      expect(Math.min(...larger)).toBeGreaterThan(resting[index]);
    });
  };
  fc.assert(fc.property(lists, boxes, check), { seed: 3, numRuns: 200 });
});

test("the designer's sizes keep their ratios wherever the box can hold the largest", () => {
  const lists = fc.array(fc.tuple(needs, fc.constantFrom(0.8, 1, 1.2, 1.6)), { minLength: 1, size: "medium" });
  const check = (list, box) => {
    const demands = [demand(40, 0.9), ...list.map(([need, size]) => demand(need, size))];
    const { resting, diameter } = laid(demands, { ...box, width: box.width + 20, height: box.height + 20 });
    expect(resting).toEqual(demands.map(({ size }) => expect.closeTo(size * diameter)));
  };
  fc.assert(fc.property(lists, boxes, check), { seed: 4, numRuns: 200 });
});

test.each([5, 20, 200])("one long label among %i makes no other bubble larger", (count) => {
  for (const first of [demand(50), demand(50, 2)]) {
    const without = laid([first, ...alike(count, 50)]).resting;
    const { resting } = laid([first, ...alike(count, 50), demand(220)]);
    expect(resting.pop()).toBe(220);
    expect(resting.filter((diameter, index) => diameter > without[index])).toEqual([]);
  }
});

test("the box's spare room is used before the arena pans, and a few choices do not make it pan", () => {
  const demands = [...alike(8, 60), ...alike(7, 105)];
  expect(laid(demands).pans).toBe(false);
  const { pans, grown } = laid(demands.map((each, index) => ({ ...each, growth: index > 11 ? 1.3 : 1 })));
  expect(pans).toBe(false);
  expect(grown.at(-1)).toBeGreaterThan(115);
  expect(laid([...demands, ...demands]).pans).toBe(true);
});

test("a growing box is never shorter for being narrower, and pans only at its tallest", () => {
  const check = (list, width) => {
    const demands = list.map((need) => demand(need));
    const height = grownHeight(demands, width, DEFAULTS.layout);
    expect(height).toBeGreaterThanOrEqual(grownHeight(demands, width + 15, DEFAULTS.layout));
    expect(height).toBeGreaterThanOrEqual(420);
    expect(height).toBeLessThanOrEqual(2000);
    if (height < 2000) expect(laid(demands, { width, height }).pans).toBe(false);
  };
  const lists = fc.array(needs, { minLength: 1, maxLength: 150, size: "max" });
  fc.assert(fc.property(lists, fc.integer({ min: 240, max: 1400 }), check), { seed: 5, numRuns: 200 });
});

test("a box that may grow does not start to pan when its three largest bubbles are chosen", () => {
  const check = (sizes, width) => {
    const demands = sizes.sort((a, b) => b - a).map((size) => demand(60, size));
    const height = grownHeight(demands, width, DEFAULTS.layout);
    const chosen = demands.map((each, index) => ({ ...each, growth: index < 3 ? 1.5 : 1 }));
    expect(laid(chosen, { width, height }).pans).toBe(false);
  };
  const lists = fc.array(fc.constantFrom(0.8, 1, 1.4), { minLength: 8, maxLength: 24, size: "max" });
  fc.assert(fc.property(lists, fc.integer({ min: 300, max: 420 }), check), { seed: 5, numRuns: 300 });
});
