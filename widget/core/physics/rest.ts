import type { Bubble } from "./bubble.ts";
import { clamp, length } from "./numbers.ts";

/** A pulled crowd never stops by itself, so after each disturbance the pull holds, and then fades, for these seconds. */
const HOLD_TIME = 0.8;
const COOL_TIME = 0.9;
/** Pixels per second below which nothing is seen to move, and the seconds for which that must last. */
const STILL_SPEED = 3;
const STILL_TIME = 0.09;
/** The last creep of a tight crowd is not worth waiting for: that speed grows by this factor for each second overdue. */
const IMPATIENCE = 20;
/** Seconds after which it gives up on a box that nothing can fit, such as one thinner than the gap. */
const LONGEST_UNREST = 5;

/** Keeps the time since the last disturbance, and judges when a crowd has stopped. */
export class Rest {
  /** True once the last disturbance has died away. Drift goes on regardless. */
  reached = true;
  #calm = 0;
  #stillTime = 0;

  /** Runs from 0 to 1 as the pull fades. */
  get cooled(): number {
    return clamp((this.#calm - HOLD_TIME) / COOL_TIME, 0, 1);
  }

  get still(): boolean {
    return this.#stillTime >= STILL_TIME;
  }

  get hopeless(): boolean {
    return this.#calm > LONGEST_UNREST;
  }

  /** The pull holds for `longer` seconds more than usual. */
  disturb(longer = 0): void {
    this.reached = false;
    this.#calm = Math.min(this.#calm, -longer);
    this.#stillTime = 0;
  }

  reach(): void {
    this.reached = true;
    this.#calm = Math.max(this.#calm, HOLD_TIME + COOL_TIME);
  }

  /** Takes in a step. A crowd that is `busy` is not still however slow, and one that `drifts` is still once cool. */
  watch(bubbles: readonly Bubble[], seconds: number, busy: boolean, drifts: boolean): void {
    this.#calm += seconds;
    const overdue = Math.max(this.#calm - HOLD_TIME - COOL_TIME, 0);
    const limit = drifts && overdue ? Infinity : STILL_SPEED * seconds * (1 + overdue * IMPATIENCE) ** 1.3;
    const still = !busy && bubbles.every(({ x, y, lastX, lastY }) => length(x - lastX, y - lastY) < limit);
    this.#stillTime = still ? this.#stillTime + seconds : 0;
  }
}
