import { resolveSettings } from "../../../schema/defaults.ts";
import { Bubble } from "../../../widget/core/physics/bubble.ts";
import { Simulation } from "../../../widget/core/physics/simulation.ts";

/** A simulation of bubbles with these traits, and the means to step and measure it. */
export function crowd(traits, box, options = {}) {
  const rules = resolveSettings({ items: [], ...options }, false);
  const bubbles = traits.map((trait) => Object.assign(new Bubble(), trait));
  const simulation = new Simulation(rules);
  simulation.update(bubbles, rules, box);
  return {
    simulation,
    bubbles,
    update: (next = {}) => simulation.update(next.bubbles ?? simulation.bubbles, rules, next.box ?? box),
    run(seconds) {
      for (let time = 0; time < seconds; time += simulation.stepSeconds) simulation.step();
    },
    /** Returns the simulated seconds that it took. */
    settle() {
      let seconds = 0;
      for (; !simulation.settled; seconds += simulation.stepSeconds) simulation.step();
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
