import type { Feature } from "../../core/feature.ts";
import { length, mix } from "../../core/physics/numbers.ts";
import type { Scene } from "../../core/scene/scene.ts";

/** At `squish` 1: the share of the diameter by which a press flattens, and the most that anything does. */
const PRESS_SQUISH = 0.14;
const MOST_SQUISH = 0.2;
/** A bump of this many radii per second would flatten it entirely. */
const BUMP_SPEED = 14;
/** Per second: it gives at once, and is slower to fill out. Less than `ROUND` cannot be seen. */
const GIVE_RATE = 40;
const RECOVERY_RATE = 12;
const ROUND = 0.004;

/** Bubbles give way to a press, and to their neighbours. That changes only what is painted. */
export function squish(): Feature {
  let scene: Scene | undefined;
  let isChanging = false;
  return {
    arrange(given) {
      scene = given;
    },
    // It reports the change in `paint`, since a change that `fade` reports has the bubble styled anew.
    fade(sprite, seconds) {
      const { bubble, squishX, squishY } = sprite;
      const rules = scene?.motion?.rules;
      const softness = rules && !rules.still ? rules.physics.squish : 0;
      const perSpeed = scene?.still ? 0 : 1 / (bubble.targetRadius * BUMP_SPEED);
      const x = bubble.bumpX * perSpeed;
      const y = bubble.bumpY * perSpeed + sprite.press * PRESS_SQUISH;
      const depth = length(x, y);
      // Opposite pushes flatten it alike, so they must not cancel.
      const scale = softness * Math.min(MOST_SQUISH / depth, 1) * (x * squishX + y * squishY < 0 ? -1 : 1);
      const rate = depth * softness > length(squishX, squishY) ? GIVE_RATE : RECOVERY_RATE;
      const share = length(x * scale - squishX, y * scale - squishY) < ROUND ? 0 : Math.exp(-rate * seconds);
      sprite.squishX = mix(x * scale, squishX, share) || 0;
      sprite.squishY = mix(y * scale, squishY, share) || 0;
      isChanging ||= share > 0 && !scene?.endless;
    },
    paint() {
      const wasChanging = isChanging;
      isChanging = false;
      return wasChanging;
    },
  };
}
