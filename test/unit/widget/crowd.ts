import { resolveSettings } from "../../../schema/defaults.ts";
import { Bubble } from "../../../widget/core/physics/bubble.ts";
import { Simulation } from "../../../widget/core/physics/simulation.ts";
import { avoidMotion } from "../../../widget/features/avoid/motion.ts";
import { drift } from "../../../widget/features/drift/index.ts";
import { entrances } from "../../../widget/features/entrances/index.ts";
import { fall } from "../../../widget/features/fall/index.ts";
import { float } from "../../../widget/features/float/index.ts";
import { pinMotion } from "../../../widget/features/pin/motion.ts";
import { pointerMotion } from "../../../widget/features/pointer/motion.ts";
import { rise } from "../../../widget/features/rise/index.ts";
import { scatter } from "../../../widget/features/scatter/index.ts";
import { stagger } from "../../../widget/features/stagger/index.ts";
import { throwMotion } from "../../../widget/features/throwing/motion.ts";
import { familyMotion } from "../../../widget/features/trees/motion.ts";

/** The motion of every feature. `page` has what the page would tell them: `obstacles`, `hover` and `paused`. */
export const allMotion = (page = {}, pins = new Map()) => [
  pinMotion(pins),
  avoidMotion(() => page.obstacles ?? []),
  familyMotion(),
  entrances(),
  drift(),
  scatter(),
  float(),
  rise(),
  fall(),
  stagger(),
  pointerMotion(
    () => page.hover,
    ({ choosable }) => choosable,
  ),
  throwMotion(
    () => page.throws,
    () => true,
  ),
  { pauses: () => page.paused },
];

/** A simulation of bubbles with these traits, and the means to step and measure it. */
export function crowd(traits, box, options = {}, page = {}) {
  const rules = { ...resolveSettings({ items: [], ...options }, false), still: options.still };
  const bubbles = traits.map((trait) => Object.assign(new Bubble(), trait));
  const pins = new Map(bubbles.filter(({ pin }) => pin).map((bubble) => [bubble, bubble.pin]));
  const simulation = new Simulation(rules, allMotion(page, pins));
  simulation.update(bubbles, rules, box);
  return {
    simulation,
    bubbles,
    update: (next = {}) => simulation.update(next.bubbles ?? simulation.bubbles, rules, next.box ?? box),
    run(seconds, onStep = () => {}) {
      for (let time = 0; time < seconds; time += simulation.stepSeconds) {
        simulation.step();
        onStep();
      }
    },
    /** Returns the simulated seconds that it took. */
    settle(onStep = () => {}) {
      let seconds = 0;
      for (; !simulation.settled; seconds += simulation.stepSeconds) {
        simulation.step();
        onStep();
      }
      return seconds;
    },
  };
}

export const plain = (count) => Array.from({ length: count }, () => ({}));

export function worstOverlap(bubbles) {
  let worst = 0;
  bubbles.forEach((a, index) => {
    for (const b of bubbles.slice(index + 1)) {
      const depth = a.radius + b.radius - Math.hypot(a.x - b.x, a.y - b.y);
      worst = Math.max(worst, depth / Math.min(a.radius, b.radius));
    }
  });
  return worst;
}

export const outside = ({ bubbles, arena }) =>
  bubbles.filter(
    ({ x, y, radius }) =>
      !((arena.pans || Math.abs(x) + radius <= arena.width / 2) && Math.abs(y) + radius <= arena.height / 2),
  );
