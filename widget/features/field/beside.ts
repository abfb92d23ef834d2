// A tag may be anywhere in the page, and a block cannot stand inside a plugin's form, so their pickers go to the field.
import { FOR, holders } from "./cover.ts";
import type { Field } from "./field.ts";
import { findField, isBeside } from "./find-field.ts";

/** Before the first option, so that the question stays above the bubbles and any error message below them. */
export function place(picker: Element, { controls: [first], holder, labels }: Field): void {
  // A hidden input's place means nothing, so there the tag's own place is better.
  if (picker.isConnected && first.type === "hidden") return;
  const row = [...holder.children].find((child) => child.contains(first)) ?? holder;
  const spot = holder.matches("ul,ol,tbody,tr") ? (holder.closest("ul,ol,table") as Element) : row;
  // Inside a label, each tap would also be a click on the field. A floating label follows its field.
  const label = spot.parentElement?.closest("label") ?? labels?.find((each) => each === spot.nextElementSibling);
  if (label) label.nextSibling === picker || label.after(picker);
  else if (spot.previousSibling !== picker) spot.before(picker);
}

/** Brings a picker that was removed along with its field to the one that takes that field's place. */
export function awaitField(root: Document, picker: Element, selector: string): void {
  const look = (): void => {
    const field = picker.isConnected || findField(root, picker, selector);
    if (typeof field === "object") place(picker, field);
    if (picker.isConnected) observer.disconnect();
  };
  const observer = new MutationObserver(look);
  observer.observe(root, { childList: true, subtree: true });
  look();
}

/** A form that is loaded again may bring its tag again. The newer picker then takes the older one's place. */
export function replaceTwin(root: Document, selector: string): void {
  const named = root.querySelector(`[${FOR}=${CSS.escape(selector)}]`);
  const twin = named && holders.get(named);
  if (twin && isBeside(twin)) twin.remove();
}
