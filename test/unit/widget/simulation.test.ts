import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PAN_BAR } from "../../../widget/core/physics/arena.ts";
import { Bubble } from "../../../widget/core/physics/bubble.ts";
import { crowd, outside, plain, worstOverlap } from "./crowd.ts";

const BOX = { width: 900, height: 520 };
const between = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);
const boxes = fc.record({ width: fc.integer({ min: 240, max: 1600 }), height: fc.integer({ min: 100, max: 900 }) });
const layouts = fc.record({
  seed: fc.nat(),
  gap: fc.constantFrom(0, 4, 12),
  minSize: fc.constantFrom(8, 56),
  entrance: fc.constantFrom("sides", "top", "bottom", "center", "none"),
});
const trait = fc.record({ size: between(0.5, 3), density: between(0.1, 10), growth: fc.constantFrom(1, 1, 1.3) });
const crowds = fc.oneof(
  fc.integer({ min: 1, max: 200 }).map(plain),
  fc.array(trait, { minLength: 1, maxLength: 12 }),
  fc.array(trait, { minLength: 1, maxLength: 200, size: "max" }),
);
const places = (bubbles) => bubbles.map(({ x, y, radius }) => [x, y, radius]);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const remoteness = (bubbles) => mean(bubbles.map(({ x, y }) => Math.hypot(x, y)));
const select = (bubble) => Object.assign(bubble, { growth: 1.3, pull: 1.3, density: 1.5 });

function expectTidyRest({ simulation, settle }, within = 3) {
  expect(settle()).toBeLessThanOrEqual(within);
  expect(worstOverlap(simulation.bubbles)).toBeLessThanOrEqual(0.02);
  expect(outside(simulation)).toEqual([]);
}

function settled(...setup) {
  const made = crowd(...setup);
  made.settle();
  return made;
}

describe("comes to rest within 3 s, apart and inside the arena", { timeout: 120_000 }, () => {
  const runs = (numRuns) => ({ seed: 7, numRuns, endOnFailure: true });

  test("for any count, sizes, box and seed, and again with all selected", () => {
    const check = (traits, box, layout) => {
      const made = crowd(traits, box, { layout });
      expectTidyRest(made);
      made.bubbles.forEach(select);
      made.update();
      expectTidyRest(made);
    };
    fc.assert(fc.property(crowds, boxes, layouts, check), runs(60));
  });

  test("under any physics, or within 9 s where that is slow or bouncy", () => {
    const physics = fc.record({
      gravity: between(0, 5),
      center: fc.tuple(between(0, 1), between(0, 1)),
      damping: between(0, 10),
      friction: between(0, 1),
      restitution: between(0, 1),
    });
    const check = (traits, box, physics) => expectTidyRest(crowd(traits, box, { physics }), 9);
    fc.assert(fc.property(crowds, boxes, physics, check), runs(40));
  });

  test("after the box changes and bubbles come and go, at any moment", () => {
    const check = (traits, box, nextBox, moment, added) => {
      const made = crowd(traits, box);
      made.run(moment);
      const newcomers = plain(added).map((_, index) =>
        Object.assign(new Bubble(), { parent: index % 2 ? made.bubbles[0] : undefined }),
      );
      made.update({ box: nextBox, bubbles: [...made.bubbles.filter((_, index) => index % 3 < 2), ...newcomers] });
      expectTidyRest(made);
    };
    fc.assert(fc.property(crowds, boxes, boxes, between(0, 2.5), fc.nat(20), check), runs(40));
  });

  test.each([4, 7])("with %i bubbles wholly in the box, for 50 seeds", (count) => {
    for (let seed = 0; seed < 50; seed++) {
      const made = crowd(plain(count), { width: 360, height: 420 }, { layout: { seed } });
      expectTidyRest(made);
      expect(made.simulation.arena.pans).toBe(false);
    }
  });

  test.each([1, 12, 200])("with %i bubbles back at the centre after the hardest fling", (count) => {
    const made = settled(plain(count), { width: 1200, height: 800 });
    for (let step = 0; step < 40; step++) {
      made.simulation.drag({ x: step * 900, y: step * -500 });
      made.simulation.step();
    }
    made.simulation.drag(undefined);
    expectTidyRest(made);
    expect(Math.abs(mean(made.bubbles.map(({ x }) => x)))).toBeLessThan(40);
  });
});

