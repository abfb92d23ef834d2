import type { Settings } from "../../../schema/types.ts";
import type { Box } from "./bubble.ts";
import { largestWhere } from "./numbers.ts";
import { type Demand, proportionsOf } from "./proportions.ts";
import { LEAST_DIAMETER, ORDINARY_DIAMETER, TALLEST_BOX } from "./sizes.ts";

type Layout = Settings["layout"];

/** Pixels between bubbles and the edge of the box, for the focus ring. */
export const EDGE = 4;
/** The share of a side that one bubble may span, so that it is never clamped between two walls. */
const WIDEST_SHARE = 0.96;
/** The distance between rows of equal circles, in diameters. */
const ROW_PITCH = Math.sqrt(3) / 2;
/** The share of a box that very many circles can cover without jamming, and how much less a single one can. */
const FULLEST = 0.72;
const FEW_PENALTY = 0.28;
/** With nothing chosen, bubbles cover at most this share, and this much less than they could: room to grow into. */
const IDLE_FILL = 0.6;
const IDLE_RESERVE = 0.11;
/** Pixels of height that a grown box keeps for a handful of choices. */
const GROWN_RESERVE = 50;
/** In a full box, chosen bubbles give up all but this share of their growth before the arena pans. */
const LEAST_SWELL = 0.35;
/**
 * Bubbles at their least size may cover this much more of a box, or half as much with none chosen. Most such crowds do
 * fit, and one that jams pans after all.
 */
const SQUEEZED_FILL = 0.05;
/** The two largest must fit along the diagonal. Geometry allows 2; the rest lets them get past each other. */
const DIAGONAL_SHARE = 1.8;
/** Below this many rows, bubbles shrink to as little as this share if one more row then fits. */
const FEW_ROWS = 6;
const SNUG_SHARE = 0.86;

export interface Fit {
  /** Of a bubble of size 1 with a short label. */
  diameter: number;
  /** Of each bubble, while it is not chosen and as it is now. */
  resting: number[];
  grown: number[];
  /** The bubbles cannot fit the box. */
  pans: boolean;
}

/** From the box's edge to the walls. A wide gap is for neighbours only, so the walls stand back by the rest of it. */
export const edgeFor = (gap: number): number => EDGE - Math.max(gap - EDGE, 0) / 2;

/** The diameter of the largest bubble that a box can show whole. */
export const largestIn = ({ width, height }: Box, gap: number): number =>
  Math.max(Math.floor((Math.min(width, height) - 2 * edgeFor(gap)) * WIDEST_SHARE - gap), 1);

/** The area that circles take with their gaps, the two largest diameters, and the share of a box that they can fill. */
function bulkOf(diameters: number[], gap: number): { area: number; largest: number; second: number; fullest: number } {
  let squares = 0;
  let largest = 0;
  let second = 0;
  for (const diameter of diameters) {
    squares += (diameter + gap) ** 2;
    second = Math.max(second, Math.min(largest, diameter));
    largest = Math.max(largest, diameter);
  }
  const fullest = FULLEST - (FEW_PENALTY * (largest + gap)) / Math.sqrt(squares || 1);
  return { area: (squares * Math.PI) / 4, largest, second, fullest };
}

/** Sizes the bubbles for a box. `slack` above 1 asks for that much more room, after a jam. `idleShare` below 1 asks for smaller bubbles, where labels allow. */
export function fitBubbles(bubbles: readonly Demand[], box: Box, layout: Layout, slack: number, idleShare = 1): Fit {
  const { gap } = layout;
  const width = Math.max(box.width - 2 * edgeFor(gap), 1);
  const height = Math.max(box.height - 2 * edgeFor(gap), 1);
  const shortSide = Math.min(width, height);
  const tallest = Math.max(height * WIDEST_SHARE - gap, 1);
  const { restingAt, forText, even, smallest, largest } = proportionsOf(bubbles, largestIn(box, gap));
  const grow = (resting: number[], swell: number): number[] =>
    bubbles.map(({ growth, held }, index) =>
      Math.max((resting[index] as number) * (1 + (growth - 1) * swell), held ?? 0),
    );

  const fits = (diameters: number[], idle = false, extra = 0): boolean => {
    const { area, largest, second, fullest } = bulkOf(diameters, gap);
    const fill = idle ? Math.min(IDLE_FILL, fullest - IDLE_RESERVE) * idleShare : (fullest + extra) / slack ** 2;
    const diagonal = DIAGONAL_SHARE * (width + height - Math.sqrt(2 * width * height)) - 2 * gap;
    return (
      area <= width * height * fill &&
      largest * slack <= shortSide * WIDEST_SHARE - gap &&
      (!second || (largest + second) * slack <= diagonal)
    );
  };

  const least = layout.size ?? Math.max((layout.minSize ?? LEAST_DIAMETER) / smallest, forText);
  const automatic = !layout.size && !layout.minSize;
  const crowded = !fits(restingAt(least), false, automatic ? SQUEEZED_FILL / 2 : 0);
  let wanted = crowded && automatic ? Math.max(least, even) : least;
  if (!layout.size && !crowded) {
    const comfortable = largestWhere(
      (diameter) => fits(restingAt(diameter), true) && fits(grow(restingAt(diameter), 1)),
      0,
      ORDINARY_DIAMETER / Math.sqrt(Math.max(largest, 1)),
      0.05,
    );
    // Where the box is just too low for another row, slightly smaller bubbles make a much closer cluster.
    const rows = Math.ceil(1 + (shortSide / (comfortable + gap) - 1) / ROW_PITCH);
    const inRows = (shortSide * 0.98) / (1 + (rows - 1) * ROW_PITCH) - gap;
    const snug = rows < FEW_ROWS && bubbles.length > rows * 2 && inRows > comfortable * SNUG_SHARE;
    wanted = Math.max(Math.floor(snug ? inRows : comfortable), least);
  }
  // The arena only grows sideways, so no bubble may be taller than the box.
  const largestGrown = bubbles.reduce((most, { size, growth }) => Math.max(most, size * growth), 0);
  const diameter = Math.min(wanted, Math.max(tallest / largestGrown, forText));
  const resting = restingAt(diameter).map((each) => Math.min(each, tallest));
  const grownBy = (swell: number): number[] => grow(resting, swell).map((each) => Math.min(each, tallest));
  const holds = automatic ? fits(grownBy(LEAST_SWELL), false, SQUEEZED_FILL) : fits(grownBy(1));
  const pans = bubbles.length > 0 && (crowded || !holds);
  const swell = pans ? 1 : largestWhere((share) => fits(grownBy(share)), LEAST_SWELL, 1, 0.02);
  return { diameter, resting, grown: grownBy(swell), pans };
}

/** The height of a box that grows to hold these bubbles. */
export function grownHeight(bubbles: readonly Demand[], boxWidth: number, layout: Layout): number {
  const leanest = { ...layout, minSize: layout.minSize ?? LEAST_DIAMETER };
  const withoutReserve = { width: boxWidth, height: Math.max(layout.height - GROWN_RESERVE, layout.height * 0.8) };
  const { resting, pans } = fitBubbles(bubbles, withoutReserve, leanest, 1);
  if (!pans) return layout.height;
  const { area, largest, second, fullest } = bulkOf(resting, layout.gap);
  const inner = Math.max(
    area / fullest / Math.max(boxWidth - 2 * EDGE, 1),
    largest + (largest + second > boxWidth ? second : 0),
  );
  return Math.max(Math.min(Math.ceil(inner + 2 * EDGE + GROWN_RESERVE), TALLEST_BOX), layout.height);
}
