import type { Arena } from "./arena.ts";
import type { Bubble, Point } from "./bubble.ts";
import { BRAKING, STIFFNESS } from "./entrance.ts";
import { clamp, length } from "./numbers.ts";

/** The pull at gravity 1, in base diameters per second squared: it closes a hole of one diameter in about half a second. */
const PULL = 7;
/** The pull fades to nothing within this many diameters of the centre, or a bubble on it would shiver. */
const CORE = 0.55;
/** It has halved this many diameters out, which keeps the rim from crushing the middle. */
const FALL_OFF = 5;
/** A small crowd needs a firmer pull to close its holes: 1 + this / (count + FEW) times. A large one has its own weight. */
const FIRMNESS = 60;
const FEW = 20;
/** The solver holds up gravity of this much, plus BEARABLE_FEW / count. Stronger settings level off there. */
const BEARABLE = 1.2;
const BEARABLE_FEW = 120;
/** Density counts up to this many times the mean, or this many times less: the most that the solver can stack. */
const WEIGHT_RANGE = 5;
/** The spring that carries the cluster as a whole, per second squared, and its damper as a factor on the spring's root. */
const CARRY = 16;
const CARRY_BRAKING = 0.9;
/** The share of a pointer's velocity that a bubble of density 1 under it takes on in one step. */
const GRIP = 0.3;
/** The spring on the radius, per second squared and per second. It overshoots by 8% of the change, as a pop. */
const GROWTH_STIFFNESS = 170;
const GROWTH_BRAKING = 16;
const FILL_BRAKING = 21;
/** Pixels, and pixels per second, within which growth cannot be seen and so ends. */
const GROWN_WITHIN = 0.05;
const GROWN_SPEED = 1;
/** Pixels. planck needs a circle to have some size. */
const LEAST_RADIUS = 0.1;

/**
 * Pulls each bubble to the centre: not at all when on it, most just beside it, and less with distance. The pull only
 * gathers the cluster; one spring moves it as a whole, so that it arrives as soon whatever the size of its bubbles.
 * `share` is how much of both acts along each axis.
 */
export function attract(
  bubbles: readonly Bubble[],
  arena: Arena,
  centre: Point,
  strength: number,
  share: Point,
  seconds: number,
): void {
  const { diameter } = arena;
  const aspect = arena.pans ? 1 : arena.aspect;
  const count = bubbles.length;
  let meanDensity = 0;
  for (const { density } of bubbles) meanDensity += density / count;
  const firmness = 1 + FIRMNESS / (count + FEW);
  const most = BEARABLE + BEARABLE_FEW / count;
  const bearable = strength <= 1 ? strength : 1 + (most - 1) * Math.tanh((strength - 1) / (most - 1));
  const pull = bearable * firmness * PULL * diameter * seconds;
  const spring = Math.sqrt(bearable) * Math.min(bearable, 1) * CARRY * seconds;
  const braking = Math.sqrt(spring / seconds) * CARRY_BRAKING * seconds;
  let mass = 0;
  let carryX = 0;
  let carryY = 0;
  for (const bubble of bubbles) {
    mass += bubble.mass;
    if (!bubble.body) continue;
    const across = (centre.x - bubble.x) / aspect;
    const down = (centre.y - bubble.y) * aspect;
    const distance = Math.sqrt(across * across * aspect + (down * down) / aspect + (diameter * CORE) ** 2);
    const weight = bubble.pull * clamp(bubble.density / meanDensity, 1 / WEIGHT_RANGE, WEIGHT_RANGE);
    const push = (pull * weight) / distance / (1 + distance / diameter / FALL_OFF);
    carryX += bubble.mass * (across * (aspect * spring - push) - bubble.vx * braking);
    carryY += bubble.mass * (down * (spring / aspect - push) - bubble.vy * braking);
    bubble.vx += across * push * share.x;
    bubble.vy += down * push * share.y;
  }
  for (const bubble of bubbles) {
    if (!bubble.body) continue;
    bubble.vx += (carryX / mass) * share.x;
    bubble.vy += (carryY / mass) * share.y;
  }
}

/** Bubbles near a moving pointer take on its velocity, as if it were a spoon. */
export function stir(bubbles: readonly Bubble[], pointer: Point, velocity: Point, reach: number): void {
  for (const bubble of bubbles) {
    const grip = Math.min(GRIP / bubble.density, 1) * (1 - length(bubble.x - pointer.x, bubble.y - pointer.y) / reach);
    if (grip <= 0) continue;
    bubble.vx += (velocity.x - bubble.vx) * grip;
    bubble.vy += (velocity.y - bubble.vy) * grip;
  }
}

/** Springs the radius to its target. Returns whether it has arrived. */
export function grow(bubble: Bubble, seconds: number): boolean {
  const missing = bubble.targetRadius - bubble.radius;
  if (Math.abs(missing) < GROWN_WITHIN && Math.abs(bubble.radiusSpeed) < GROWN_SPEED) {
    bubble.radius = bubble.targetRadius;
    bubble.radiusSpeed = 0;
    return true;
  }
  // In flight it does not pop, which would shove its neighbours. Children fill out only as fast as they spread.
  const buds = bubble.parent && bubble.flying;
  const braking = buds ? BRAKING : bubble.flying ? FILL_BRAKING : GROWTH_BRAKING;
  bubble.radiusSpeed += (missing * (buds ? STIFFNESS : GROWTH_STIFFNESS) - bubble.radiusSpeed * braking) * seconds;
  bubble.radius = Math.max(bubble.radius + bubble.radiusSpeed * seconds, LEAST_RADIUS);
  return false;
}
