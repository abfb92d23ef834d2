import { fold } from "../model/fold.ts";
import type { Point } from "../physics/bubble.ts";
import { length } from "../physics/numbers.ts";

/** The place that lies best in a direction: near, and not far off to one side. */
export function nextInDirection<Place extends Point>(
  from: Point,
  places: Place[],
  direction: Point,
): Place | undefined {
  let best: Place | undefined;
  let bestCost = Infinity;
  for (const place of places) {
    const x = place.x - from.x;
    const y = place.y - from.y;
    const distance = length(x, y);
    const alignment = (x * direction.x + y * direction.y) / distance;
    // The four quarters do not overlap, or two arrows could lead to one neighbour and none to another.
    const cost = distance * (alignment > Math.SQRT1_2 ? 1.3 - 0.3 * alignment : 3 / alignment);
    if (alignment > 0.25 && cost < bestCost) {
      best = place;
      bestCost = cost;
    }
  }
  return best;
}

/** Case, accents, spaces and emoji do not count. */
const plain = (text: string): string => fold(text).replace(/[^\p{L}\p{N}!-~]/gu, "");

/** The index of the label that typing leads to, or -1. One letter typed again and again goes through its labels. */
export function findByTyping(labels: string[], current: number, typed: string): number {
  const repeated = /^(.)\1*$/u.exec(typed)?.[1];
  const search = (start: string, from: number): number => {
    const matches = labels.flatMap((label, index) => (start && plain(label).startsWith(start) ? index : []));
    return matches.find((index) => index >= from) ?? matches[0] ?? -1;
  };
  const whole = typed === repeated ? -1 : search(plain(typed), current);
  return whole < 0 && repeated ? search(plain(repeated), current + 1) : whole;
}
