import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";
import { length } from "../../core/physics/numbers.ts";

/** Factor on the share of the box that bubbles cover, which leaves them room to pass each other. */
const FILL = 0.58;
/** Bubbles that cover more of the box than this, with their gaps, fit only if they are packed. */
const FULLEST = 0.56;
/** Places that are tried for each bubble: at most so many, and fewer in a crowd, which keeps the whole near these tests. */
const TRIES = 60;
const TESTS = 1e6;
/** How hard two bubbles that touch shy away, and from how far, as a share of the side of the square that each has. */
const SHYNESS = 0.85;
const SHY_REACH = 0.55;

const isAfloat = (mode: Motion["mode"]): boolean => mode === "float" || mode === "rise";

/** Floating and rising bubbles have no centre, and start spread over the whole box. With reduced motion they stay so. */
export const scatter = (): MotionHooks => ({
  beforeFit({ arena, rules }) {
    if (isAfloat(rules.physics.mode)) arena.fill *= FILL;
  },
  centrePull: ({ mode }) => (isAfloat(mode) ? 0 : undefined),
  // Bubbles shy away from each other, so that they stay spread and curve where they would knock. Bouncy ones do knock.
  push({ mode, near, arena, rules, still, stepSeconds }) {
    if (!isAfloat(mode) || still) return;
    const { gravity, restitution } = rules.physics;
    const reach = Math.sqrt((arena.width * arena.height) / near.length) * SHY_REACH;
    const strength = SHYNESS * (100 + arena.diameter) * gravity * (1 - restitution) * stepSeconds;
    const shyness = (room: number): number => Math.max(1 - room / reach, 0) ** 2 * strength;
    const fromWalls = (at: number, end: number): number => shyness((end + at) * 2) - shyness((end - at) * 2);
    // In order from left to right, each need meet only the next few.
    const row = near.filter(({ flying }) => !flying).sort((a, b) => a.x - a.radius - b.x + b.radius);
    row.forEach((bubble, index) => {
      const { x, y, radius } = bubble;
      bubble.vx += fromWalls(x, arena.reachX - radius);
      if (mode === "float") bubble.vy += fromWalls(y, arena.reachY - radius);
      for (let other = row[++index]; other && other.x - other.radius < x + radius + reach; other = row[++index]) {
        const distance = length(other.x - x, other.y - y) + 1;
        const push = shyness(distance - radius - other.radius) / distance;
        bubble.vx -= (other.x - x) * push;
        bubble.vy -= (other.y - y) * push;
        other.vx += (other.x - x) * push;
        other.vy += (other.y - y) * push;
      }
    });
  },
  giveHomes({ mode, arena, random }, waiting, placed, { bubbles }) {
    const { reachX, reachY, gap } = arena;
    const area = bubbles.reduce((sum, bubble) => sum + Math.PI * bubble.spacing(gap) ** 2, 0);
    if (!isAfloat(mode) || area > FULLEST * arena.width * arena.height) return;
    // Each takes the place, among some at random, that is furthest from the others.
    for (const bubble of [...waiting].sort((a, b) => b.targetRadius - a.targetRadius)) {
      const radius = bubble.spacing(gap);
      let best = -Infinity;
      for (let tries = Math.min(TRIES, TESTS / bubbles.length ** 2 + 3); tries > 0; tries--) {
        const x = (random() * 2 - 1) * (reachX - radius);
        const y = (random() * 2 - 1) * (reachY - radius);
        // A wall counts for less than a neighbour, or the rim would stay empty.
        let room = Math.min(reachX - Math.abs(x), reachY - Math.abs(y)) * 3 - radius * 2.6;
        for (const other of placed) {
          if (room < best) break;
          room = Math.min(room, length(other.homeX - x, other.homeY - y) - other.spacing(gap) - radius);
        }
        if (room > best) [best, bubble.homeX, bubble.homeY] = [room, x, y];
      }
      placed.push(bubble);
    }
    waiting.clear();
  },
});