test("the same seed and box give the same layout, and another seed another", () => {
  const layout = (seed) => places(settled(plain(20), BOX, { layout: { seed } }).bubbles);
  expect(layout(3)).toEqual(layout(3));
  expect(layout(4)).not.toEqual(layout(3));
});

test("a lone bubble has an ordinary size and rests on the centre", () => {
  const [bubble] = settled(plain(1), { width: 1200, height: 600 }, { physics: { center: [0.25, 0.5] } }).bubbles;
  expect(bubble.radius).toBe(80);
  expect(Math.hypot(bubble.x + 300, bubble.y)).toBeLessThan(5);
});

test("the arena grows sideways rather than shrink bubbles below minSize", () => {
  const { simulation, bubbles } = settled(plain(100), { width: 320, height: 400 });
  expect(simulation.arena.pans).toBe(true);
  expect(Math.max(...bubbles.map(({ x }) => x)) - Math.min(...bubbles.map(({ x }) => x))).toBeGreaterThan(800);
  expect(bubbles.map(({ radius }) => radius)).toEqual(Array(100).fill(28));
});

test("the cluster takes the shape of its box", () => {
  const shape = (box) => {
    const { bubbles } = settled(plain(12), box, { layout: { size: 60 } });
    return mean(bubbles.map(({ x }) => Math.abs(x))) / mean(bubbles.map(({ y }) => Math.abs(y)));
  };
  expect(shape({ width: 1200, height: 500 })).toBeGreaterThan(1.5);
  expect(shape({ width: 500, height: 1200 })).toBeLessThan(1 / 1.5);
});

test("denser bubbles rest nearer the centre, from the start and when made denser later", () => {
  const isDense = (_, index) => index % 5 === 0;
  const first = settled(
    plain(40).map((_, index) => ({ density: isDense(_, index) ? 4 : 1 })),
    BOX,
  );
  expect(remoteness(first.bubbles.filter(isDense))).toBeLessThan(remoteness(first.bubbles) * 0.6);

  const later = settled(plain(40), BOX);
  const before = remoteness(later.bubbles.filter(isDense));
  for (const bubble of later.bubbles.filter(isDense)) bubble.density = 6;
  later.update();
  later.settle();
  expect(remoteness(later.bubbles.filter(isDense))).toBeLessThan(before * 0.92);
});

test("a selected bubble grows smoothly and pushes its neighbours, which keep their size", () => {
  const made = settled(plain(20), BOX);
  const [middle, neighbour] = made.bubbles.toSorted((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));
  const { radius } = middle;
  const distance = () => Math.hypot(middle.x - neighbour.x, middle.y - neighbour.y);
  select(middle);
  made.update();
  made.run(0.05);
  expect(middle.radius / radius).toBeGreaterThan(1.01);
  expect(middle.radius / radius).toBeLessThan(1.2);
  made.settle();
  expect(middle.radius).toBeCloseTo(radius * 1.3);
  expect(neighbour.radius).toBe(radius);
  expect(distance()).toBeGreaterThanOrEqual(radius * 2.3);
});

test("a drag carries the cluster", () => {
  const { simulation, bubbles, run } = settled(plain(6), BOX, { layout: { size: 70 } });
  simulation.drag({ x: 0, y: 0 });
  simulation.drag({ x: 250, y: 0 });
  run(2.5);
  expect(mean(bubbles.map(({ x }) => x))).toBeCloseTo(250, -2);
  expect(simulation.settled).toBe(false);
});

