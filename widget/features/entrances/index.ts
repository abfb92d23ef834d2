import { launch } from "../../core/physics/entrance.ts";
import type { MotionHooks } from "../../core/physics/hooks.ts";
import { length } from "../../core/physics/numbers.ts";

/** From the centre, a bubble starts this share of the way out to its home, and is thrown this many times as hard. */
const HEAD_START = 0.2;
const BURST = 2.2;
/** From the top or the bottom, it starts this share further from the middle line than its home. */
const FAN = 0.25;

/** The entrances from the top, the bottom and the centre. */
export const entrances = (): MotionHooks => ({
  start(motion, { added, opening }) {
    const { arena, centre, rules } = motion;
    const { entrance } = rules.layout;
    for (const bubble of opening && /top|bottom|center/.test(entrance) ? added : []) {
      const across = bubble.homeX - centre.x;
      const down = bubble.homeY - centre.y;
      if (entrance === "center") {
        // A strip fills its view, so its bubbles swell where they are, from the middle out.
        const share = arena.pans ? 1 : HEAD_START;
        // In a box the outer ones leave first, so that none has to pass another.
        const out = length(across / arena.width, down / arena.height) * 2;
        const lateness = arena.pans ? out : Math.max(1 - out, 0) / 2;
        launch(motion, bubble, centre.x + across * share, centre.y + down * share, lateness);
        bubble.vx *= BURST;
        bubble.vy *= BURST;
        bubble.radiusSpeed = 0;
      } else {
        const side = entrance === "top" ? -1 : 1;
        const lateness = 0.5 + (side * bubble.homeY) / arena.height;
        launch(motion, bubble, bubble.homeX + (arena.pans ? 0 : across * FAN), side * arena.reachY, lateness);
      }
    }
  },
});
