import type { Bubble } from "./bubble.ts";
import { clamp, length } from "./numbers.ts";

/** A pulled crowd never stops by itself, so after each disturbance the pull holds, and then fades, for these seconds. */
export const HOLD_TIME = 0.8;
const COOL_TIME = 0.9;
/** It holds longer while a bubble moves at these pixels per second, but for no more than these seconds in all. */
const LIVELY_SPEED = 45;
const LONGEST_SWING = 4.5;
const TIRING_FROM = 1.5;
const TIRING = 1.5;
const COOL_DAMPING = 12;
/** Pixels per second below which nothing is seen to move, and the seconds for which that must last. */
const STILL_SPEED = 3;
const STILL_TIME = 0.09;
/** The last creep of a tight crowd is not worth waiting for: that speed grows by this factor for each second overdue. */
const IMPATIENCE = 20;
/** Seconds after which it gives up on a box that nothing can fit, such as one thinner than the gap. */
const LONGEST_UNREST = 5;

/** Keeps the time since the last disturbance, and judges when a crowd has stopped. */
export class Rest {
  /** True once the last disturbance has died away. Endless motion goes on regardless. */
  reached = true;
  /** Seconds since the last disturbance, and the same without those for which the pull held longer. */
  #age = 0;
  #calm = 0;
  #stillTime = 0;

  /** Runs from 0 to 1 as the pull fades. */
  get cooled(): number {
    return clamp((this.#calm - HOLD_TIME) / COOL_TIME, 0, 1);
  }

  /** Per second, on top of the config's: it tires a long swing, and lets motion die away as the pull fades. */
  get damping(): number {
    return Math.max(this.#age - TIRING_FROM, 0) * TIRING + this.cooled ** 2 * COOL_DAMPING;
  }

  get still(): boolean {
    return this.#stillTime >= STILL_TIME;
  }

  get hopeless(): boolean {
    return this.#calm > LONGEST_UNREST;
  }

  disturb(): void {
    this.reached = false;
    this.#age = this.#calm = this.#stillTime = 0;
  }

  linger(): void {
    if (this.#age < LONGEST_SWING) this.#calm = Math.min(this.#calm, HOLD_TIME);
  }

  reach(): void {
    this.reached = true;
    this.#calm = Math.max(this.#calm, HOLD_TIME + COOL_TIME);
  }

  /**
   * Takes in a step. A lively crowd keeps its pull for up to `swing` seconds. One that is `busy` is not still however
   * slow, and an `endless` one is still once cool.
   */
  watch(bubbles: readonly Bubble[], seconds: number, swing: number, busy: boolean, endless: boolean): void {
    let fastest = 0;
    for (const { x, y, lastX, lastY } of bubbles) fastest = Math.max(fastest, length(x - lastX, y - lastY) / seconds);
    this.#age += seconds;
    this.#calm += seconds;
    if (fastest > LIVELY_SPEED && this.#age < swing && !endless) this.linger();
    const overdue = Math.max(this.#calm - HOLD_TIME - COOL_TIME, 0);
    const limit = endless && overdue ? Infinity : STILL_SPEED * (1 + overdue * IMPATIENCE) ** 1.3;
    this.#stillTime = !busy && fastest < limit ? this.#stillTime + seconds : 0;
  }
}
