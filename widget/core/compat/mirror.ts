import { create } from "../dom/create.ts";

export type Entry = [name: string, value: string];

export const STATE = "data-bubble-state";

function pretendName(input: HTMLInputElement, name: string): void {
  const read = input.getAttribute.bind(input);
  Object.defineProperty(input, "name", { get: () => name }).getAttribute = (key) => (key === "name" ? name : read(key));
}

/**
 * The picker's own child in the page. It holds a hidden input for each entry, for scripts that collect a form's inputs
 * themselves, and the state, which a clone of the page then carries as it does a checkbox's.
 */
export class Mirror {
  readonly node: Element;
  /** The state of the picker that this one is a clone of. */
  readonly inherited: string | null;
  readonly #host: HTMLElement;
  #written: string | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
    this.node = host.querySelector(`:scope>[${STATE}]`) ?? document.createElement("span");
    this.inherited = this.node.getAttribute(STATE);
  }

  /** A framework may empty an element that it believes to have no children. */
  keepAttached(signal: AbortSignal): void {
    const observer = new MutationObserver(() => this.#attach());
    observer.observe(this.#host, { childList: true });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /**
   * Unless the inputs must `submit`, their name is a property only. Scripts read it, but to the browser they have none:
   * no entry is doubled, and `form.elements` gives the picker for that name.
   */
  write(entries: Entry[], state: string, submit: boolean): void {
    const { node } = this;
    const form = this.#host.getAttribute("form");
    const written = entries[0] || state ? JSON.stringify([entries, state, form]) : "";
    if (written === this.#written) return;
    this.#written = written;
    node.setAttribute(STATE, state);
    node.replaceChildren();
    for (const [name, value] of entries) {
      const input = Object.assign(create("", node, "input"), { type: "hidden", value });
      if (form) input.setAttribute("form", form);
      if (submit) input.name = name;
      else pretendName(input, name);
    }
    if (written) this.#attach();
    else node.remove();
  }

  #attach(): void {
    if (this.#written && this.node.parentNode !== this.#host) this.#host.prepend(this.node);
  }
}
