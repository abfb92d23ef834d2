import { create } from "../dom/create.ts";

/** What the picker says: aloud, in a passing note, or as an error that fills the box. */
export class Notices {
  /** Takes the focus when a form is refused for a picker that could not load. */
  readonly error: HTMLElement;
  readonly #spoken: HTMLElement;
  readonly #toast: HTMLElement;
  #animation: Animation | undefined;
  #pending: ReturnType<typeof setTimeout> | undefined;

  constructor(parent: HTMLElement) {
    this.#spoken = create("spoken", parent);
    this.#spoken.role = "status";
    this.#toast = create("toast", parent);
    this.#toast.part = "note";
    this.#toast.ariaHidden = "true";
    this.error = create("error", parent);
    this.error.tabIndex = -1;
    this.#toast.dir = this.error.dir = "auto";
  }

  /** Newer words take the place of any that still wait. */
  speak(text: string, delay?: number): void {
    clearTimeout(this.#pending);
    if (delay) this.#pending = setTimeout(() => this.speak(text), delay);
    // A live region stays silent when its text does not change.
    else this.#spoken.textContent = this.#spoken.textContent === text ? `${text}\u00a0` : text;
  }

  /** Shows a passing note, and says it. */
  tell(text: string): void {
    this.show(text);
    this.speak(text);
  }

  show(text: string): void {
    this.#animation?.cancel();
    this.#toast.textContent = text;
    if (!text) return;
    const keyframes = { opacity: [0, 1, 1, 0], visibility: ["visible", "visible"], offset: [0, 0.05, 0.9, 1] };
    this.#animation = this.#toast.animate(keyframes, 2000 + text.length * 40);
  }

  /** Without arguments, clears the error. */
  showError(heading?: string, message?: string): void {
    const { error } = this;
    error.replaceChildren();
    error.role = message ? "alert" : null;
    if (!message) return;
    create("", error, "b").textContent = heading ?? "";
    create("", error).textContent = message;
  }
}
