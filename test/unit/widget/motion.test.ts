import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { crowd, outside, plain, worstOverlap } from "./crowd.ts";

const BOX = { width: 900, height: 500 };
const SEEDS = [1, 2, 3, 4];
const runs = (numRuns) => ({ seed: 28, numRuns, endOnFailure: true });
const between = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths / 10);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const places = (bubbles) => bubbles.map(({ x, y }) => ({ x, y }));
const moves = (before, bubbles) => bubbles.map((bubble, index) => apart(bubble, before[index]));

function settled(...setup) {
  const made = crowd(...setup);
  made.settle();
  return made;
}

describe("20 bubbles of 70 px in a box of 900 by 500", () => {
  /** When their mean distance from the centre first comes within 20% of its last value, and how far it then springs back. */
  function entrance(physics, seed) {
    const { bubbles, settle } = crowd(plain(20), BOX, { physics, layout: { size: 70, seed } });
    const spreads = [];
    const areas = [];
    settle(() => {
      spreads.push(mean(bubbles.map(({ x, y }) => Math.hypot(x, y))));
      areas.push(mean(bubbles.map(({ radius }) => (radius / 35) ** 2)));
    });
    const last = spreads.at(-1);
    const at = spreads.findIndex((spread) => spread < last * 1.2);
    const backs = spreads.map((spread, step) => (step > at ? spread - Math.min(...spreads.slice(at, step)) : 0));
    return {
      gathered: at / 60,
      back: Math.max(...backs) / last,
      readable: areas.findIndex((area) => area > 0.85) / 60,
    };
  }

  test.each(SEEDS)("arrive by their physics, with seed %i", (seed) => {
    const gathered = (physics) => entrance(physics, seed).gathered;
    const back = (restitution) => entrance({ damping: 1, restitution }, seed).back;
    expect(gathered({})).toBeLessThan(1.2);
    expect(entrance({}, seed).readable).toBeLessThan(0.25);
    expect(gathered({ gravity: 0.3 })).toBeGreaterThan(2 * gathered({ gravity: 3 }));
    expect(gathered({ damping: 10 })).toBeGreaterThan(1.5 * gathered({ damping: 1 }));
    expect(back(1)).toBeGreaterThan(back(0) + 0.1);
  });

  test.each([
    ["gravity", [5, 3, 2, 1, 0.5, 0.2, 0], "gathered"],
    ["damping", [0, 2, 4, 6, 8, 10], "gathered"],
    ["restitution", [0, 0.5, 0.75, 1], "back"],
  ])("show each step of %s", (key, values, figure) => {
    const figures = values.map((value) => mean(SEEDS.map((seed) => entrance({ [key]: value }, seed)[figure])));
    for (const [index, each] of figures.slice(1).entries())
      expect(each, `${figures}`).toBeGreaterThan(figures[index] * 1.1);
  });
});

test.each([
  ["top", ({ y }) => y < -200],
  ["bottom", ({ y }) => y > 200],
  ["sides", ({ x }) => Math.abs(x) > 400],
  ["center", ({ x, y }) => Math.hypot(x, y) < 110],
])("in every mode, the entrance from the %s starts there", (entrance, isThere) => {
  for (const mode of ["gather", "float", "rise", "fall"]) {
    expect(crowd(plain(15), BOX, { layout: { entrance }, physics: { mode } }).bubbles.every(isThere), mode).toBe(true);
  }
});

test("stagger is the time between the first start and the last, under any physics", () => {
  const check = (stagger, gravity, mode) => {
    const { bubbles, simulation, settle } = crowd(plain(12), BOX, { layout: { stagger }, physics: { gravity, mode } });
    const starts = new Map();
    settle(() => bubbles.map((bubble) => bubble.radius && !starts.has(bubble) && starts.set(bubble, simulation.time)));
    expect(starts.size).toBe(12);
    expect(Math.max(...starts.values()) - Math.min(...starts.values())).toBeCloseTo(stagger, 1);
  };
  fc.assert(fc.property(between(0, 10), between(0, 5), fc.constantFrom("gather", "float", "fall"), check), runs(15));
});

