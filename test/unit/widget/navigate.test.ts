import fc from "fast-check";
import { expect, test } from "vitest";
import { findByTyping, nextInDirection } from "../../../widget/core/input/navigate.ts";
import { crowd } from "./crowd.ts";

const RIGHT = { x: 1, y: 0 };
const DIRECTIONS = [RIGHT, { x: -1, y: 0 }, { x: 0, y: 1 }, { x: 0, y: -1 }];

test("an arrow prefers the bubble straight ahead to a nearer one off to the side", () => {
  const ahead = { x: 100, y: 0 };
  const from = { x: 0, y: 0 };
  expect(nextInDirection(from, [from, { x: 30, y: 70 }, ahead, { x: -20, y: 0 }], RIGHT)).toBe(ahead);
  expect(nextInDirection(ahead, [from, ahead], RIGHT)).toBeUndefined();
});

test("arrows reach every bubble of a settled crowd", () => {
  const traits = fc.array(fc.record({ size: fc.constantFrom(0.6, 1, 1, 1.4, 2.5) }), {
    minLength: 2,
    maxLength: 60,
    size: "max",
  });
  const check = (sizes, seed, width) => {
    const { bubbles, settle } = crowd(sizes, { width, height: 480 }, { layout: { seed, entrance: "none" } });
    settle();
    const reached = new Set([bubbles[0]]);
    for (const bubble of reached) {
      for (const direction of DIRECTIONS) reached.add(nextInDirection(bubble, bubbles, direction) ?? bubble);
    }
    expect(reached.size).toBe(bubbles.length);
  };
  fc.assert(fc.property(traits, fc.nat(), fc.constantFrom(320, 900), check), {
    seed: 2,
    numRuns: 60,
    endOnFailure: true,
  });
});

test("typing finds a label whatever its case, accents and emoji, and one letter again goes round", () => {
  const labels = ["Peru", "Égypte", "🎸 Punk", "Pop"];
  expect(findByTyping(labels, 0, "eg")).toBe(1);
  expect(findByTyping(labels, 0, "PO")).toBe(3);
  expect([0, 2, 3].map((current) => findByTyping(labels, current, "pp"))).toEqual([2, 3, 0]);
  expect(findByTyping(labels, 0, "x")).toBe(-1);
});
