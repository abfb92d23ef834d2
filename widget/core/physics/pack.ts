import type { Arena } from "./arena.ts";
import type { Bubble, Point } from "./bubble.ts";
import { clamp, length } from "./numbers.ts";
import { type Random, seededRandom } from "./random.ts";

/** Pixels of rounding within which two circles only touch. */
const TOUCH = 0.01;
/** In a small crowd every hole shows, so it is packed several times: about this many placings, in at most so many tries. */
const PLACINGS = 55;
const MOST_TRIES = 8;
/** What a bubble that found no free spot counts for: more than any that did. */
const NO_SPOT = 1e9;

/** Splits a list wherever `kindOf` changes. */
export function runsOf(bubbles: readonly Bubble[], kindOf: (bubble: Bubble) => unknown): Bubble[][] {
  const runs: Bubble[][] = [];
  bubbles.forEach((bubble, index) => {
    if (index && kindOf(bubble) === kindOf(bubbles[index - 1] as Bubble)) runs.at(-1)?.push(bubble);
    else runs.push([bubble]);
  });
  return runs;
}

/** Gives each newcomer a home against the bubbles already placed. Returns how far from the centre they are in all. */
function packOnce(
  newcomers: readonly Bubble[],
  present: readonly Bubble[],
  arena: Arena,
  centre: Point,
  random: Random,
  wall: number,
): number {
  const { aspect, pans, gap } = arena;
  const way = pans ? arena.way : 1;
  const remoteness = (x: number, y: number): number => (x - centre.x) ** 2 + ((y - centre.y) * aspect) ** 2;
  // Bubbles are filed in columns, so that only those near a spot are tested.
  let largest = 0;
  for (const bubble of [...present, ...newcomers]) largest = Math.max(largest, bubble.spacing(gap));
  /** How far along the way any bubble reaches. */
  let front = wall;
  const columns = new Map<number, Bubble[]>();
  const columnAt = (x: number): number => Math.floor(x / arena.diameter);
  /** Bubbles that may still have room beside them, nearest the centre first. */
  const anchors: Bubble[] = [];
  const byRemoteness = (a: Bubble, b: Bubble): number => remoteness(a.homeX, a.homeY) - remoteness(b.homeX, b.homeY);
  const file = (bubble: Bubble): void => {
    const column = columnAt(bubble.homeX);
    front = Math.max(front, bubble.homeX * way + bubble.spacing(gap));
    if (!columns.get(column)?.push(bubble)) columns.set(column, [bubble]);
    let index = anchors.length;
    while (index > 0 && byRemoteness(anchors[index - 1] as Bubble, bubble) > 0) index--;
    anchors.splice(index, 0, bubble);
  };
  [...present].sort(byRemoteness).forEach(file);

  let spread = 0;
  for (const bubble of newcomers) {
    const radius = bubble.spacing(gap);
    const maxX = pans ? Infinity : Math.max(arena.reachX - radius, 0);
    const minX = pans ? wall + radius : -maxX;
    const maxY = Math.max(arena.reachY - radius, 0);
    // Where no spot is free it lands anywhere in a box, and the simulation makes room. A strip always has its end.
    const first = columns.size === 0;
    bubble.homeX = clamp((first ? centre.x : 0) + (random() - 0.5) * (first ? radius : arena.width), -maxX, maxX);
    bubble.homeY = clamp((first ? centre.y : 0) + (random() - 0.5) * (first ? radius : arena.height), -maxY, maxY);
    if (pans) bubble.homeX = (front + radius) * way;

    let best = first ? 0 : Infinity;
    while (anchors[0] && best === Infinity) {
      const anchor = anchors[0];
      const { homeX, homeY } = anchor;
      const distance = anchor.spacing(gap) + radius;
      const span = distance + radius + largest;
      /** The x, y and least distance of each bubble that may be in the way. */
      const near: number[] = [];
      for (let column = columnAt(homeX - span); column <= columnAt(homeX + span); column++) {
        for (const other of columns.get(column) ?? []) {
          if (Math.abs(other.homeY - homeY) > span) continue;
          const reach = other.spacing(gap) + radius;
          const apart = length(other.homeX - homeX, other.homeY - homeY);
          if (other !== anchor && apart < distance + reach) near.push(other.homeX, other.homeY, reach);
        }
      }
      const tryAt = (x: number, y: number): void => {
        let free = x * way >= minX && x <= maxX && Math.abs(y) <= maxY + TOUCH && remoteness(x, y) < best;
        for (let at = 0; free && at < near.length; at += 3) {
          free = length((near[at] as number) - x, (near[at + 1] as number) - y) > (near[at + 2] as number) - TOUCH;
        }
        if (!free) return;
        best = remoteness(x, y);
        bubble.homeX = x;
        bubble.homeY = y;
      };
      /** Tries both spots around the anchor that lie this far along a direction. */
      const tryAlong = (across: number, down: number, along: number): void => {
        const aside = Math.sqrt(distance * distance - along * along);
        tryAt(homeX + across * along - down * aside, homeY + down * along + across * aside);
        tryAt(homeX + across * along + down * aside, homeY + down * along - across * aside);
      };
      // The nooks between the anchor and each neighbour or wall. A first bubble has no neighbour.
      for (let at = 0; at < near.length; at += 3) {
        const across = (near[at] as number) - homeX;
        const down = (near[at + 1] as number) - homeY;
        const apart = length(across, down);
        tryAlong(across / apart, down / apart, (apart + (distance ** 2 - (near[at + 2] as number) ** 2) / apart) / 2);
      }
      tryAlong(way, 0, minX + TOUCH - way * homeX);
      tryAlong(1, 0, maxX - TOUCH - homeX);
      for (const side of [-1, 1]) tryAlong(0, side, maxY - TOUCH - side * homeY);
      if (near.length === 0) tryAlong(1, 0, distance * (random() * 2 - 1));
      if (best === Infinity) anchors.shift();
    }
    file(bubble);
    spread += Math.min(best, NO_SPOT);
  }
  return spread;
}

/** Keeps the closest of several packings. In a strip, none goes further back along the way than `wall`. */
export function packBubbles(
  newcomers: readonly Bubble[],
  present: readonly Bubble[],
  arena: Arena,
  centre: Point,
  random: Random,
  wall = 0,
): void {
  const pack = (seed: number): number => packOnce(newcomers, present, arena, centre, seededRandom(seed), wall);
  const tries = clamp(Math.floor(PLACINGS / (newcomers.length + present.length)), 1, MOST_TRIES);
  const seeds = Array.from({ length: tries }, () => random() * 2 ** 32);
  const spreads = tries > 1 ? seeds.map(pack) : [0];
  pack(seeds[spreads.indexOf(Math.min(...spreads))] ?? 0);
}
