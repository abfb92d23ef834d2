import type { Bubble, Point } from "../../core/physics/bubble.ts";
import type { MotionHooks } from "../../core/physics/hooks.ts";
import { clamp, length } from "../../core/physics/numbers.ts";
import { packBubbles, runsOf } from "../../core/physics/pack.ts";

/** A child starts this far out on its parent, in radii. */
const BUD_PLACE = 0.9;
/** A parent's pull on its children, in base diameters per second squared: enough to win a place beside it. */
const FAMILY_PULL = 34;
/** It ends at this share of the distance at which they touch, or many children would squeeze each other. */
const FAMILY_CONTACT = 0.75;
/** The share of that pull that a parent feels in return. All of it would drag the parent about. */
const FAMILY_RECOIL = 0.5;
/** Stronger gravity than this does not pull a family closer, since the solver would not hold it. */
const STRONGEST = 1.5;

/** A child starts on the rim of its parent, on the side where its home is. */
function bud(bubble: Bubble, parent: Bubble): void {
  const across = bubble.homeX - parent.homeX;
  const down = bubble.homeY - parent.homeY;
  const share = (parent.radius * BUD_PLACE) / (length(across, down) || 1);
  bubble.x = parent.x + across * share;
  bubble.y = parent.y + down * share;
  bubble.flight = 0;
}

function cling(child: Bubble, parent: Bubble, pull: number): void {
  const across = parent.x - child.x;
  const down = parent.y - child.y;
  const distance = length(across, down) + 1;
  const push = (pull * clamp(distance / (parent.radius + child.radius + 1) - FAMILY_CONTACT, 0, 1)) / distance;
  child.vx += across * push;
  child.vy += down * push;
  const recoil = push * Math.min(child.mass / parent.mass, 1) * FAMILY_RECOIL;
  parent.vx -= across * recoil;
  parent.vy -= down * recoil;
}

/** Children bud from their parent and stay by it. When they fold, the crowd goes back to how it stood. */
export function familyMotion(): MotionHooks {
  /** The parent that each bubble had at the last update. */
  const lastParents = new WeakMap<Bubble, Bubble | undefined>();
  /** Where every bubble stood before a parent's children came out, and the arena's shape then. */
  const folded = new WeakMap<Bubble, { places: Map<Bubble, Point>; shape: string }>();

  return {
    beforeFit({ arena }, { bubbles, old, loose }) {
      const open = new Set(old.map((bubble) => lastParents.get(bubble)));
      for (const bubble of bubbles) {
        if (old[0] && bubble.parent !== lastParents.get(bubble)) loose.add(bubble);
        lastParents.set(bubble, bubble.parent);
      }
      let places: Map<Bubble, Point> | undefined;
      for (const { parent } of loose) {
        if (!parent || loose.has(parent) || (folded.has(parent) && open.has(parent))) continue;
        places ??= new Map(old.map((bubble) => [bubble, { x: bubble.placeX, y: bubble.placeY }]));
        folded.set(parent, { places, shape: arena.shape });
      }
    },

    putBack({ arena, mode }, { bubbles, gone, loose }) {
      for (const { parent } of mode === "gather" ? gone : []) {
        const before = parent && folded.get(parent);
        if (!before || gone.has(parent)) continue;
        folded.delete(parent);
        const { places, shape } = before;
        if (shape !== arena.shape || bubbles.filter((bubble) => places.has(bubble)).length < places.size) continue;
        for (const bubble of bubbles) {
          const place = places.get(bubble);
          loose[place ? "delete" : "add"](bubble);
          if (place) bubble.home = place;
        }
        return true;
      }
      return false;
    },

    // Families go first, while there is room for each in one piece.
    giveHomes({ arena, centre, random }, waiting, placed, { bubbles, loose }) {
      const parents = new Set(bubbles.map(({ parent }) => parent));
      const kin = bubbles.filter((bubble) => waiting.has(bubble) && (bubble.parent || parents.has(bubble)));
      for (const run of runsOf(kin, ({ parent }) => parent)) {
        const parent = run[0]?.parent;
        // Children of a bubble that stands in the crowd take the places around it, and push strangers aside.
        const pushes = parent && !loose.has(parent);
        const inTheWay = pushes ? placed.filter((other) => other === parent || other.parent === parent) : placed;
        packBubbles(run, inTheWay, arena, parent?.home ?? centre, random);
        placed.push(...run);
        for (const bubble of run) waiting.delete(bubble);
      }
    },

    start(motion, { added, opening }) {
      for (const bubble of opening ? [] : added) {
        const { parent } = bubble;
        if (!parent?.radius || !motion.isNear(bubble)) continue;
        bud(bubble, parent);
        // A strip has cleared their places. In a box they push their way out, while the parent holds its ground.
        if (motion.arena.pans) continue;
        motion.collide(bubble);
        parent.flight = 0;
      }
    },

    // In a strip, the order keeps a family together.
    push({ near, arena, rules, heat, stepSeconds }) {
      const pull = FAMILY_PULL * Math.min(rules.physics.gravity, STRONGEST) * heat * arena.diameter * stepSeconds;
      for (const child of pull && !arena.pans ? near : []) {
        if (child.body && child.parent?.body) cling(child, child.parent, pull);
      }
    },
  };
}
