import { slownessOf } from "../../core/physics/entrance.ts";
import type { MotionHooks } from "../../core/physics/hooks.ts";
import { packBubbles } from "../../core/physics/pack.ts";

/** Factor on the share of the box that bubbles cover, which leaves air above the pile. */
const FILL = 0.8;
/** Pixels per second squared at gravity 1. */
const GRAVITY = 2200;
/** Diameters per step squared that the solver can hold up in a pile. */
const BEARABLE = 0.02;
/** Seconds between the first bubble's drop and the last one's: some for each bubble, up to a most. */
const POURING = 0.05;
const LONGEST_POURING = 2.2;
/** The share of the damping that a falling bubble feels, or the default would fall as if through water. */
const AIR = 0.4;
/** A bubble that has gained the speed of this many steps is in the air, and not just settling in the pile. */
const AIRBORNE = 3;

/** Bubbles drop in and pile up on the floor. */
export const fall = (): MotionHooks => ({
  beforeFit({ arena, rules }) {
    if (rules.physics.mode === "fall") arena.fill *= FILL;
  },
  centrePull: ({ mode }) => (mode === "fall" ? 0 : undefined),
  giveHomes({ mode, arena, centre, random }, waiting, placed, { opening }) {
    if (mode !== "fall") return;
    // Packing outward from far below fills the floor first. Latecomers drop from the top.
    packBubbles([...waiting], placed, arena, { x: centre.x, y: arena.width * (opening ? 1 : -1) }, random);
    waiting.clear();
  },
  start({ mode, arena, rules, centre, random }, { added, opening }) {
    const { entrance } = rules.layout;
    if (mode !== "fall" || !opening || entrance === "none") return;
    const { reachX, reachY } = arena;
    const toss = Math.sqrt(GRAVITY * rules.physics.gravity * reachY);
    // Those that will lie lowest go first.
    [...added]
      .sort((a, b) => b.homeY - a.homeY)
      .forEach((bubble, turn) => {
        const side = bubble.homeX < centre.x ? -1 : 1;
        const chance = random();
        const [x, y, vx, vy] = {
          // They pour in the middle, so friction decides how far the pile spreads.
          top: [bubble.homeX * 0.6, -reachY, (chance - 0.5) * toss * 0.4, 0],
          sides: [side * reachX, -reachY * (0.3 + chance / 2), (bubble.homeX - side * reachX) * 3, -toss * 0.3],
          bottom: [bubble.homeX / 2, reachY, bubble.homeX, -toss * (1.7 + chance / 2)],
          center: [
            centre.x + side,
            centre.y - reachY / 3 - chance,
            (bubble.homeX - centre.x) * 2.5,
            -toss * chance * 1.2,
          ],
        }[entrance];
        Object.assign(bubble, {
          x,
          y,
          vx,
          vy,
          flight: (-Math.min(POURING, LONGEST_POURING / added.size) * turn) / slownessOf(rules.physics),
        });
      });
  },
  push(motion) {
    const { mode, near, arena, rules, heat, stepSeconds } = motion;
    const { gravity, damping } = rules.physics;
    const most = (BEARABLE * arena.diameter) / stepSeconds ** 2;
    for (const bubble of mode === "fall" ? near : []) {
      if (bubble.flight < 0) continue;
      // Nothing steers it: it lands where it falls.
      if (bubble.entering && gravity) bubble.flight = Infinity;
      const pull = most * Math.tanh((GRAVITY * gravity * bubble.pull) / most) * stepSeconds;
      // Gravity must not fade while one is in the air.
      if (pull && Math.abs(bubble.vy) > pull * AIRBORNE) motion.linger();
      bubble.vy += pull * heat;
      const freed = 1 + damping * (1 - AIR) * heat * stepSeconds;
      bubble.vx *= freed;
      bubble.vy *= freed;
    }
  },
});
