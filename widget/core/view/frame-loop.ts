import { clamp } from "../physics/numbers.ts";

/** A longer gap is a stall, not time that bubbles should make up. */
const LONGEST_FRAME = 1 / 8;
/** Seconds of a slow start that the first frame makes up: enough for entering bubbles to be readable in it. */
const LONGEST_LEAD = 1 / 5;
/** Seconds. A frame that was wanted for longer has waited out of sight, and its motion starts from the beginning. */
const LONGEST_START = 0.5;

let relayed: (() => void) | undefined;
const relay = new EventTarget();
relay.addEventListener("run", () => relayed?.());

/**
 * Runs a task at once, in the context in which this script was loaded. Libraries that follow callbacks, such as
 * zone.js, would otherwise count every frame as part of the tap that began the motion, and react to each.
 */
export function runDetached(task: () => void): void {
  relayed = task;
  relay.dispatchEvent(new Event("run"));
  relayed = undefined;
}

/** Requests frames for as long as `onFrame` returns true, and none while it is paused. */
export class FrameLoop {
  readonly #onFrame: (seconds: number) => boolean;
  #request = 0;
  #lastTime = 0;
  /** When a frame was first asked for, or undefined if none is wanted. */
  #wantedSince: number | undefined;
  /** The window whose frames these are; undefined while paused. */
  #window: Window | undefined;

  constructor(onFrame: (seconds: number) => boolean) {
    this.#onFrame = onFrame;
  }

  wake(): void {
    this.#wantedSince ??= performance.now();
    if (this.#window && !this.#request) runDetached(this.#requestFrame);
  }

  setPaused(paused: boolean, owner: Window): void {
    const next = paused ? undefined : owner;
    if (next !== this.#window) {
      this.#window?.cancelAnimationFrame(this.#request);
      this.#request = this.#lastTime = 0;
      this.#window = next;
    }
    if (this.#wantedSince !== undefined) this.wake();
  }

  readonly #requestFrame = (): void => {
    this.#request ||= this.#window?.requestAnimationFrame(this.#tick) ?? 0;
  };

  readonly #tick = (time: number): void => {
    // Motion starts when it is asked for, so a slow start is not followed by an entrance's empty first frames.
    const waited = (performance.now() - (this.#wantedSince as number)) / 1000;
    const passed = this.#lastTime
      ? Math.min((time - this.#lastTime) / 1000, LONGEST_FRAME)
      : clamp(waited < LONGEST_START ? waited : 0, 1 / 60, LONGEST_LEAD);
    this.#request = 0;
    this.#wantedSince = undefined;
    if (this.#onFrame(passed)) {
      this.#wantedSince = performance.now();
      this.#requestFrame();
    }
    this.#lastTime = this.#request && time;
  };
}
