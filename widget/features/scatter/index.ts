import type { Bubble } from "../../core/physics/bubble.ts";
import type { Motion, MotionHooks } from "../../core/physics/hooks.ts";
import { length } from "../../core/physics/numbers.ts";

/** Factor on the share of the box that bubbles cover, which leaves them room to pass each other. */
const FILL = 0.58;
/** Bubbles that cover more of the box than this, with their gaps, fit only if they are packed. */
const FULLEST = 0.56;
/** Places that are tried for each bubble: at most so many, and fewer in a crowd, which keeps the whole near these tests. */
const TRIES = 60;
const TESTS = 1e6;

const isAfloat = (mode: Motion["mode"]): boolean => mode === "float" || mode === "rise";

/** Floating and rising bubbles have no centre, and start spread over the whole box. With reduced motion they stay so. */
export function scatter(): MotionHooks {
  let wasAfloat = false;
  return {
    beforeFit({ arena, rules }, { bubbles, loose, opening }) {
      const afloat = isAfloat(rules.physics.mode);
      if (afloat) arena.fill *= FILL;
      if (afloat !== wasAfloat && !opening && !arena.pans) for (const bubble of bubbles) loose.add(bubble);
      wasAfloat = afloat;
    },
    centrePull: ({ mode }) => (isAfloat(mode) ? 0 : undefined),
    giveHomes({ mode, arena, random }, waiting, placed, { bubbles }) {
      const { reachX, reachY, gap } = arena;
      const area = bubbles.reduce((sum, bubble) => sum + Math.PI * bubble.spacing(gap) ** 2, 0);
      if (!isAfloat(mode) || area > FULLEST * arena.width * arena.height) return;
      // Each takes the place, among some at random, that is furthest from the others.
      const place = (bubble: Bubble): void => {
        const radius = bubble.spacing(gap);
        let best = -Infinity;
        for (let tries = Math.min(TRIES, TESTS / bubbles.length ** 2 + 3); tries > 0; tries--) {
          const x = (random() * 2 - 1) * Math.max(reachX - radius, 0);
          const y = (random() * 2 - 1) * Math.max(reachY - radius, 0);
          // A wall counts for less than a neighbour, or the rim would stay empty.
          let room = Math.min(reachX - Math.abs(x), reachY - Math.abs(y)) * 3 - radius * 2.6;
          for (const other of placed) {
            if (room < best) break;
            room = Math.min(room, length(other.homeX - x, other.homeY - y) - other.spacing(gap) - radius);
          }
          if (room > best) [best, bubble.homeX, bubble.homeY] = [room, x, y];
        }
      };
      for (const bubble of [...waiting].sort((a, b) => b.targetRadius - a.targetRadius)) {
        place(bubble);
        placed.push(bubble);
      }
      waiting.clear();
    },
  };
}
