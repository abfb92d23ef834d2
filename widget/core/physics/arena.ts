import type { Settings } from "../../../schema/types.ts";
import type { Box, Bubble, Point } from "./bubble.ts";
import { edgeFor, fitBubbles } from "./fit.ts";
import { clamp } from "./numbers.ts";

/** The cluster's shape follows this power of the box's, and so is a little rounder, up to this ratio either way. */
const ROUNDING = 0.65;
const LONGEST_CLUSTER = 2;
/** A strip fills its height before its length. */
const STRIP_ASPECT = 0.5;

/** Pixels that a strip leaves free under it, for the bar that shows where the view is. */
export const PAN_BAR = 28;
/** Pixels that hold one readable bubble. A box that is barely higher has a thinner bar. */
const LOWEST_STRIP = 72;

/** The space that bubbles live in: the box, or where they cannot fit it, a strip with open ends, above the pan bar. */
export class Arena implements Box {
  width = 0;
  height = 0;
  /** Pixels of the box that are left under it. */
  bar = 0;
  /** It is a strip. */
  pans = false;
  /** A strip runs to the right at 1, and to the left at -1. */
  way = 1;
  gap = 0;
  /** From the middle of the box to its walls. */
  reachX = 0;
  reachY = 0;
  /** Of a bubble of size 1 with a short label. */
  diameter = 1;
  /** Extra room, granted after a jam. */
  slack = 1;
  /** Factor on the share of the box that bubbles cover, where they may shrink. */
  fill = 1;

  /** Width over height of the cluster. */
  get aspect(): number {
    return this.pans
      ? STRIP_ASPECT
      : clamp((this.width / this.height) ** ROUNDING, 1 / LONGEST_CLUSTER, LONGEST_CLUSTER);
  }

  /** Places that were good in one arena are good in another of the same shape. */
  get shape(): string {
    return `${[this.pans ? this.way : this.width, this.height, this.gap]}`;
  }

  /** Takes fractions of the box from its top left. */
  pointAt([x, y]: readonly [number, number]): Point {
    return { x: (x - 0.5) * this.width, y: (y - 0.5) * this.height };
  }

  /** The walls stand just inside the box's edge, and give way to a fast or growing bubble. The edge must not cut it. */
  confine(bubble: Bubble): void {
    // A strip is open at its ends, but no entrance starts beyond the view.
    const maxX = this.pans
      ? Math.max(this.reachX - bubble.radius, Math.abs(bubble.homeX))
      : this.width / 2 - bubble.radius;
    const maxY = this.height / 2 - bubble.radius;
    if (!this.pans || bubble.entering) bubble.x = clamp(bubble.x, -maxX, maxX);
    bubble.y = clamp(bubble.y, -maxY, maxY);
  }

  /** Decides the radius that each bubble grows or shrinks to. */
  fit(bubbles: readonly Bubble[], box: Box, layout: Settings["layout"]): void {
    const { gap } = layout;
    const { width } = box;
    const whole = fitBubbles(bubbles, box, layout, this.slack, this.fill);
    const { pans } = whole;
    // Bubbles that would fit the width even in one row have no use for a bar.
    const overflows = pans && whole.grown.reduce((sum, each) => sum + each + gap, 2 * edgeFor(gap)) > width;
    const bar = overflows ? clamp(box.height - LOWEST_STRIP, 0, PAN_BAR) : 0;
    const height = box.height - bar;
    const { diameter, resting, grown } = bar ? fitBubbles(bubbles, { width, height }, layout, this.slack) : whole;
    // The origin is the arena's middle, which moves as the bar comes and goes. The bubbles must not.
    const shift = (bar - this.bar) / 2;
    Object.assign(this, { width, height, bar, diameter, pans, gap });
    this.reachX = width / 2 - edgeFor(gap);
    this.reachY = height / 2 - edgeFor(gap);
    bubbles.forEach((bubble, index) => {
      bubble.carry(0, shift, 1, 1);
      bubble.restingDiameter = resting[index] as number;
      bubble.targetRadius = (grown[index] as number) / 2;
    });
  }
}
