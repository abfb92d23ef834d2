import { type Bubble, ORIGIN, type Point } from "../../core/physics/bubble.ts";
import type { MotionHooks } from "../../core/physics/hooks.ts";
import { length } from "../../core/physics/numbers.ts";

/** At full strength and density 1, in diameters per second squared. Drawing needs less, or it would crush. */
const PUSH = 60;
const DRAW = 26;
/** Pixels from a bubble's rim, on top of its diameter, at which it feels a push. Drawing reaches further. */
const REACH = 70;
const DRAW_REACH = 3.5;

/** `hoverOf` gives a hovering pointer's place in the arena, and `canCatch` whether a bubble does anything when tapped. */
export const pointerMotion = (
  hoverOf: () => Point | undefined,
  canCatch: (bubble: Bubble) => unknown,
): MotionHooks => ({
  // The centre gives up as much of its hold on the crowd as a drawing pointer takes.
  centrePull: ({ rules: { physics }, mode, heat, still }) =>
    physics.pointer > 0 && mode === "gather" && !still && hoverOf() ? heat * (1 - physics.pointer) ** 2 : undefined,
  push(motion) {
    const { near, arena, rules, heat, stepSeconds, still } = motion;
    const { pointer } = rules.physics;
    const at = pointer && !still && hoverOf();
    if (!at) return;
    const rimDistance = ({ x, y, radius }: Bubble): number => length(x - at.x, y - at.y) - radius;
    // The nearest is the one that a person is reaching for.
    const nearest = near.reduce(
      (best, each) => (rimDistance(each) < rimDistance(best) ? each : best),
      near[0] as Bubble,
    );
    const reach = (REACH + arena.diameter) * (pointer > 0 ? DRAW_REACH : 1);
    const strength =
      pointer * (pointer > 0 ? DRAW : PUSH) * (motion.endless ? 0.5 : heat) * arena.diameter * stepSeconds;
    for (const bubble of near) {
      const distance = rimDistance(bubble);
      if (distance > reach || !bubble.body) continue;
      if (bubble === nearest && canCatch(bubble)) {
        if (distance < 0) bubble.driven ??= ORIGIN;
        if (distance < 0 || pointer < 0) continue;
      }
      const nearness = 1 - Math.max(distance, 0) / reach;
      // Drawing fades out under the pointer, where a bubble would shiver.
      const push =
        (strength * nearness ** 2) / bubble.density ** 0.7 / (distance + bubble.radius * (pointer > 0 ? 2 : 1) + 1);
      bubble.vx += (at.x - bubble.x) * push;
      bubble.vy += (at.y - bubble.y) * push;
    }
  },
});