test("motion fades out rather than freezes", () => {
  for (const count of [5, 30, 200]) {
    const { simulation, bubbles } = settled(plain(count), { width: 1200, height: 800 });
    const lastMove = Math.max(...bubbles.map(({ x, y, lastX, lastY }) => Math.hypot(x - lastX, y - lastY)));
    expect(lastMove / simulation.stepSeconds).toBeLessThan(10);
  }
});

test("an update that changes nothing disturbs nothing", () => {
  const made = settled(plain(20), BOX);
  const before = places(made.bubbles);
  made.update();
  expect(made.simulation.settled).toBe(true);
  expect(places(made.bubbles)).toEqual(before);
});

test("drift keeps a settled crowd moving gently, apart and inside", () => {
  const { simulation, bubbles, run } = settled(plain(20), BOX, { physics: { drift: 1 } });
  run(5);
  const before = places(bubbles);
  run(1);
  const moved = mean(bubbles.map(({ x, y }, index) => Math.hypot(x - before[index][0], y - before[index][1])));
  expect(moved).toBeGreaterThan(3);
  expect(moved).toBeLessThan(60);
  expect(worstOverlap(bubbles)).toBeLessThanOrEqual(0.02);
  expect(outside(simulation)).toEqual([]);
});

test.each([
  { width: 1, height: 1 },
  { width: 3000, height: 12 },
  { width: 12, height: 3000 },
])("an impossible box of $width by $height still ends at rest, with real numbers", (box) => {
  const { bubbles } = settled(plain(30), box, { layout: { gap: 40 } });
  expect(places(bubbles).flat().every(Number.isFinite)).toBe(true);
});

describe("a long list on a phone", () => {
  const PHONE = { width: 390, height: 420 };
  const long = (count) => plain(count).map((_, index) => ({ need: 50 + ((index * 37) % 60) }));
  const inView = ({ bubbles, viewX }) => bubbles.filter(({ x }) => Math.abs(x - viewX) < PHONE.width / 2);
  const cover = (bubbles) =>
    bubbles.reduce((sum, { radius }) => sum + Math.PI * radius ** 2, 0) / (390 * (420 - PAN_BAR));

  test("steps only what is near the view, and stays apart and full wherever it is panned and chosen", () => {
    const made = settled(long(1000), PHONE);
    const { simulation } = made;
    for (const viewX of [0, 300, 8000, 2500, 2500, 150]) {
      simulation.viewX = viewX;
      expect(cover(inView(simulation))).toBeGreaterThan(0.58);
      inView(simulation).slice(0, 8).forEach(select);
      select(made.bubbles.findLast(({ growth }) => growth === 1));
      made.update();
      expectTidyRest(made);
      expect(simulation.near.length).toBeLessThan(70);
      expect(made.bubbles.filter(({ body }) => body).length).toBeLessThan(70);
    }
  });

  test.each([12, 30, 300])("%i bubbles make their entrance without piling up", (count) => {
    const { simulation } = crowd(long(count), PHONE);
    let worst = 0;
    for (; !simulation.settled; simulation.step()) worst = Math.max(worst, worstOverlap(inView(simulation)));
    expect(worst).toBeLessThan(0.7);
  });

  test("what is left of it gathers in view, and the whole comes back tidy", () => {
    const made = settled(long(1000), PHONE);
    const { simulation } = made;
    simulation.viewX = 3000;
    for (const every of [5, 100, 1000]) {
      made.update({ bubbles: made.bubbles.filter((_, index) => index % every === 0) });
      made.run(0.4);
      expect(inView(simulation).length).toBeGreaterThanOrEqual(Math.min(1000 / every, 15));
    }
    made.update({ bubbles: [made.bubbles[0], ...long(999).map((trait) => Object.assign(new Bubble(), trait))] });
    expectTidyRest(made);
    expect(cover(inView(simulation))).toBeGreaterThan(0.58);
  });
});
