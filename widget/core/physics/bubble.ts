import type { Body } from "planck";
import { ZERO } from "./numbers.ts";
import type { Demand } from "./proportions.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  width: number;
  height: number;
}

/** Seconds for which a bubble is steered to its home, before gravity has it alone. A slow entrance stretches them. */
export const FLIGHT_TIME = 0.85;
/** A share of the radius that takes up the solver's slack, so that painted circles do not overlap even with no gap. */
const SKIN = 0.012;

export const ORIGIN: Point = { x: 0, y: 0 };

/** One simulated bubble. Lengths are CSS pixels from the middle of the arena. */
export class Bubble implements Demand {
  size = 1;
  sized = false;
  need = ZERO;
  growth = 1;
  density = 1;
  /** Factor on gravity. */
  pull = 1;
  /** The bubble that this one buds from and stays near. */
  parent: Bubble | undefined;
  /** Its velocity in this step, whatever pushes it. Its neighbours give way entirely. */
  driven: Point | undefined;

  x = ZERO;
  y = ZERO;
  vx = ZERO;
  vy = ZERO;
  /** The velocity that neighbours and walls added in the last step. */
  bumpX = ZERO;
  bumpY = ZERO;
  radius = ZERO;
  radiusSpeed = ZERO;
  targetRadius = ZERO;
  /** The diameter that it has while not chosen. */
  restingDiameter = ZERO;
  /** The state one step ago, for frames that fall between steps. */
  lastX = ZERO;
  lastY = ZERO;
  lastRadius = ZERO;

  /** Where a flight steers it. */
  homeX = ZERO;
  homeY = ZERO;
  /** Seconds since its flight began; negative while it waits its turn. */
  flight = Infinity;
  /** Its flight is its entrance, which runs by the config's physics. Any other flight answers a person, and is brisk. */
  entering = false;
  /** From 0 to 1. Sets it apart from its neighbours. */
  phase = ZERO;
  /** Absent until it has flown into the arena, and while it is far from the view. */
  body: Body | undefined;

  /** It follows the radius, not the area, which keeps mass ratios within what the solver can stack. */
  get mass(): number {
    return this.density * this.targetRadius;
  }

  get flying(): boolean {
    return this.flight < FLIGHT_TIME;
  }

  /** Where it is, or where it is flying to. */
  get placeX(): number {
    return this.flying ? this.homeX : this.x;
  }

  get placeY(): number {
    return this.flying ? this.homeY : this.y;
  }

  get home(): Point {
    return { x: this.homeX, y: this.homeY };
  }

  set home({ x, y }: Point) {
    this.homeX = x;
    this.homeY = y;
  }

  /** Takes its place for its home. */
  stay(): void {
    this.homeX = this.placeX;
    this.homeY = this.placeY;
  }

  /** The radius that others keep clear of. */
  spacing(gap: number, radius = this.targetRadius): number {
    return radius + Math.max(gap / 2, radius * SKIN);
  }

  /** Puts it at its home, and ends its flight, its growth and its motion at once. */
  halt(): void {
    this.x = this.homeX;
    this.y = this.homeY;
    this.flight = Infinity;
    this.radius = this.targetRadius;
    this.vx = this.vy = this.bumpX = this.bumpY = this.radiusSpeed = 0;
    this.remember();
  }

  /** Moves it with its home and its last place, as on a rubber sheet. */
  carry(shift: number, drop: number, across: number, down: number): void {
    this.x = (this.x + shift) * across;
    this.lastX = (this.lastX + shift) * across;
    this.homeX = (this.homeX + shift) * across;
    this.y = (this.y + drop) * down;
    this.lastY = (this.lastY + drop) * down;
    this.homeY = (this.homeY + drop) * down;
  }

  remember(): void {
    this.lastX = this.x;
    this.lastY = this.y;
    this.lastRadius = this.radius;
  }
}
