import { centreOf, distance, furthestMove, outside, smallestGap } from "../../support/geometry.ts";
import { expect, numbered } from "../../support/picker-page.ts";

const MIDDLE = { x: 200, y: 150 };
const few = { items: numbered(5), layout: { size: 50 } };
const crowd = { items: numbered(19), layout: { size: 40 } };
const withFirst = (config, first) => ({ ...config, items: [{ label: "n0", ...first }, ...config.items.slice(1)] });

const atRest = (measure) => async (picker) => measure(await picker.turn(6).then(picker.bubbles));
const width = atRest(([{ radius }]) => 2 * radius);
const depth = atRest((bubbles) => distance(bubbles[0], MIDDLE));

/** How far the crowd has gone, a moment after its centre was moved. */
async function travel(picker) {
  await picker.turn(6);
  const before = await picker.bubbles();
  await picker.run((element) => {
    element.config = { ...element.config, physics: { ...element.config.physics, center: [0.1, 0.5] } };
    probe.turn(0.4);
  });
  return centreOf(before).x - centreOf(await picker.bubbles()).x;
}

async function dragged(picker) {
  await picker.turn(6);
  const pointer = picker.pointer();
  // From empty space, so that the pull alone moves them.
  await pointer.down({ x: 10, y: 10 });
  await pointer.moveBy(130, 0);
  await picker.turn(0.4);
  const { x } = centreOf(await picker.bubbles());
  await pointer.up();
  return x - MIDDLE.x;
}

/** How far a lone bubble comes back from a wall that it was pulled into. */
async function rebound(picker) {
  await picker.turn(6);
  return picker.run((element) => {
    element.config = { ...element.config, physics: { ...element.config.physics, center: [0, 0.5] } };
    const places = [];
    probe.turn(1.5, 60, () => places.push(element.getBubbles()[0].x));
    return Math.max(...places.map((x, index) => x - Math.min(...places.slice(0, index + 1))));
  });
}

/** How much wider than high a lone blue bubble is painted, while a pointer presses it. */
async function flattening(picker) {
  await picker.turn(6);
  const [bubble] = await picker.bubbles();
  const pointer = picker.pointer();
  await pointer.down(bubble);
  await picker.turn(0.5);
  const shot = await picker.shot();
  await pointer.up();
  const isBlue = (across, down) => shot.colorIn({ ...bubble, radius: 1 }, across, down) === "blue";
  const offsets = Array.from({ length: 140 }, (_, index) => index);
  return 2 * (offsets.findLast((at) => isBlue(at, 0)) - offsets.findLast((at) => isBlue(0, at)));
}

