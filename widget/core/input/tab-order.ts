import type { Shadow } from "../view/shadow.ts";

/**
 * Makes the picker one element in the page's tab order, whatever it holds, as a date input is. The focus traps of
 * dialogs do not look into a shadow tree: they need a `tabindex` on the element, and Tab to come from the element
 * when it leaves, and only then.
 */
export class TabOrder {
  readonly #shadow: Shadow;
  readonly #host: HTMLElement;
  /** While a press of Tab is handled, the index of the stop at which it would enter: the first or the last. */
  #entry: number | undefined;
  /** Stops that are out of the order until Tab has left. */
  #skipped: HTMLElement[] = [];
  #leaving = false;

  constructor(shadow: Shadow) {
    const host = shadow.root.host as HTMLElement;
    this.#shadow = shadow;
    this.#host = host;
    host.addEventListener("focusin", () => !this.#leaving && this.#passOn());
    shadow.shield.addEventListener("focusin", () => this.#hold());
    host.addEventListener("focusout", () => this.#restore());
  }

  connect(signal: AbortSignal): void {
    const view = this.#host.ownerDocument.defaultView;
    view?.addEventListener("keydown", (event) => event.key === "Tab" && this.#onTab(event), { capture: true, signal });
  }

  /** A trap that wraps around enters at the near end. Any other caller gets `usual`. */
  enter(usual: HTMLElement | undefined, options?: FocusOptions): void {
    this.#restore();
    ((this.#entry !== undefined && this.#stops().at(this.#entry)) || usual)?.focus(options);
  }

  /** Gives the focus to the element itself. Its `focus` method would pass it on. */
  #hold(): void {
    HTMLElement.prototype.focus.call(this.#host, { preventScroll: true });
  }

  #stops(): HTMLElement[] {
    return [...this.#shadow.root.querySelectorAll<HTMLElement>(":is(input,button,a):enabled,a[href]")].filter(
      (node) => node.tabIndex >= 0 && node.offsetParent,
    );
  }

  /** After a click on empty space, the focus stays on the element: no key should work a bubble unseen. */
  #passOn(): void {
    if (!this.#shadow.root.activeElement && this.#host.matches(":focus-visible")) this.enter(this.#stops()[0]);
  }

  #restore(): void {
    for (const stop of this.#skipped.splice(0)) stop.tabIndex = 0;
  }

  #onTab(event: KeyboardEvent): void {
    const { shiftKey, ctrlKey, altKey, metaKey } = event;
    if (ctrlKey || altKey || metaKey) return;
    const active = this.#shadow.root.activeElement;
    this.#entry = shiftKey ? -1 : 0;
    setTimeout(() => {
      this.#restore();
      // A trap with nothing else in it has left the focus where it was.
      if (this.#leaving) this.#passOn();
      this.#leaving = false;
      this.#entry = undefined;
    });
    this.#leaving = false;
    if (!active) return;
    const stops = this.#stops();
    const ahead = shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    if (stops.some((stop) => active.compareDocumentPosition(stop) & ahead)) {
      event.stopPropagation();
      return;
    }
    // It lasts for this one event only.
    const path = event.composedPath();
    event.composedPath = () => path.slice(path.indexOf(this.#host));
    this.#leaving = true;
    this.#hold();
    this.#skipped = stops;
    for (const stop of stops) stop.tabIndex = -1;
  }
}