describe("for any box, crowd and settings", () => {
  const boxes = fc.record({ width: fc.integer({ min: 320, max: 1400 }), height: fc.integer({ min: 300, max: 700 }) });
  const traits = fc.array(fc.record({ size: between(0.7, 1.6), density: between(0.5, 3) }), {
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  const layouts = fc.record({ seed: fc.nat(), entrance: fc.constantFrom("sides", "top", "bottom", "center", "none") });
  const physics = fc.record({
    gravity: between(0.5, 5),
    damping: between(0, 10),
    restitution: between(0, 1),
    friction: between(0, 1),
  });
  const inMode = (mode, check, numRuns = 25) =>
    fc.assert(
      fc.property(traits, boxes, layouts, physics, (traits, box, layout, physics) => {
        const made = crowd(traits, box, { layout, physics: { ...physics, mode } });
        fc.pre(!made.simulation.arena.pans);
        expect(made.settle()).toBeLessThan(10);
        expect(made.simulation.arena.pans).toBe(false);
        check(made, box);
      }),
      runs(numRuns),
    );

  test("floating bubbles all wander, and stay apart and inside", () => {
    inMode("float", ({ simulation, bubbles, run }) => {
      const before = places(bubbles);
      let furthest = bubbles.map(() => 0);
      const overlaps = [];
      run(20, () => {
        furthest = moves(before, bubbles).map((move, index) => Math.max(move, furthest[index]));
        overlaps.push(worstOverlap(bubbles));
      });
      expect([simulation.endless, ...outside(simulation)]).toEqual([true]);
      expect(mean(furthest)).toBeGreaterThan(40);
      expect(mean(overlaps)).toBeLessThan(0.02);
    });
  });

  test("rising bubbles all leave at the top and come back from below, and none is cut", () => {
    inMode(
      "rise",
      ({ simulation, bubbles, run }, { height }) => {
        const back = new Set();
        let before = places(bubbles);
        let cut = 0;
        run(70, () => {
          for (const [index, bubble] of bubbles.entries()) {
            if (bubble.y - before[index].y > height * 0.9) back.add(bubble);
            cut = Math.max(cut, Math.abs(bubble.y) + bubble.radius - height / 2);
          }
          before = places(bubbles);
        });
        expect([simulation.endless, back.size]).toEqual([true, bubbles.length]);
        expect(cut).toBeLessThan(1);
      },
      15,
    );
  });

  test("falling bubbles rest in a pile, each on the floor or on another", () => {
    inMode(
      "fall",
      ({ simulation, bubbles }, { height }) => {
        const lies = (bubble) =>
          height / 2 - bubble.y - bubble.radius < 10 ||
          bubbles.some((other) => other.y > bubble.y && apart(other, bubble) - other.radius - bubble.radius < 10);
        expect([simulation.endless, ...outside(simulation), ...bubbles.filter((bubble) => !lies(bubble))]).toEqual([
          false,
        ]);
        expect(worstOverlap(bubbles)).toBeLessThan(0.02);
      },
      40,
    );
  });

  test("with every option at an end of its range, none is ever cut by the edge, and all come apart in time", () => {
    const ends = (...values) => fc.constantFrom(...values);
    const extremes = fc.record({
      mode: ends("gather", "float", "rise", "fall"),
      gravity: ends(0, 0.1, 5),
      damping: ends(0, 10),
      restitution: ends(0, 1),
      friction: ends(0, 1),
      drift: ends(0, 1),
      pointer: ends(-1, 1),
      dragPull: ends(0, 10),
      center: ends([0, 0], [1, 1], [0.5, 0.5]),
    });
    const uneven = fc.array(fc.record({ density: ends(0.1, 10), pull: ends(0, 1, 5) }), {
      minLength: 1,
      maxLength: 24,
      size: "max",
    });
    const check = (traits, box, layout, physics) => {
      const page = {};
      const { simulation, bubbles, run, settle } = crowd(traits, box, { layout, physics }, page);
      const cut = new Set();
      const watch = () => outside(simulation).map((bubble) => cut.add(bubble));
      expect(settle(watch)).toBeLessThan(12);
      page.hover = { x: 20, y: 0 };
      run(1, () => simulation.drag({ x: Math.sin(simulation.time * 9) * 300, y: 0 }) ?? watch());
      simulation.drag(undefined);
      page.hover = undefined;
      run(2, watch);
      page.paused = true;
      simulation.disturb();
      expect(settle(watch)).toBeLessThan(7);
      expect([simulation.arena.pans, ...cut]).toEqual([false]);
      expect(worstOverlap(bubbles)).toBeLessThan(0.02);
    };
    fc.assert(fc.property(uneven, fc.constant(BOX), layouts, extremes, check), runs(40));
  });

  test("a pinned bubble stays on its pin, and all keep clear of an obstacle", () => {
    const modes = fc.constantFrom("gather", "float", "rise", "fall");
    const check = (count, mode, layout, pinX) => {
      const page = { obstacles: [[300, 220, 600, 320]] };
      const { bubbles, run, simulation, update } = settled(
        [{ pin: [pinX, 0.2] }, ...plain(count)],
        BOX,
        { layout, physics: { mode } },
        page,
      );
      for (const shift of [0, 60]) {
        page.obstacles = [[300, 220 + shift, 600, 320 + shift]];
        simulation.disturb();
        update();
        run(4);
        expect(apart(bubbles[0], { x: (pinX - 0.5) * 900, y: -150 })).toBeLessThan(1);
        const room = ({ x, y, radius }) =>
          Math.hypot(Math.max(Math.abs(x) - 150, 0), Math.max(Math.abs(y - 20 - shift) - 50, 0)) - radius;
        expect(Math.min(...bubbles.map(room))).toBeGreaterThan(0);
        expect(worstOverlap(bubbles)).toBeLessThan(0.05);
      }
    };
    fc.assert(fc.property(fc.integer({ min: 4, max: 30 }), modes, layouts, between(0.1, 0.9), check), runs(30));
  });
});

describe.each(["float", "rise"])("%s", (mode) => {
  const quarters = (bubbles) => new Set(bubbles.map(({ x, y }) => `${x > 0}${y > 0}`)).size;

  test("with reduced motion is a still arrangement over the whole box", () => {
    const { simulation, bubbles } = settled(plain(12), BOX, {
      physics: { mode },
      layout: { entrance: "none" },
      still: true,
    });
    expect([simulation.endless, quarters(bubbles), worstOverlap(bubbles)]).toEqual([false, 4, 0]);
    expect(mean(bubbles.map(({ x }) => Math.abs(x)))).toBeGreaterThan(170);
  });

  test("stops in a pause, with every bubble whole", () => {
    const page = {};
    const { simulation, bubbles, run, settle } = settled(plain(12), BOX, { physics: { mode } }, page);
    run(5);
    page.paused = true;
    simulation.disturb();
    expect(settle()).toBeLessThan(2);
    expect([simulation.endless, ...outside(simulation)]).toEqual([false]);
    expect(bubbles.filter(({ radius, targetRadius }) => radius !== targetRadius)).toEqual([]);
  });

  test.each([
    ["gravity", 0.5, 2],
    ["damping", 10, 0],
  ])("is slower at %s %d than at %d", (key, ...values) => {
    const [slow, fast] = values.map((value) => {
      const { bubbles, run } = settled(plain(8), BOX, { physics: { mode, [key]: value } });
      const speeds = [];
      run(10, () => speeds.push(mean(bubbles.map(({ vx, vy }) => Math.hypot(vx, vy)))));
      return mean(speeds);
    });
    expect(fast).toBeGreaterThan(slow * 1.7);
  });

  test("keeps the bubbles spread, and they knock more as they bounce more", () => {
    const [soft, bouncy] = [0, 1].map((restitution) => {
      const { bubbles, run } = settled(plain(16), BOX, { physics: { mode, restitution } });
      let knocks = 0;
      run(20, () => (knocks += bubbles.filter(({ bumpX, bumpY }) => Math.hypot(bumpX, bumpY) > 5).length));
      expect(quarters(bubbles)).toBe(4);
      return knocks;
    });
    expect(bouncy).toBeGreaterThan(soft * 3);
  });

  test("gathers in a list that pans", () => {
    const { simulation } = settled(plain(100), { width: 360, height: 400 }, { physics: { mode } });
    expect([simulation.arena.pans, simulation.endless]).toEqual([true, false]);
  });
});

test.each(SEEDS)("a pile in a narrow box rests soon, with seed %i", (seed) => {
  const options = { physics: { mode: "fall" }, layout: { seed, entrance: "top" } };
  expect(crowd(plain(16), { width: 360, height: 420 }, options).settle()).toBeLessThan(4);
});

test("friction makes a heap of a pile", () => {
  const [slick, some, rough] = [0, 0.3, 1].map((friction) => {
    const options = (seed) => ({ physics: { mode: "fall", friction }, layout: { seed, size: 60, entrance: "top" } });
    return mean(SEEDS.flatMap((seed) => settled(plain(24), BOX, options(seed)).bubbles.map(({ x }) => Math.abs(x))));
  });
  expect(some).toBeLessThan(slick * 0.9);
  expect(rough).toBeLessThan(some);
});

describe("a hovering pointer", () => {
  /** The distance from the pointer to the nearest rim, after a second. */
  function clearing(pointer, trait, at = (bubbles) => ({ x: bubbles[0].x + 5, y: bubbles[0].y })) {
    const page = {};
    const traits = plain(15).map(() => trait);
    const { simulation, bubbles, run } = settled(traits, BOX, { physics: { pointer }, layout: { size: 70 } }, page);
    page.hover = at(bubbles.toSorted((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y)));
    run(1, () => simulation.disturb());
    return Math.min(...bubbles.map((bubble) => apart(bubble, page.hover) - bubble.radius));
  }

  test("parts the crowd, the more the lighter it is, but catches a bubble that can be chosen", () => {
    expect(clearing(0, {})).toBeLessThan(0);
    expect(clearing(-1, {})).toBeGreaterThan(25);
    expect(clearing(-1, { density: 0.2 })).toBeGreaterThan(clearing(-1, {}) + 15);
    expect(clearing(-1, { density: 10 })).toBeLessThan(0);
    expect(clearing(-1, { choosable: true })).toBeLessThan(-25);
  });

  test("draws bubbles", () => {
    const beside = () => ({ x: 290, y: 0 });
    expect(clearing(0, {}, beside)).toBeGreaterThan(60);
    expect(clearing(1, {}, beside)).toBeLessThan(10);
  });
});

test("a drag takes a light crowd further than a heavy one", () => {
  const [light, heavy] = [0.3, 8].map((density) => {
    const { simulation, bubbles, run } = settled(
      plain(8).map(() => ({ density })),
      BOX,
      { physics: { density }, layout: { size: 70 } },
    );
    const start = simulation.time;
    run(0.5, () => simulation.drag({ x: (simulation.time - start) * 480, y: 0 }));
    return mean(bubbles.map(({ x }) => x));
  });
  expect(light).toBeGreaterThan(120);
  expect(heavy).toBeLessThan(light / 3);
});

test("a drag picks one bubble off a pile, and letting go throws it", () => {
  const { simulation, bubbles, run, settle } = settled(
    plain(6),
    BOX,
    { physics: { mode: "fall" }, layout: { size: 70 } },
    { throws: true },
  );
  const [bubble, ...others] = bubbles.toSorted((a, b) => a.x - b.x);
  const before = places(others);
  const hand = { x: bubble.x, y: bubble.y };
  const move = (across, down) => () => {
    simulation.drag({ ...hand });
    hand.x += across;
    hand.y += down;
  };
  run(0.5, move(0, -10));
  run(0.3);
  expect(apart(bubble, hand)).toBeLessThan(12);
  expect(Math.max(...moves(before, others))).toBeLessThan(20);
  run(0.1, move(14, 0));
  simulation.drag(undefined);
  run(0.35);
  expect(bubble.x - hand.x).toBeGreaterThan(120);
  settle();
  expect(bubble.y).toBeGreaterThan(100);
});
