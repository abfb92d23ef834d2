import type { Bubble } from "./bubble.ts";
import type { Motion, Rules } from "./hooks.ts";
import { clamp } from "./numbers.ts";

/** Seconds between the first bubble's start and the last one's. Most start early, and a few trail in. */
const STAGGER = 0.3;
/** The spring of a flight that is not an entrance, per second squared and per second: just under critical damping. */
export const STIFFNESS = 72;
export const BRAKING = 13.5;
/** An entrance's pull toward home, per second squared, for each unit of gravity. Some is left with no gravity at all. */
const ENTRANCE_PULL = 5;
const LEAST_PULL = 0.45;
/** At gravity 1, a bubble is thrown in at this many times its distance per second, so that the box soon fills. */
const THROW = 1.4;
/** In a strip, nothing pushes it ahead of those that follow. */
const STRIP_THROW = 6;
/** Radii per second at which it starts to fill out. */
const FILLING = 8;
/** One that collides with nothing has to stop by itself. It is pulled this many times as hard, and braked to match. */
const LONE_PULL = 6;
/** From the side, it starts this share further from the middle line than its home, so that the two streams converge. */
const FAN = 0.5;

const pullOf = ({ gravity, damping }: Rules["physics"]): number => ENTRANCE_PULL * gravity + LEAST_PULL * (damping + 1);

/** About how many times as long as by default the pull takes to bring a bubble home. */
export function slownessOf(physics: Rules["physics"]): number {
  const pull = pullOf(physics);
  return (2.3 * Math.max(Math.sqrt(pull), physics.damping)) / pull;
}

/** Starts an entrance from this place. `lateness` runs from 0, for the first to start, to 1. */
export function launch({ rules, arena }: Motion, bubble: Bubble, x: number, y: number, lateness: number): void {
  const pace = (arena.pans ? STRIP_THROW : THROW) / slownessOf(rules.physics);
  Object.assign(bubble, { x, y, vx: (bubble.homeX - x) * pace, vy: (bubble.homeY - y) * pace, entering: true });
  bubble.flight = -STAGGER * Math.min(lateness, 1);
  bubble.radiusSpeed = bubble.targetRadius * FILLING * +!arena.pans;
}

/** It starts as a point on the box's edge. Inner bubbles start first, so that none has to pass another. */
export function enterFromSide(motion: Motion, bubble: Bubble): void {
  const { arena, centre } = motion;
  const { homeX, homeY } = bubble;
  const across = homeX - centre.x;
  const x = (across < 0 ? -1 : 1) * Math.max(arena.reachX, Math.abs(homeX));
  launch(motion, bubble, x, homeY + (homeY - centre.y) * FAN, Math.abs((across * 2) / arena.width) ** 2);
}

export function steerEntrance({ rules, stepSeconds }: Motion, bubble: Bubble): void {
  const { homeX, homeY } = bubble;
  const pull = pullOf(rules.physics) * (bubble.body ? 1 : LONE_PULL);
  const braking = bubble.body ? 0 : Math.sqrt(pull) * 1.2;
  bubble.vx += ((homeX - bubble.x) * pull - bubble.vx * braking) * stepSeconds;
  bubble.vy += ((homeY - bubble.y) * pull - bubble.vy * braking) * stepSeconds;
}

/** A home that is many screens away pulls no harder than one `reach` away, so that the eye can follow. */
export function steerHome(bubble: Bubble, reach: number, seconds: number): void {
  bubble.vx += (clamp(bubble.homeX - bubble.x, -reach, reach) * STIFFNESS - bubble.vx * BRAKING) * seconds;
  bubble.vy += ((bubble.homeY - bubble.y) * STIFFNESS - bubble.vy * BRAKING) * seconds;
}
