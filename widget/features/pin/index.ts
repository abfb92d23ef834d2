import type { Feature } from "../../core/feature.ts";
import { type Pins, pinMotion } from "./motion.ts";

/** An item with `pin` stays at that place, and the others go round it. */
export function pin(): Feature {
  const pins: Pins = new Map();
  return {
    ...pinMotion(pins),
    arrange({ sprites }) {
      pins.clear();
      for (const { bubble, choice } of sprites.values()) if (choice.item.pin) pins.set(bubble, choice.item.pin);
    },
  };
}
