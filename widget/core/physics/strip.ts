import type { Arena } from "./arena.ts";
import type { Bubble } from "./bubble.ts";
import { clamp } from "./numbers.ts";
import { packBubbles, runsOf } from "./pack.ts";
import type { Random } from "./random.ts";

/** Where the homes of these bubbles begin, measured along the strip's way. */
export const startOf = (bubbles: readonly Bubble[], { way, gap }: Arena): number =>
  bubbles.reduce((least, bubble) => Math.min(least, bubble.homeX * way - bubble.spacing(gap)), Infinity);

/**
 * Puts the homes of `sliding` beyond those of `fixed`, on one `side`. Each keeps its height, and slides back along the
 * strip until it touches one before it or reaches `floor`. So they make room, or close up, with no overlap.
 */
export function slide(fixed: Bubble[], sliding: Bubble[], arena: Arena, side: number, floor: number): void {
  const { gap } = arena;
  const inOrder = (a: Bubble, b: Bubble): number => (a.homeX - b.homeX) * side;
  const ranks = [...fixed].sort(inOrder).concat(sliding.sort(inOrder));
  /** How far out the bubbles up to each rank reach, which ends the search for one in the way. */
  const fronts: number[] = [];
  let front = -Infinity;
  ranks.forEach((bubble, rank) => {
    const radius = bubble.spacing(gap);
    if (rank >= fixed.length) {
      const maxY = Math.max(arena.reachY - radius, 0);
      bubble.homeY = clamp(bubble.homeY, -maxY, maxY);
      // It does not go far down a lane between others, which would take it out of order.
      let out = Math.max(floor + radius, front - radius * 4);
      for (let before = rank - 1; (fronts[before] ?? -Infinity) + radius > out; before--) {
        const other = ranks[before] as Bubble;
        const chord = (radius + other.spacing(gap)) ** 2 - (bubble.homeY - other.homeY) ** 2;
        if (chord > 0) out = Math.max(out, other.homeX * side + Math.sqrt(chord));
      }
      bubble.homeX = out * side;
    }
    front = Math.max(front, bubble.homeX * side + radius);
    fronts.push(front);
  });
}

/**
 * Gives homes along the strip, in order, to the bubbles from index `first` on. Those that are `loose` are packed, and
 * children start beside their parent. The others slide, and so keep their neighbours.
 */
export function layStrip(
  bubbles: readonly Bubble[],
  first: number,
  loose: ReadonlySet<Bubble>,
  arena: Arena,
  random: Random,
): void {
  const { way, gap, height } = arena;
  const laid = bubbles.slice(0, first);
  const start = first ? startOf(laid, arena) : 0;
  const kindOf = (bubble: Bubble): unknown => loose.has(bubble) && bubble.parent;
  for (const run of runsOf(bubbles.slice(first), kindOf)) {
    const [head] = run as [Bubble];
    if (loose.has(head)) {
      const last = laid.at(-1);
      const wall = last ? Math.max(last.homeX * way - last.spacing(gap) * 2, start) : start;
      // Packing outward from a point well behind the wall fills column after column, each from the top.
      const centre = head.parent?.home ?? { x: (wall - height) * way, y: -height / 2 };
      const inTheWay = laid.filter((other) => other.homeX * way + other.spacing(gap) > wall);
      packBubbles(run, inTheWay, arena, centre, random, wall);
    } else slide(laid, [...run], arena, way, start);
    laid.push(...run);
  }
}
