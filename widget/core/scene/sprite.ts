import type { Look } from "../look/look.ts";
import type { Choice } from "../model/choices.ts";
import { Bubble } from "../physics/bubble.ts";
import { clamp, mix, ZERO } from "../physics/numbers.ts";
import type { Label } from "./label.ts";

/** Seconds. */
export const FADE_TIME = 0.28;
const HOVER_TIME = 0.12;
const SHAKE_TIME = 0.45;
const EXIT_TIME = 0.26;
const POP_TIME = 0.42;
/** Half of a press shows in its first frame. */
const PRESS_TIME = 0.035;
const RELEASE_TIME = 0.14;
/** Shares of the radius that a press takes and that a choice overshoots by. The latter stops at these pixels. */
const PRESS_DEPTH = 0.05;
const POP_HEIGHT = 0.08;
const HIGHEST_POP = 4;

export const approach = (value: number, on: boolean, step: number): number => clamp(value + (on ? step : -step), 0, 1);

/** One bubble as it is painted. Lengths are CSS pixels from the top left of the box. */
export class Sprite {
  bubble = new Bubble();
  choice: Choice;
  look: Look;
  /** 1 while it is chosen, and 2 on the second of two levels. */
  level = 0;
  /** It does not answer to a person, and usually shows that by being dimmed. */
  disabled = false;
  dimmed = false;
  label: Label | undefined;
  /** Counts the changes that features have made to how it is painted. */
  edition = 0;

  x = ZERO;
  y = ZERO;
  radius = ZERO;
  opacity = 1;
  /** These run from 0 to 1 as their looks fade in. */
  selection = 0;
  hover = 0;
  press = 0;
  /** These run from 1 to 0, after a blocked choice and after one that was made. */
  shake = 0;
  pop = 0;
  /** It is flattened along this vector, by the share of its diameter that is the vector's length. Zero at rest. */
  squishX = 0;
  squishY = 0;
  /** Runs from 0 to 1 on the way out. */
  exit = 0;

  constructor(choice: Choice, look: Look) {
    this.choice = choice;
    this.look = look;
  }

  get chosen(): boolean {
    return this.level > 0;
  }

  /** Factor on the diameter. Each level adds as much. */
  get growth(): number {
    return 1 + (this.look.selectedScale - 1) * this.level;
  }

  /** Pixels that hovering adds to the radius. The label does not follow, so it stays sharp. */
  get swell(): number {
    return this.hover * 1.5;
  }

  /** Advances the fades, and puts their effects on top of the place. Returns whether any is still running. */
  fade(seconds: number, hovered: boolean, pressed: boolean): boolean {
    const { selection, hover, press, shake, pop } = this;
    this.selection = approach(selection, this.chosen, seconds / FADE_TIME);
    this.hover = approach(hover, hovered && !this.disabled, seconds / HOVER_TIME);
    this.shake = approach(shake, false, seconds / SHAKE_TIME);
    this.press = approach(press, pressed && !this.disabled, seconds / (pressed ? PRESS_TIME : RELEASE_TIME));
    this.pop = approach(pop, false, seconds / POP_TIME);
    this.opacity = this.dimmed ? 0.42 : 1;
    if (shake) this.x += Math.sin(this.shake * 22) * this.shake * Math.min(this.radius * 0.2, 9);
    if (pop) this.radius += Math.sin(this.pop * Math.PI) ** 2 * Math.min(this.radius * POP_HEIGHT, HIGHEST_POP);
    this.radius += this.swell - this.radius * this.press * PRESS_DEPTH;
    return selection !== this.selection || hover !== this.hover || press !== this.press || shake + pop > 0;
  }

  /** Nobody sees a fade outside the box. */
  skipFades(): void {
    this.selection = +this.chosen;
    this.hover = this.press = this.shake = this.pop = 0;
  }

  /** Folds into another bubble, or else pops. Returns whether anything is left to see. */
  leave(seconds: number, into: Sprite | undefined): boolean {
    const step = Math.min(seconds / EXIT_TIME, 1);
    const share = step / Math.max(1 - this.exit, step);
    this.exit += step;
    if (into) {
      this.x = mix(this.x, into.x, share);
      this.y = mix(this.y, into.y, share);
      this.radius *= 1 - share;
    } else {
      this.radius *= 1 + step * 0.3;
      this.opacity *= 1 - share;
    }
    return this.exit < 1;
  }
}
