// Browsers fire no event when a script sets a field's value, and the bubbles must follow it all the same.
import { override } from "../../core/compat/override.ts";

/** Fired at a watched element when a script sets its state. */
export const SET = "bubble-field-set";

/** Wraps the setters of this one element until the signal aborts, on top of any that a framework has put there. */
export function watchSetters(node: Element, signal: AbortSignal): void {
  const before = Object.create(Object.getPrototypeOf(node), Object.getOwnPropertyDescriptors(node));
  for (const key of ["value", "checked", "selected", "selectedIndex"]) {
    const get = (): unknown => Reflect.get(before, key, node);
    const set = (value: unknown): void => {
      Reflect.set(before, key, value, node);
      node.dispatchEvent(new Event(SET));
    };
    if (key in node) override(node, key, { get, set }, signal);
  }
}
