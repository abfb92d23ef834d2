import type { Bubble } from "./bubble.ts";
import type { Change, Motion } from "./hooks.ts";
import { mix } from "./numbers.ts";
import { packBubbles } from "./pack.ts";
import { layStrip, startOf } from "./strip.ts";

/** A list is packed anew when more bubbles than this come or go at once, children apart. */
const REGROUP_COUNT = 4;
/** How much size and chance count beside density for a place near the centre: enough to mix, too little to outrank it. */
const SIZE_WEIGHT = 0.1;
const CHANCE_WEIGHT = 0.07;

const isLarge = ({ loose, gone }: Change): boolean =>
  [...loose, ...gone].filter(({ parent }) => !parent || gone.has(parent)).length > REGROUP_COUNT;

function findHomesInBox(motion: Motion, change: Change, restored: boolean): void {
  const { arena, hooks, centre, random } = motion;
  const { bubbles, old, loose, before, tapped } = change;
  // Another crowd in another box has no use for the old places.
  const afresh = arena.height !== before.height + before.bar && isLarge(change);
  for (const bubble of restored ? [] : bubbles) {
    if (afresh || ((before.pans || !old[0]) && bubble !== tapped && Math.abs(bubble.homeX) > arena.width / 2))
      loose.add(bubble);
  }
  const placed = bubbles.filter((bubble) => !loose.has(bubble));
  // Dense bubbles start nearest the centre, since a packed crowd can hardly sort itself.
  const rank = ({ density, pull, size, phase }: Bubble): number =>
    density * pull * mix(1, size, SIZE_WEIGHT) * mix(1 - CHANCE_WEIGHT, 1, phase);
  const waiting = new Set(bubbles.filter((bubble) => loose.has(bubble)).sort((a, b) => rank(b) - rank(a)));
  for (const hook of hooks) hook.giveHomes?.(motion, waiting, placed, change);
  if (waiting.size) packBubbles([...waiting], placed, arena, centre, random);
}

/** Returns whether any home may have changed. */
function findHomesInStrip({ arena, random }: Motion, change: Change, restored: boolean): boolean {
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

/** Sets the home of every bubble: where it is, unless the change calls for another. */
export function findHomes(motion: Motion, change: Change): void {
  const { arena, hooks, centre } = motion;
  const { bubbles, old, loose, before, rewinds, tapped } = change;
  for (const bubble of bubbles) bubble.stay();
  const inView = (bubble: Bubble): boolean => !loose.has(bubble) && Math.abs(bubble.homeX - centre.x) < arena.width / 2;
  const anchor = tapped ?? (!rewinds && (before.pans || !old[0]) ? bubbles.find(inView) : undefined);
  const anchorX = anchor?.homeX ?? 0;
  const restored = hooks.some((hook) => hook.putBack?.(motion, change));
  if (!arena.pans) findHomesInBox(motion, change, restored);
  else if (findHomesInStrip(motion, change, restored)) {
    // The strip moves under the view, so that the anchor stays where it is, or else the start shows.
    const shift = anchor ? anchorX - anchor.homeX : centre.x - arena.way * (arena.reachX + startOf(bubbles, arena));
    for (const bubble of bubbles) bubble.homeX += shift;
  }
}
