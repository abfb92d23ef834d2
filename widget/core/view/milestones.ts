import type { Scene } from "../scene/scene.ts";
import type { Controls } from "./controls.ts";

export interface ViewEvents {
  onReady(): void;
  onSettle(): void;
}

/** Says when a new config shows and when the bubbles have come to rest, each once the controls are in place. */
export class Milestones {
  owesReady = false;
  readonly #scene: Scene;
  readonly #controls: Controls;
  readonly #shield: HTMLElement;
  readonly #events: ViewEvents;
  #owesSettle = false;
  #sincePlaced = 0;

  constructor(scene: Scene, controls: Controls, shield: HTMLElement, events: ViewEvents) {
    this.#scene = scene;
    this.#controls = controls;
    this.#shield = shield;
    this.#events = events;
  }

  /** The bubbles will leave their places. */
  unsettle(): void {
    this.#owesSettle = true;
    this.#shield.hidden = false;
  }

  /** No frame is coming, as the picker is out of sight. */
  skipPainting(): void {
    if (!this.owesReady) return;
    this.#controls.place(Infinity);
    queueMicrotask(() => this.#announceReady());
  }

  /** Returns whether it needs another frame. */
  afterFrame(seconds: number, unfinished: boolean): boolean {
    const { endless, shown } = this.#scene;
    this.#sincePlaced += seconds;
    const due = this.#owesSettle ? !unfinished : endless && this.#sincePlaced > 0.5;
    // Such a crowd would move on between slices.
    const placed = due && this.#controls.place(endless ? Infinity : undefined);
    const settles = placed && this.#owesSettle;
    if (placed) {
      this.#sincePlaced = 0;
      this.#shield.hidden = true;
      this.#owesSettle = false;
    }
    if (shown) this.#announceReady();
    // A handler of `bubble-ready` may have stirred things up again.
    if (settles && !this.#owesSettle) this.#events.onSettle();
    return this.#owesSettle;
  }

  #announceReady(): void {
    if (!this.owesReady || !this.#controls.complete) return;
    this.owesReady = false;
    this.#events.onReady();
  }
}
