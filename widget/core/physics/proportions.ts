/** What decides one bubble's diameter. */
export interface Demand {
  /** Factor on the base diameter, before any growth. */
  size: number;
  /** The designer gave it that size. */
  sized: boolean;
  /** The least diameter, in pixels, in which its label reads. */
  need: number;
  /** Factor on the diameter while chosen, else 1. */
  growth: number;
  /** A diameter that it keeps however full the box is. The others give way, or the arena pans. */
  held?: number;
  /** What it came out of, if anything. */
  parent?: unknown;
}

export interface Proportions {
  /** The diameter of each bubble, for a base diameter. */
  restingAt(base: number): number[];
  /** The least base diameter at which the labels fit and the designer's sizes keep their ratios. */
  forText: number;
  /** A base diameter at which most bubbles are alike, for an arena that has no room to save. */
  even: number;
  /** Of the size factors. */
  smallest: number;
  largest: number;
}

/** A label that needs this many pixels more than the usual one is a sentence among words, and always grows alone. */
const OUTLIER = 120;
/** A bubble with no size of its own grows alone once it needs this many times the usual among such bubbles. */
const ALONE_ABOVE = 1.3;
/** The factor between two diameters at which one is seen to be larger. */
const NOTICEABLE = 1.1;
/** Where the box is too small for the ratios, diameters still follow this power of the sizes, and so keep their order. */
const FLATTENED = 0.3;
/** Just under the usual need, so that evening out adds little to the length of the arena. */
const EVEN_SHARE = 0.9;

const usualNeed = (bubbles: readonly Demand[]): number =>
  Float64Array.from(bubbles.map(({ need }) => need)).sort()[(bubbles.length - 1) >> 1] ?? 0;

/** Weighs the designer's sizes against what the labels need. No label makes a bubble larger than `most`. */
export function proportionsOf(bubbles: readonly Demand[], most: number): Proportions {
  const usual = usualNeed(bubbles);
  const sizes = [...new Set(bubbles.map(({ size }) => size))].sort((a, b) => a - b);
  const [smallest = 1] = sizes;
  const largest = sizes.at(-1) ?? 1;
  const floors = new Map<number, number>();
  let forText = 0;
  if (largest > smallest) {
    const usualUnsized = usualNeed(bubbles.filter(({ sized }) => !sized));
    const nextSize = sizes.find((size) => size > 1) ?? Infinity;
    for (const { need, size, sized } of bubbles) {
      if (need > usual + OUTLIER) continue;
      const belowNext = Math.min((need * NOTICEABLE) / nextSize, need);
      const shared = sized ? need : Math.max(Math.min(need, usualUnsized * ALONE_ABOVE), belowNext);
      forText = Math.max(forText, shared / size);
      floors.set(size, Math.max(floors.get(size) ?? 0, shared));
    }
    forText = Math.min(forText, most / largest);
    let lift = 0;
    for (const size of sizes) {
      lift = Math.max(lift, (floors.get(size) ?? 0) / size ** FLATTENED);
      floors.set(size, Math.min(lift * size ** FLATTENED, most));
    }
  }
  const least = bubbles.map(({ need, size }) => Math.max(need, floors.get(size) ?? 0));
  return {
    restingAt: (base) => bubbles.map(({ size }, index) => Math.max(base * size, least[index] as number)),
    forText,
    // Children have no say, or opening a parent would resize the whole list.
    even:
      largest > smallest ? 0 : Math.round(usualNeed(bubbles.filter(({ parent }) => !parent)) * EVEN_SHARE) / smallest,
    smallest,
    largest,
  };
}
