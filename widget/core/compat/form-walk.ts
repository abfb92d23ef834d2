// A script that walks `form.elements` meets both the picker and its mirror's inputs, and must take only the inputs.
// One that is given the picker alone, or finds it by name, must take its value. This tells the two apart.
import { override } from "./override.ts";

/** A server has no `HTMLElement`, and the module must still import there. */
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

let walked: object | undefined;

export function endWalk(): void {
  walked = undefined;
}

/** An element that scripts pass over when they walk its form. */
export class PassedOverInWalks extends Base {
  /** The list of the form that it belongs to. Held, since a browser may otherwise make that anew, unwatched. */
  #elements: object | undefined;
  #leaving: AbortController | undefined;

  /** To a script that walks the form, it is an unchecked radio button, which all of them pass over. */
  get type(): string | undefined {
    return walked && walked === this.#elements ? "radio" : undefined;
  }

  /** jQuery's `val()` reads this first, and would set no value on a radio button. */
  override get nodeType(): number {
    endWalk();
    return 1;
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    const elements = form?.elements;
    this.#elements = elements;
    this.#leaving?.abort();
    this.#leaving = new AbortController();
    // Another of our scripts may be watching the same form.
    const other = elements && Object.getOwnPropertyDescriptor(elements, "length")?.get;
    // Every walk reads the list's length, and no look-up by name does.
    const get = (): number => {
      if (!walked) queueMicrotask(endWalk);
      walked = elements;
      return other?.() ?? Reflect.get(HTMLCollection.prototype, "length", elements);
    };
    if (elements) override(elements, "length", { get }, this.#leaving.signal);
  }
}
