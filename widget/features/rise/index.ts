import type { Bubble } from "../../core/physics/bubble.ts";
import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";

/** Pixels per second at gravity 1 and the default damping, and as much again for each 100 pixels of diameter. */
const SPEED = 30;
/** The sway's speed as a share of that, and its pace in radians per second. */
const SWAY = 0.45;
const SWAY_PACE = 1.7;
/** Per second: with no damping at all, a bubble still has a top speed. */
const STEERING = 0.8;
/** One that is held back for these seconds melts away, in half a second more. */
const PATIENCE = 2;
/** Pixels of radius at which it has gone, and with which it comes back. */
const SPECK = 1.5;

const rises = ({ mode, rules }: Motion): boolean => mode === "rise" && rules.physics.gravity > 0;

/** Bubbles swell from the floor, sway up, and melt into the top, so that no edge of the box ever cuts one. */
export function rise(): MotionHooks {
  /** Seconds for which each has hardly risen. */
  const waits = new WeakMap<Bubble, { seconds: number }>();
  return {
    endless: rises,
    push(motion) {
      const { near, arena, rules, time, stepSeconds } = motion;
      const { gravity, damping } = rules.physics;
      const usual = SPEED * (1 + arena.diameter / 100) * gravity * (6 / (damping + 3));
      const floor = arena.reachY - arena.gap / 2;
      for (const bubble of rises(motion) && !motion.still ? near : []) {
        const { phase, targetRadius } = bubble;
        if (!bubble.body || bubble.driven) continue;
        const speed = (usual * bubble.pull * (0.65 + phase * 0.7)) / bubble.density ** 0.35;
        const sway = Math.sin(time * SWAY_PACE * (1.3 - phase * 0.6) + phase * 60) * SWAY;
        bubble.vx += (sway * speed * (damping + STEERING) - bubble.vx * STEERING) * stepSeconds;
        bubble.vy -= (speed * (damping + STEERING) + bubble.vy * STEERING) * stepSeconds;
        if (bubble.flying) continue;
        if (!waits.has(bubble)) waits.set(bubble, { seconds: 0 });
        const wait = waits.get(bubble) as { seconds: number };
        wait.seconds = bubble.vy > -speed / 4 || wait.seconds > PATIENCE ? wait.seconds + stepSeconds : 0;
        const next = bubble.y + bubble.vy * stepSeconds;
        const most = Math.min(floor + next - 1, floor - next, targetRadius * (1 + (PATIENCE - wait.seconds) * 2));
        if (most >= bubble.radius) continue;
        bubble.radiusSpeed = 0;
        bubble.radius = Math.max(most, SPECK);
        if (most >= SPECK || (next > 0 && wait.seconds < PATIENCE)) continue;
        wait.seconds = 0;
        bubble.x = (motion.random() * 2 - 1) * (arena.reachX - targetRadius);
        bubble.y = floor - SPECK;
        bubble.remember();
      }
    },
  };
}
