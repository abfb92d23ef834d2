import type { Arena } from "./arena.ts";
import type { Bubble, Point } from "./bubble.ts";
import { clamp, length } from "./numbers.ts";

/** Seconds between the first bubble's start and the last one's. Most start early, and a few trail in. */
export const STAGGER = 0.45;
/** The spring toward home, per second squared and per second: just under critical damping, so that neighbours bump. */
export const STIFFNESS = 72;
export const BRAKING = 13.5;
/** A bubble is thrown in at this many times its distance per second, so that the box fills within a few frames. */
const THROW = 8;
/** From the centre, it starts this share of the way back from its home, or one diameter if that is less. */
const SET_BACK = 0.7;
/** From the side, it starts this share further from the middle line than its home, so that the two streams converge. */
const FAN = 0.35;
/** A child starts this far out on its parent, in radii. */
const BUD_PLACE = 0.9;

function startFromCentre(bubble: Bubble, across: number, down: number): void {
  const setBack = Math.min(SET_BACK, (bubble.targetRadius * 2) / length(across, down));
  bubble.x -= across * setBack;
  bubble.y -= down * setBack;
}

/** It starts as a point on the box's edge and fills out on its way, so that the edge never cuts it. */
function startFromSide(bubble: Bubble, across: number, down: number, arena: Arena): void {
  bubble.x = (Math.sign(across) || 1) * Math.max(arena.width / 2, Math.abs(bubble.x));
  bubble.y = clamp(bubble.y + down * FAN, -arena.height / 2, arena.height / 2);
  bubble.vx = (bubble.homeX - bubble.x) * THROW;
  bubble.vy = (bubble.homeY - bubble.y) * THROW;
  // The sooner it is clear of the edge, the sooner its label can be read.
  const pace = bubble.targetRadius * THROW;
  bubble.radiusSpeed = clamp(Math.abs(bubble.vx) - pace, 0, pace);
}

/** Starts the entrance of a bubble that is at its home. */
export function enter(bubble: Bubble, arena: Arena, centre: Point, fromSide: boolean): void {
  const across = bubble.x - centre.x;
  const down = bubble.y - centre.y;
  // Inner bubbles start first, so that none has to pass through another.
  const lateness = length(across / arena.width, fromSide ? 0 : down / arena.height) * 2;
  bubble.flight = -STAGGER * Math.min(lateness, 1) ** 3;
  if (fromSide) startFromSide(bubble, across, down, arena);
  else startFromCentre(bubble, across, down);
}

/** A child starts on the rim of its parent, on the side where its home is. */
export function bud(bubble: Bubble, parent: Bubble): void {
  const across = bubble.homeX - parent.homeX;
  const down = bubble.homeY - parent.homeY;
  const share = (parent.radius * BUD_PLACE) / (length(across, down) || 1);
  bubble.x = parent.x + across * share;
  bubble.y = parent.y + down * share;
  bubble.flight = 0;
}

/** A home that is many screens away pulls no harder than one `reach` away, so that the eye can follow. */
export function steerHome(bubble: Bubble, reach: number, seconds: number): void {
  bubble.vx += (clamp(bubble.homeX - bubble.x, -reach, reach) * STIFFNESS - bubble.vx * BRAKING) * seconds;
  bubble.vy += ((bubble.homeY - bubble.y) * STIFFNESS - bubble.vy * BRAKING) * seconds;
}
