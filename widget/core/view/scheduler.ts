/** Requests in one go that are each answered at once. */
const AT_ONCE = 8;

/**
 * Decides when the state is shown: at once, or else before the next frame. That is so in a long run of calls, such as
 * `addItem` in a loop, and for a call from a handler of the focus events that showing itself fires.
 */
export class Scheduler {
  readonly #show: () => void;
  #requests = 0;
  #owed = false;
  #busy = false;

  constructor(show: () => void) {
    this.#show = show;
  }

  request(): void {
    this.#owed = true;
    if (this.#requests++ === 0) {
      queueMicrotask(() => {
        this.#requests = 0;
        this.flush();
      });
    }
    if (this.#requests <= AT_ONCE) this.flush();
  }

  /** Shows now whatever is owed. */
  flush(): void {
    if (this.#busy || !this.#owed) return;
    this.#owed = false;
    this.#busy = true;
    try {
      this.#show();
    } finally {
      this.#busy = false;
    }
  }
}
