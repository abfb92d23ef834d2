import { CircleShape, type Fixture, Settings, World } from "planck";
import type { Arena } from "./arena.ts";
import { type Bubble, ORIGIN } from "./bubble.ts";
import type { Rules } from "./hooks.ts";
import { length } from "./numbers.ts";

/** Walls are circles too large to look curved, so that the build needs no other shape. */
const WALL_RADIUS = 1e9;
/** Pixels from the middle to the side walls of a strip: further than any list reaches. */
const OPEN_END = 1e7;
/** Solver passes in a step. Bubbles are damped and seldom stacked, so few will do until the last overlaps must go. */
const VELOCITY_PASSES = 2;
const POSITION_PASSES = 3;
const TIDYING_PASSES = 8;
/** Of a driven bubble, where that of a plain one is 1. */
const DRIVEN_MASS = 1e4;
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
] as const;
const scratch = { x: 0, y: 0 };

// The share of an overlap that one pass clears. Growth pushes by position alone, so it is above planck's default.
Settings.baumgarte = 0.6;
// The overlap that is left alone, in radii: less than a bubble's skin.
Settings.linearSlop = 0.002;
// No look-ahead: a crowd moves as one, and longer bounding boxes only add pairs that never touch.
Settings.aabbMultiplier = 0;
// The margin of a bounding box, in radii, within which a bubble moves with no new search for neighbours.
Settings.aabbExtension = 0.15;
// Radii per second below which nothing rebounds, or a resting crowd would shiver.
Settings.velocityThreshold = 2;

function vector(x: number, y: number, unit: number): typeof scratch {
  scratch.x = x / unit;
  scratch.y = y / unit;
  return scratch;
}

/** Moves bubbles by their velocities and keeps them apart and in the arena. The only module that knows planck. */
export class Collisions {
  readonly #world = new World({ allowSleep: false, continuousPhysics: false } as object);
  readonly #walls = SIDES.map(() =>
    this.#world.createBody().createFixture(new CircleShape(WALL_RADIUS), { friction: 1 }).getBody(),
  );
  /** Pixels per planck unit. planck is tuned for shapes of 0.1 to 10 units. */
  #unit = 1;
  #gap = 0;

  reshape(arena: Arena): void {
    const unit = arena.diameter / 2;
    this.#unit = unit;
    this.#gap = arena.gap;
    SIDES.forEach(([x, y], side) => {
      const distance = (y ? arena.reachY : arena.pans ? OPEN_END : arena.reachX) + WALL_RADIUS * unit;
      this.#walls[side]?.setPosition(vector(x * distance, y * distance, unit));
    });
  }

  add(bubble: Bubble, { friction, restitution }: Rules["physics"]): void {
    const position = vector(bubble.x, bubble.y, this.#unit);
    bubble.body = this.#world.createBody({ type: "dynamic", fixedRotation: true, position, userData: bubble });
    bubble.body.createFixture(new CircleShape(this.#bodyRadius(bubble)), { friction, restitution });
  }

  remove(bubble: Bubble): void {
    if (bubble.body) this.#world.destroyBody(bubble.body);
    bubble.body = undefined;
  }

  /** While `tidying`, masses are even, so that a light bubble caught between heavy ones can push its way free. */
  step(bubbles: readonly Bubble[], seconds: number, tidying: boolean): void {
    const unit = this.#unit;
    for (const bubble of bubbles) {
      const { body, driven } = bubble;
      if (!body) continue;
      if (driven) [bubble.vx, bubble.vy] = [driven.x, driven.y];
      // planck has no radius setter, and a new radius does not update the mass.
      ((body.getFixtureList() as Fixture).getShape() as CircleShape).m_radius = this.#bodyRadius(bubble);
      const { x, y } = body.getPosition();
      if (x * unit !== bubble.x || y * unit !== bubble.y) body.setPosition(vector(bubble.x, bubble.y, unit));
      const mass = driven ? DRIVEN_MASS : tidying ? 1 : bubble.mass / unit;
      if (mass !== body.getMass()) body.setMassData({ mass, center: ORIGIN, I: 0 });
      body.setLinearVelocity(vector(bubble.vx, bubble.vy, unit));
    }
    this.#world.step(seconds, VELOCITY_PASSES, tidying ? TIDYING_PASSES : POSITION_PASSES);
    for (const bubble of bubbles) {
      const { body } = bubble;
      // One that waits its turn already has the speed that it will be thrown with.
      if (bubble.flight < 0) continue;
      const { x, y } = bubble;
      bubble.x = body ? body.getPosition().x * unit : bubble.x + bubble.vx * seconds;
      bubble.y = body ? body.getPosition().y * unit : bubble.y + bubble.vy * seconds;
      bubble.bumpX = (bubble.x - x) / seconds - bubble.vx;
      bubble.bumpY = (bubble.y - y) / seconds - bubble.vy;
      if (!body) continue;
      bubble.vx = body.getLinearVelocity().x * unit;
      bubble.vy = body.getLinearVelocity().y * unit;
    }
  }

  /** The deepest overlap of two painted circles, as a share of the smaller radius. */
  worstOverlap(): number {
    let worst = 0;
    for (let contact = this.#world.getContactList(); contact; contact = contact.getNext()) {
      const a = contact.getFixtureA().getBody().getUserData() as Bubble | null;
      const b = contact.getFixtureB().getBody().getUserData() as Bubble | null;
      if (!a || !b) continue;
      const depth = a.radius + b.radius - length(a.x - b.x, a.y - b.y);
      worst = Math.max(worst, depth / Math.min(a.radius, b.radius));
    }
    return worst;
  }

  #bodyRadius(bubble: Bubble): number {
    return bubble.spacing(this.#gap, bubble.radius) / this.#unit;
  }
}
