import type { Bubble } from "../../core/physics/bubble.ts";
import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";
import { length } from "../../core/physics/numbers.ts";

/** Pixels per second at gravity 1 and the default damping, and as much again for each 100 pixels of diameter. */
const SPEED = 19;
/** Radians per second by which a course bends at most, first one way and then the other. */
const BENDING = 0.45;
/** Per second: with no damping at all, a bubble still takes up its course. */
const STEERING = 0.8;
/** It steers harder by 1 for each of these pixels per second, or bouncy bubbles would whip each other up. */
const TAMING = 200;
/** Pixels per second. A slighter touch does not turn a bubble. */
const TOUCH = 3;

const floats = ({ mode, rules }: Motion): boolean => mode === "float" && rules.physics.gravity > 0;

/** Each bubble cruises on a bending course of its own, and turns away from what it touches. */
export function float(): MotionHooks {
  const courses = new WeakMap<Bubble, { angle: number }>();
  return {
    endless: floats,
    push(motion) {
      const { near, arena, rules, time, stepSeconds } = motion;
      const { gravity, damping, restitution } = rules.physics;
      const usual = SPEED * (1 + arena.diameter / 100) * gravity * (6 / (damping + 3));
      for (const bubble of floats(motion) && !motion.still ? near : []) {
        const { phase, bumpX, bumpY } = bubble;
        if (!courses.has(bubble)) courses.set(bubble, { angle: phase * 100 });
        const course = courses.get(bubble) as { angle: number };
        const speed = (usual * bubble.pull * (0.7 + phase * 0.6)) / bubble.density ** 0.25;
        course.angle += Math.sin(time * (0.3 + phase * 0.4) + phase * 60) * BENDING * stepSeconds;
        if (bubble.flight < 0) continue;
        if (bumpX * Math.cos(course.angle) + bumpY * Math.sin(course.angle) < -Math.min(TOUCH, speed / 50)) {
          course.angle = 2 * Math.atan2(bumpY, bumpX) + Math.PI - course.angle;
          // The solver lets nothing this slow rebound.
          const rebound = Math.min(speed, bubble.radius) * restitution * 2;
          bubble.vx += Math.cos(course.angle) * rebound;
          bubble.vy += Math.sin(course.angle) * rebound;
        }
        const steering = STEERING + length(bubble.vx, bubble.vy) / TAMING;
        bubble.vx += (Math.cos(course.angle) * speed * (damping + steering) - bubble.vx * steering) * stepSeconds;
        bubble.vy += (Math.sin(course.angle) * speed * (damping + steering) - bubble.vy * steering) * stepSeconds;
      }
    },
  };
}
