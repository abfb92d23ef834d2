// After Back, Chromium and Safari know a form by the names of its first two fields. If those differ from when the
// visitor left, they forget all that was entered. So fields that a picker removes must leave their names behind.
import { create } from "../../core/dom/create.ts";

/** A field of the page's form, and not of the form that the markup has for its own button. */
export const PAGE_FIELD = "[name]:not([form],.bp form *)";

/** Runs `remove`, and puts a disabled button, which nobody sends, in the place of the first two fields of `host`. */
export function keepFormKey(host: Element, remove: () => void): void {
  const fields = [...host.querySelectorAll<HTMLInputElement>(PAGE_FIELD)].slice(0, 2);
  remove();
  for (const { name } of fields)
    Object.assign(create("", host, "input"), { type: "button", name, disabled: true, hidden: true });
}
