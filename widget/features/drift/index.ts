import type { MotionHooks } from "../../core/physics/hooks.ts";
import { mix } from "../../core/physics/numbers.ts";

/** At drift 1: its push in diameters per second squared, and the share of the pull that stays to hold the crowd. */
const PUSH = 2.6;
const PULL = 0.12;
/** Radians per second at which the push turns: a few seconds to a lap, which reads as floating. */
const TURN = 1.3;

/** Pushes each bubble round a circle of its own. Its phase gives the start, the direction and the pace. */
export const drift = (): MotionHooks => ({
  endless: ({ rules }) => rules.physics.drift,
  centrePull: ({ rules, mode, still, heat }) =>
    mode === "gather" && !still ? mix(heat, PULL, rules.physics.drift) : undefined,
  push({ rules, arena, near, time, stepSeconds, still }) {
    const push = rules.physics.drift * arena.diameter * PUSH * stepSeconds;
    for (const bubble of push && !still ? near : []) {
      const { phase } = bubble;
      const angle = phase * 40 + time * (phase < 0.5 ? -1 - phase : 0.6 + phase) * TURN;
      bubble.vx += Math.cos(angle) * push;
      bubble.vy += Math.sin(angle) * push;
    }
  },
});
