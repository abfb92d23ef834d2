import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";
import { length, mix } from "../../core/physics/numbers.ts";

/** Pixels per second at gravity 1 and the default damping, and as much again for each 100 pixels of diameter. */
const SPEED = 19;
/** Each bubble leans toward a bearing of its own by up to these radians, and so crosses the box. */
const LEANING = 0.3;
/** Radians per second at which that bearing turns, at most. */
const TURNING = 0.2;
/** Per second: with no damping at all, a bubble still has a top speed. */
const STEERING = 0.8;
/** It brakes harder by 1 for each of these pixels per second, or bouncy bubbles would whip each other up. */
const TAMING = 200;

const floats = ({ mode, rules }: Motion): boolean => mode === "float" && rules.physics.gravity > 0;

/** Each bubble drives on the way that it is going, so whatever nudges it gives it a new course. */
export const float = (): MotionHooks => ({
  endless: floats,
  push(motion) {
    const { near, arena, rules, time, stepSeconds } = motion;
    const { gravity, damping, restitution } = rules.physics;
    const usual = SPEED * (1 + arena.diameter / 100) * gravity * (6 / (damping + 3));
    for (const bubble of floats(motion) && !motion.still ? near : []) {
      const { phase, vx, vy, bumpX, bumpY } = bubble;
      if (bubble.flying) continue;
      const speed = (usual * bubble.pull * (0.7 + phase * 0.6)) / bubble.density ** 0.25;
      const going = Math.atan2(vy, vx);
      const course = going + Math.sin(phase * 60 + time * mix(TURNING / 2, TURNING, phase) - going) * LEANING;
      const steering = STEERING + length(vx, vy) / TAMING;
      // The solver lets nothing this slow rebound.
      const rebound = length(bumpX, bumpY) < bubble.radius * 2 ? restitution : 0;
      bubble.vx += (Math.cos(course) * speed * (damping + steering) - vx * steering) * stepSeconds + bumpX * rebound;
      bubble.vy += (Math.sin(course) * speed * (damping + steering) - vy * steering) * stepSeconds + bumpY * rebound;
    }
  },
});
