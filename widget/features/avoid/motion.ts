import { Bubble } from "../../core/physics/bubble.ts";
import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";
import { clamp, length } from "../../core/physics/numbers.ts";

/** In pixels from the top left of the box. */
export type Obstacle = [left: number, top: number, right: number, bottom: number];

/** Pixels that stay free around an obstacle. */
const MARGIN = 8;
/** Radii per step at which a bubble leaves an obstacle that has moved onto it. */
const LEAVING = 0.4;
/** Diameters per second squared with which a rising or squeezed bubble is led along an obstacle to its nearer end. */
const SLIDING = 8;

/** The way out of an obstacle, if the bubble is in it. One that leads into a wall is the last choice. */
function wayOut(
  { arena }: Motion,
  { x, y, radius }: Bubble,
  [left, top, right, bottom]: Obstacle,
): number[] | undefined {
  const clear = radius + MARGIN;
  const across = x - clamp(x, left, right);
  const down = y - clamp(y, top, bottom);
  const distance = length(across, down);
  if (distance >= clear) return;
  const share = clear / distance - 1;
  const ways = [
    [left - clear - x, 0],
    [right + clear - x, 0],
    [0, top - clear - y],
    [0, bottom + clear - y],
  ];
  if (distance) ways.push([across * share, down * share]);
  const cost = ([dx = 0, dy = 0]: number[]): number =>
    length(dx, dy) +
    1e4 * +(Math.abs(x + dx) + radius > arena.width / 2 || Math.abs(y + dy) + radius > arena.height / 2);
  return ways.reduce((best, way) => (cost(way) < cost(best) ? way : best));
}

/** Keeps bubbles out of the rectangles that `obstaclesOf` gives. A strip passes under them. */
export function avoidMotion(obstaclesOf: () => Obstacle[]): MotionHooks {
  const inArena = ({ arena: { width, height, pans } }: Motion): Obstacle[] =>
    pans ? [] : obstaclesOf().map((sides) => sides.map((at, side) => at - (side % 2 ? height : width) / 2) as Obstacle);
  return {
    beforeFit(motion, { box, old, gone, loose }) {
      let free = 1;
      for (const [left, top, right, bottom] of obstaclesOf())
        free -= ((right - left + 4 * MARGIN) * (bottom - top + 4 * MARGIN)) / box.width / box.height;
      // In tenths, so that a slight move does not resize the bubbles.
      motion.arena.fill *= Math.max(Math.floor(free * 10) / 10, 0.2);
      // Those that an obstacle has landed on may be hemmed in, and so fly to a free place.
      for (const obstacle of inArena(motion)) {
        for (const bubble of old) {
          const [dx = 0, dy = 0] = (!bubble.flying && !gone.has(bubble) && wayOut(motion, bubble, obstacle)) || [];
          if (length(dx, dy) > 2 * MARGIN) loose.add(bubble);
        }
      }
    },
    // Packing knows only circles, so small ones stand in for each rectangle.
    giveHomes(motion, waiting, placed) {
      const step = Math.max(motion.arena.diameter / 2, 16);
      for (const [left, top, right, bottom] of waiting.size ? inArena(motion) : []) {
        for (let x = left; x < right + step; x += step)
          for (let y = top; y < bottom + step; y += step)
            placed.push(
              Object.assign(new Bubble(), {
                homeX: Math.min(x, right),
                homeY: Math.min(y, bottom),
                targetRadius: MARGIN,
              }),
            );
      }
    },
    push(motion) {
      const { near, arena, rules, mode, stepSeconds } = motion;
      for (const obstacle of inArena(motion)) {
        for (const bubble of near) {
          const [dx = 0, dy = 0] = (bubble.body && !bubble.driven && wayOut(motion, bubble, obstacle)) || [];
          const depth = length(dx, dy);
          if (!depth) continue;
          const share = Math.min((bubble.targetRadius * LEAVING) / depth, 1);
          const inward = Math.min((bubble.vx * dx + bubble.vy * dy) / depth ** 2, 0);
          bubble.x += dx * share;
          bubble.y += dy * share;
          bubble.vx -= dx * inward * (1 + rules.physics.restitution);
          bubble.vy -= dy * inward * (1 + rules.physics.restitution);
          bubble.bumpX -= dx * inward;
          bubble.bumpY -= dy * inward;
          if (depth > MARGIN / 2 || (mode === "rise" && dy > 0))
            bubble.vx += Math.sign(2 * bubble.x - obstacle[0] - obstacle[2]) * SLIDING * arena.diameter * stepSeconds;
        }
      }
    },
  };
}
