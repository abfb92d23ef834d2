import type { Arena } from "../physics/arena.ts";
import type { Bubble } from "../physics/bubble.ts";
import { EDGE } from "../physics/fit.ts";
import { clamp } from "../physics/numbers.ts";

export { PAN_BAR } from "../physics/arena.ts";

/** Pixels between a revealed bubble and the edge of the box. */
const REVEAL_MARGIN = 14;
/** Per second: a glide is nine tenths done in a quarter of a second. It ends within these pixels of its target. */
const GLIDE_RATE = 9;
const ARRIVED = 0.3;
/** Pixels per second. A target that moves slower carries the view along, or a glide after a drifting crowd would never end. */
const CREEP = 300;

/** Which part of an arena that is wider than its box is in view. */
export class Pan {
  /** The place in the arena that is at the middle of the box. */
  at = 0;
  moving = false;
  /** A pointer is dragging it. */
  held = false;
  /** The share of the list's length that lies left of the view, and the share that is in it. */
  start = 0;
  share = 1;
  /** Pixels at the foot of the box that bubbles leave free for the bar: `PAN_BAR`, or fewer in a low box. */
  room = 0;
  /** It stays in view until the person pans. */
  followed: Bubble | undefined;
  /** The last child of that bubble. The view goes as far toward it as it can. */
  lastChild: Bubble | undefined;
  /** Where the person left the view. It goes back there once following allows, as when a family folds. */
  #wanted = 0;
  #target = 0;
  #low = 0;
  #high = 0;

  get possible(): boolean {
    return this.#high - this.#low > 1;
  }

  get moreLeft(): boolean {
    return this.#target > this.#low + EDGE;
  }

  get moreRight(): boolean {
    return this.#target < this.#high - EDGE;
  }

  /** Moves the view at once, or with `glide` over the next frames. */
  by(distance: number, glide: boolean): void {
    this.follow(undefined);
    this.#wanted = this.#target = clamp((glide ? this.#target : this.at) + distance, this.#low, this.#high);
    if (!glide) this.at = this.#target;
  }

  /** Glides the middle of the view to this share of the list's length, from its left end. */
  to(share: number): void {
    const place = this.#low + ((share - this.share / 2) * (this.#high - this.#low)) / (1 - this.share);
    if (this.possible) this.by(place - this.#target, true);
  }

  /** Forgets the list, so that the view goes to the start of the next one. */
  rewind(): void {
    this.follow(undefined);
    this.#low = this.#high;
  }

  follow(bubble: Bubble | undefined): void {
    if (bubble === this.followed) return;
    this.followed = bubble;
    this.lastChild = undefined;
    this.#wanted = this.#target;
  }

  /** Takes a new name for the same place, when the arena's origin has moved. */
  moveOrigin(at: number): void {
    if (at !== this.at) this.#wanted = this.#target = this.at = at;
  }

  forget(bubble: Bubble): void {
    if (bubble === this.followed) this.follow(undefined);
  }

  advance(seconds: number, bubbles: readonly Bubble[], { pans, way, bar, width: boxWidth }: Arena): void {
    this.room = bar;
    const startLimit = (): number => (way < 0 ? this.#high : this.#low);
    const atStart = this.possible ? (this.#wanted - startLimit()) * way < EDGE && !this.held : !this.followed;
    // The limits follow the bubbles, so that neither end is empty.
    let left = Infinity;
    let right = -Infinity;
    for (const bubble of pans ? bubbles : []) {
      const x = bubble.placeX;
      left = Math.min(left, x - bubble.targetRadius - EDGE);
      right = Math.max(right, x + bubble.targetRadius + EDGE);
    }
    const middle = (left + right) / 2 || 0;
    this.#low = Math.min(left + boxWidth / 2, middle);
    this.#high = Math.max(right - boxWidth / 2, middle);
    const before = this.#target;
    // A view at the start stays there, though growth pushes the first bubbles back.
    this.#target = this.#wanted = atStart ? startLimit() : clamp(this.#wanted, this.#low, this.#high);
    for (const bubble of [this.lastChild, this.followed]) {
      if (!bubble) continue;
      const { placeX: x, targetRadius } = bubble;
      // The first children may stand a little behind their parent.
      const behind = this.lastChild && bubble === this.followed ? targetRadius : 0;
      const leeway = Math.max(boxWidth / 2 - targetRadius - REVEAL_MARGIN - behind, 0);
      this.#target = clamp(this.#target, x - leeway, x + leeway);
    }
    this.#target = clamp(this.#target, this.#low, this.#high);
    if (Math.abs(this.#target - before) < CREEP * seconds) this.at += this.#target - before;
    const missing = (this.#target - this.at) * Math.exp(-GLIDE_RATE * seconds);
    this.moving = this.held || Math.abs(missing) > ARRIVED;
    this.at = this.#target - (this.moving ? missing : 0);
    const whole = this.#high - this.#low + boxWidth;
    this.share = boxWidth / whole;
    this.start = clamp((this.at - this.#low) / whole, 0, 1 - this.share);
  }
}
