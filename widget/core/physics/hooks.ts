import type { Settings } from "../../../schema/types.ts";
import type { Arena } from "./arena.ts";
import type { Box, Bubble, Point } from "./bubble.ts";
import type { Random } from "./random.ts";

export interface Rules extends Pick<Settings, "layout" | "physics"> {
  /** The visitor has asked for reduced motion. */
  still?: boolean;
}

/** What has happened to the bubbles since the last update. */
export interface Change {
  bubbles: readonly Bubble[];
  old: readonly Bubble[];
  gone: ReadonlySet<Bubble>;
  added: ReadonlySet<Bubble>;
  /** Those that need a home: the newcomers, and more as their places lose their use. */
  loose: Set<Bubble>;
  /** All are new, and so make their entrance. */
  opening: boolean;
  box: Box;
  /** The arena as it was. */
  before: Pick<Arena, "height" | "bar" | "pans">;
  /** The box or the bubbles have another shape, in which the old places do not fit. */
  reshaped: boolean;
  /** The list is another one, and is read from its start. */
  rewinds: boolean;
  /** It keeps its place on the screen. */
  tapped: Bubble | undefined;
}

/** What a feature sees of the simulation. */
export interface Motion {
  readonly rules: Rules;
  readonly arena: Arena;
  readonly hooks: readonly MotionHooks[];
  readonly random: Random;
  /** The bubbles that are stepped: all, unless the arena pans. */
  readonly near: readonly Bubble[];
  /** The place in the arena that is at the middle of the box. */
  readonly viewX: number;
  /** Where bubbles gather. In a strip, it is in the middle of the view. */
  readonly centre: Point;
  /** The one in force: a strip gathers, whatever the rules say. */
  readonly mode: Settings["physics"]["mode"];
  readonly stepSeconds: number;
  readonly time: number;
  /** Falls from 1 to 0 after each disturbance. A force that should let the crowd rest fades with it. */
  readonly heat: number;
  /** Nothing may move by itself, because of reduced motion or a pause. */
  readonly still: boolean;
  /** It moves on after it has settled. */
  readonly endless: boolean;
  disturb(): void;
  /** Puts off the fading of the pull, but not for more than a few seconds after the last disturbance. */
  linger(): void;
  /** Whether a bubble's home is close enough to the view for it to be stepped. */
  isNear(bubble: Bubble): boolean;
  /** Lets a bubble collide from now on, and not only once it has arrived. */
  collide(bubble: Bubble): void;
}

/** How a feature takes part in the motion. The first four come in this order in an update. */
export interface MotionHooks {
  /** May set `arena.fill`, and add bubbles to `loose`. */
  beforeFit?(motion: Motion, change: Change): void;
  /** Returns true if it has sent the bubbles back to earlier homes. */
  putBack?(motion: Motion, change: Change): unknown;
  /** In a box, moves the bubbles that it gives a home from `waiting` to `placed`. The rest are then packed. */
  giveHomes?(motion: Motion, waiting: Set<Bubble>, placed: Bubble[], change: Change): void;
  /** May give the added bubbles another start. */
  start?(motion: Motion, change: Change): void;
  /** The share of the pull to the centre, where that is not `heat`. */
  centrePull?(motion: Motion): number | undefined;
  /** In each step, has the last word on velocities, places and radii before the bubbles collide. */
  push?(motion: Motion): void;
  /** Returns true to keep a drag for itself. `undefined` lets go. */
  grab?(motion: Motion, at: Point | undefined): unknown;
  /** Whether it keeps the bubbles moving for ever, and whether it has stopped all such motion. */
  endless?(motion: Motion): unknown;
  pauses?(): unknown;
}
