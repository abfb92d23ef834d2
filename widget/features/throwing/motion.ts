import type { Bubble, Point } from "../../core/physics/bubble.ts";
import type { MotionHooks } from "../../core/physics/hooks.ts";
import { clamp, length, mix } from "../../core/physics/numbers.ts";

/** The share of the way to the pointer that a bubble of density 1 goes in a step. A heavy one trails. */
const GRIP = 0.5;
/** A throw has the pointer's velocity over about these seconds, since a hand slows just before it lets go. */
const MEMORY = 0.05;

/** A drag that starts on a bubble that `canThrow` picks it up, and letting go throws it. Another one `stirs` the crowd, or does nothing. */
export function throwMotion(canThrow: (bubble: Bubble) => unknown, stirs: () => unknown): MotionHooks {
  let held: { bubble: Bubble; offset: Point; at: Point; vx: number; vy: number } | undefined;
  /** A drag that began on nothing stays the crowd's. */
  let missed = false;
  return {
    grab(motion, at) {
      const before = held;
      if (!at) {
        const share = Math.min(1 / Math.sqrt(held?.bubble.density ?? 1), 1.5);
        if (held) Object.assign(held.bubble, { vx: held.vx * share, vy: held.vy * share });
        held = undefined;
        missed = false;
      } else if (held) held.at = at;
      else if (!missed) {
        const bubble = motion.near.find(
          (each) => length(each.x - at.x, each.y - at.y) <= each.radius && canThrow(each),
        );
        held = bubble && { bubble, offset: { x: bubble.x - at.x, y: bubble.y - at.y }, at, vx: 0, vy: 0 };
        missed = !held;
      }
      if (held) motion.disturb();
      return before ?? held ?? !stirs();
    },
    push(motion) {
      if (!held) return;
      const { arena, stepSeconds } = motion;
      const { bubble, offset, at } = held;
      const maxX = arena.reachX - bubble.spacing(arena.gap);
      const maxY = arena.reachY - bubble.spacing(arena.gap);
      const rate = Math.min(GRIP / Math.sqrt(bubble.density), 1) / stepSeconds;
      bubble.flight = Infinity;
      bubble.driven = {
        x: (clamp(at.x + offset.x, -maxX, maxX) - bubble.x) * rate,
        y: (clamp(at.y + offset.y, -maxY, maxY) - bubble.y) * rate,
      };
      held.vx = mix(held.vx, bubble.driven.x, stepSeconds / MEMORY);
      held.vy = mix(held.vy, bubble.driven.y, stepSeconds / MEMORY);
      motion.disturb();
    },
  };
}
