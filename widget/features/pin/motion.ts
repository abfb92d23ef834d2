import type { Bubble, Point } from "../../core/physics/bubble.ts";
import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";
import { clamp } from "../../core/physics/numbers.ts";

/** The share of the way to a new pin that a bubble goes in a step. */
const GLIDE = 0.3;

/** Places in fractions of the box. */
export type Pins = Map<Bubble, readonly [number, number]>;

/** Keeps bubbles on their pins, which may change before each update. A strip has no such places. */
export function pinMotion(pins: Pins): MotionHooks {
  let before = "";
  const placeOf = ({ arena }: Motion, bubble: Bubble, pin: readonly [number, number]): Point => {
    const { x, y } = arena.pointAt(pin);
    const maxX = arena.reachX - bubble.spacing(arena.gap);
    const maxY = arena.reachY - bubble.spacing(arena.gap);
    return { x: clamp(x, -maxX, maxX), y: clamp(y, -maxY, maxY) };
  };
  return {
    beforeFit(motion) {
      const now = `${[...pins.values()]}`;
      if (now !== before) motion.disturb();
      before = now;
    },
    giveHomes(motion, waiting, placed) {
      for (const [bubble, pin] of pins) {
        bubble.home = placeOf(motion, bubble, pin);
        if (waiting.delete(bubble)) placed.push(bubble);
      }
    },
    // It makes no journey, and swells where it is.
    start({ arena }, { added }) {
      for (const bubble of arena.pans ? [] : pins.keys()) if (added.has(bubble)) Object.assign(bubble, bubble.home);
    },
    push(motion) {
      for (const [bubble, pin] of motion.arena.pans ? [] : pins) {
        const { x, y } = placeOf(motion, bubble, pin);
        const rate = GLIDE / motion.stepSeconds;
        bubble.driven = { x: (x - bubble.x) * rate, y: (y - bubble.y) * rate };
      }
    },
  };
}
