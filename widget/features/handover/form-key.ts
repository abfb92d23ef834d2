// After Back, Chromium and Safari know a form by the names of its first two fields. If those differ from when the
// visitor left, they forget all that was entered. So fields that a picker removes must leave their names behind.
import { create } from "../../core/dom/create.ts";

/** Runs `remove`, and puts a disabled button, which nobody sends, in the place of the first two fields of `host`. */
export function keepFormKey(host: Element, remove: () => void): void {
  // A field that names its form does not count.
  const fields = [...host.querySelectorAll<HTMLInputElement>("[name]:not([form])")].slice(0, 2);
  remove();
  for (const { name } of fields)
    Object.assign(create("", host, "input"), { type: "button", name, disabled: true, hidden: true });
}