/** Each case gives a measure, and the values for which it must be lower and higher by at least `by` pixels. */
export const MOTION_CASES = {
  "layout.height": { values: [120, 260], by: 140, measure: (picker) => picker.get("offsetHeight"), box: null },
  "layout.grow": {
    values: [false, true],
    by: 150,
    config: { items: numbered(40), layout: { height: 150 } },
    measure: (picker) => picker.rest().then(() => picker.get("offsetHeight")),
    box: null,
  },
  "theme.minFontSize": {
    values: [12, 20],
    by: 30,
    config: { items: ["Photography", ...numbered(30)] },
    measure: width,
  },
  "layout.size": { values: [40, 80], by: 39, measure: width },
  "layout.minSize": {
    values: [20, 70],
    by: 20,
    config: { items: numbered(50) },
    measure: width,
  },
  "layout.gap": { values: [0, 20], by: 18, measure: atRest(smallestGap) },
  "physics.gravity": { values: [0, 2], by: 30, measure: travel },
  "physics.center": {
    values: [
      [0.2, 0.5],
      [0.8, 0.5],
    ],
    by: 150,
    measure: atRest((bubbles) => centreOf(bubbles).x),
  },
  "physics.damping": { values: [10, 0], by: 15, measure: travel },
  "physics.dragPull": { values: [0.2, 6], by: 30, measure: dragged },
  "physics.selectedPull": { values: [4, 0.2], by: 30, config: withFirst(crowd, { selected: true }), measure: depth },
  "physics.density": { values: [0.3, 8], by: 30, config: withFirst(crowd, { density: 1.5 }), measure: depth },
  "physics.selectedDensity": { values: [8, 0.1], by: 30, config: withFirst(crowd, { selected: true }), measure: depth },
  "items.0.density": { values: [8, 0.2], by: 30, config: withFirst(crowd), measure: depth },
  "physics.restitution": {
    values: [0, 1],
    by: 5,
    config: { ...few, items: ["A"], physics: { gravity: 4, damping: 1 } },
    measure: rebound,
  },
  "physics.squish": {
    values: [0, 1],
    by: 20,
    config: { items: ["A"], theme: { palette: ["blue"] }, layout: { size: 160 } },
    measure: flattening,
  },
  "physics.drift": {
    values: [0, 1],
    by: 3,
    async measure(picker) {
      const before = await picker.turn(6).then(picker.bubbles);
      return furthestMove(before, await picker.turn(1).then(picker.bubbles));
    },
  },
  "layout.stagger": {
    values: [3, 0],
    by: 3,
    measure: async (picker) => (await picker.turn(0.5).then(picker.bubbles)).filter(({ radius }) => radius).length,
  },
  "physics.mode": { values: ["gather", "fall"], by: 90, measure: atRest((bubbles) => centreOf(bubbles).y) },
  "physics.pointer": {
    values: [0, 1],
    by: 60,
    async measure(picker) {
      await picker.turn(6);
      await picker.pointer().move({ x: 360, y: 150 });
      return centreOf(await picker.turn(1).then(picker.bubbles)).x;
    },
  },
  "items.0.pin": {
    values: [
      [0.25, 0.5],
      [0.75, 0.5],
    ],
    by: 199,
    config: withFirst(few),
    measure: atRest(([{ x }]) => x),
  },
  "layout.avoid": {
    values: [null, "h1"],
    by: 40,
    async measure(picker) {
      await picker.run(() => {
        document.body.appendChild(document.createElement("h1")).style.cssText =
          "position:absolute;margin:0;inset:110px auto auto 140px;width:120px;height:80px";
      });
      await picker.call("replay");
      return Math.min(...(await picker.bubbles()).map((bubble) => distance(bubble, MIDDLE)));
    },
  },
  "interaction.throw": {
    values: [false, true],
    by: 50,
    config: { ...few, interaction: { drag: false } },
    async measure(picker) {
      const [first] = await picker.turn(6).then(picker.bubbles);
      const pointer = picker.pointer();
      await pointer.down(first);
      await pointer.moveBy(100, 0);
      const [held] = await picker.turn(0.4).then(picker.bubbles);
      await pointer.up();
      return held.x - first.x;
    },
  },
  "interaction.choose": {
    values: [false, true],
    by: 5,
    measure: (picker) => picker.rest().then(() => picker.element.getByRole("checkbox").count()),
  },
  narrow: { values: [{}, { layout: { size: 80 } }], by: 29, measure: width },
  "narrow.below": { values: [400, 401], by: 29, config: { ...few, narrow: { layout: { size: 80 } } }, measure: width },
  "narrow.layout": { values: [{ gap: 2 }, { gap: 20 }], by: 16, measure: atRest(smallestGap) },
  "narrow.physics": { values: [{}, { center: [0.8, 0.5] }], by: 80, measure: atRest((bubbles) => centreOf(bubbles).x) },
  "narrow.theme": {
    values: [{}, { selectedScale: 2 }],
    by: 30,
    config: withFirst(few, { selected: true }),
    measure: width,
  },
  "interaction.drag": { values: [false, true], by: 20, measure: dragged },
};
export const USUAL_CONFIG = few;

/** For options with no direction: two values must end in different arrangements. `then` holds options that change afterwards. */
const rearranges = (section, key, values, then) => async (picker) => {
  await picker.openByHand(crowd);
  const arrangements = [];
  for (const value of [...values, values[0]]) {
    const options = { ...crowd[section], [key]: value };
    await picker.set({ ...crowd, [section]: options });
    await picker.call("replay");
    if (then) await picker.set({ ...crowd, [section]: { ...options, ...then } });
    arrangements.push(await picker.bubbles());
  }
  expect(furthestMove(arrangements[0], arrangements[1])).toBeGreaterThan(5);
  expect(arrangements[2]).toEqual(arrangements[0]);
};

const namesTheButton = (key, presses) => async (picker) => {
  await picker.openByHand({ ...few, physics: { mode: "float" }, messages: { [key]: "Own words" } });
  await picker.turn(0.1);
  if (presses) await picker.element.getByRole("button").click();
  await picker.turn(0.1);
  await expect(picker.element.getByRole("button")).toHaveAccessibleName("Own words");
};

export const ARRANGEMENT_CASES = {
  "messages.pause": namesTheButton("pause", false),
  "messages.play": namesTheButton("play", true),
  "layout.seed": rearranges("layout", "seed", [1, 2]),
  // A packed crowd hardly slides as it enters, so it is pulled into a corner.
  "physics.friction": rearranges("physics", "friction", [0, 1], { center: [0, 0] }),
  async "layout.entrance"(picker) {
    const enter = async (entrance) => {
      await picker.openByHand({ ...few, layout: { ...few.layout, entrance } });
      await picker.turn(1 / 60);
      return [await picker.bubbles(), await picker.rest().then(picker.bubbles)];
    };
    const [streams] = await enter("sides");
    expect(outside(streams.filter(({ radius }) => radius > 0))).toEqual([]);
    expect(Math.min(...streams.map(({ x }) => Math.abs(x - MIDDLE.x)))).toBeGreaterThan(150);
    const [burst] = await enter("center");
    expect(Math.max(...burst.map((bubble) => distance(bubble, MIDDLE) + bubble.radius))).toBeLessThan(30);
    expect(furthestMove(...(await enter("none")))).toBe(0);
  },
};
