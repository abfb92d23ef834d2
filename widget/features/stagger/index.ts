import { slownessOf } from "../../core/physics/entrance.ts";
import type { MotionHooks } from "../../core/physics/hooks.ts";

/** Spreads the starts evenly over `layout.stagger`, in the order that the entrance gave them. */
export const stagger = (): MotionHooks => ({
  // The first to come wait at their homes, or they would take the places of the last.
  centrePull: ({ near }) => (near.some(({ flight }) => flight < 0) ? 0 : undefined),
  start({ rules, arena }, { added, opening }) {
    const { stagger } = rules.layout;
    if (stagger === null || !opening) return;
    // Nobody should wait for the part of a strip that is out of view.
    const seen = [...added].filter(
      (bubble) => bubble.entering && Math.abs(bubble.homeX) - bubble.targetRadius < arena.width / 2,
    );
    seen
      .sort((a, b) => b.flight - a.flight)
      .forEach((bubble, turn) => {
        bubble.flight = (-stagger * turn) / (seen.length - 1 || 1) / slownessOf(rules.physics);
      });
  },
});
