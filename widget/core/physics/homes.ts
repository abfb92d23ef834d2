import type { Arena } from "./arena.ts";
import type { Bubble, Point } from "./bubble.ts";
import { mix } from "./numbers.ts";
import { packBubbles, runsOf } from "./pack.ts";
import type { Random } from "./random.ts";
import { layStrip, startOf } from "./strip.ts";

/** A list is packed anew when more bubbles than this come or go at once, children apart. */
const REGROUP_COUNT = 4;
/** How much size and chance count beside density for a place near the centre: enough to mix, too little to outrank it. */
const SIZE_WEIGHT = 0.1;
const CHANCE_WEIGHT = 0.07;

/** What has happened to the bubbles since the last update. */
export interface Change {
  bubbles: readonly Bubble[];
  old: readonly Bubble[];
  gone: ReadonlySet<Bubble>;
  /** Those that need a home: newcomers, and any with a new parent. More are added as their places lose their use. */
  loose: Set<Bubble>;
  /** The arena as it was. */
  before: Pick<Arena, "height" | "bar" | "pans">;
  /** The box or the bubbles have another shape, in which the old places do not fit. */
  reshaped: boolean;
  /** The list is another one, and is read from its start. */
  rewinds: boolean;
  /** It keeps its place on the screen. */
  tapped: Bubble | undefined;
}

const isLarge = ({ loose, gone }: Change): boolean =>
  [...loose, ...gone].filter(({ parent }) => !parent || gone.has(parent)).length > REGROUP_COUNT;

/** Sends the bubbles back to where they stood before the family that has just left came out. */
function putBack({ bubbles, gone, loose }: Change, shape: string): boolean {
  for (const { parent } of gone) {
    const folded = parent?.folded;
    if (!folded || gone.has(parent)) continue;
    parent.folded = undefined;
    const { places } = folded;
    if (folded.shape !== shape || bubbles.filter((bubble) => places.has(bubble)).length < places.size) continue;
    for (const bubble of bubbles) {
      const place = places.get(bubble);
      loose[place ? "delete" : "add"](bubble);
      if (place) bubble.home = place;
    }
    return true;
  }
  return false;
}

function findHomesInBox(change: Change, restored: boolean, arena: Arena, centre: Point, random: Random): void {
  const { bubbles, old, loose, before, tapped } = change;
  // Another crowd in another box has no use for the old places.
  const afresh = arena.height !== before.height + before.bar && isLarge(change);
  for (const bubble of restored ? [] : bubbles) {
    if (afresh || ((before.pans || !old[0]) && bubble !== tapped && Math.abs(bubble.homeX) > arena.width / 2))
      loose.add(bubble);
  }
  const parents = new Set(bubbles.map(({ parent }) => parent));
  const placed = bubbles.filter((bubble) => !loose.has(bubble));
  // Families go first, while there is room for each in one piece. Then dense bubbles start nearest the centre, since a
  // packed crowd can hardly sort itself.
  const rank = (bubble: Bubble): number =>
    bubble.parent || parents.has(bubble)
      ? 1e9
      : bubble.density * bubble.pull * mix(1, bubble.size, SIZE_WEIGHT) * mix(1 - CHANCE_WEIGHT, 1, bubble.phase);
  const waiting = bubbles.filter((bubble) => loose.has(bubble)).sort((a, b) => rank(b) - rank(a));
  for (const run of runsOf(waiting, ({ parent }) => parent)) {
    const parent = run[0]?.parent;
    // Children of a bubble that stands in the crowd take the places around it, and push strangers aside.
    const pushes = parent && !loose.has(parent);
    const inTheWay = pushes ? placed.filter((other) => other === parent || other.parent === parent) : placed;
    packBubbles(run, inTheWay, arena, parent?.home ?? centre, random);
    placed.push(...run);
  }
}

/** Returns whether any home may have changed. */
function findHomesInStrip(change: Change, restored: boolean, arena: Arena, random: Random): boolean {
  const { bubbles, old, gone, loose, before, reshaped, rewinds, tapped } = change;
  const known = old[0] && !restored;
  const afresh = known && (reshaped || rewinds || (!before.pans && loose.size > 0));
  const first = afresh
    ? 0
    : bubbles.findIndex((bubble, index) => loose.has(bubble) || (known && bubble !== old[index]));
  if (first < 0) return restored;
  const staying = old.filter((bubble) => !gone.has(bubble) && !loose.has(bubble));
  const reordered = bubbles.filter((bubble) => !loose.has(bubble)).some((bubble, index) => bubble !== staying[index]);
  if (!restored && (afresh || reordered || isLarge(change))) {
    for (const bubble of bubbles.slice(first)) if (bubble !== tapped) loose.add(bubble);
  }
  layStrip(bubbles, first, loose, arena, random);
  return true;
}

/** Sets the home of every bubble: where it is, unless the change calls for another. A strip's `centre` is the view's. */
export function findHomes(change: Change, arena: Arena, centre: Point, random: Random): void {
  const { bubbles, old, loose, before, rewinds, tapped } = change;
  for (const bubble of bubbles) bubble.stay();
  const inView = (bubble: Bubble): boolean => !loose.has(bubble) && Math.abs(bubble.homeX - centre.x) < arena.width / 2;
  const anchor = tapped ?? (!rewinds && (before.pans || !old[0]) ? bubbles.find(inView) : undefined);
  const anchorX = anchor?.homeX ?? 0;
  const restored = putBack(change, arena.shape);
  if (!arena.pans) findHomesInBox(change, restored, arena, centre, random);
  else if (findHomesInStrip(change, restored, arena, random)) {
    // The strip moves under the view, so that the anchor stays where it is, or else the start shows.
    const shift = anchor ? anchorX - anchor.homeX : centre.x - arena.way * (arena.reachX + startOf(bubbles, arena));
    for (const bubble of bubbles) bubble.homeX += shift;
  }
}
