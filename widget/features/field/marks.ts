import { COVER, type Mark, type Marks } from "./cover.ts";
import type { Field } from "./field.ts";
import { isMessage, MESSAGES, othersIn } from "./wording.ts";

/** In pixels: a wrapper below this height was made for one line, and one above the other is a part of the layout. */
const LINE = 120;
const PANEL = 300;

/** Hides a field's controls, rows and labels, leaves its question and its error messages, and makes room for bubbles. */
export function markField(marks: Marks, { controls, parts, labels = [] }: Field, picker: HTMLElement): void {
  // The mark takes away its own reason, so it stays once it is there.
  const markIf = (node: Element, kind: Mark, needed: unknown): unknown =>
    (needed || node.getAttribute(COVER) === kind) && marks.set(node, kind);
  for (let node = picker.parentElement; node; node = node.parentElement) {
    const height = node.clientHeight;
    const isTight = height < LINE || (height < Math.min(picker.offsetHeight, PANEL) && !othersIn(node, controls));
    // One that is sliding open has yet to reach its height.
    markIf(node, "room", height && isTight && node.contains(controls[0]) && !node.getAnimations()[0]);
  }
  // A label for screen readers alone is positioned too, and is a dot.
  for (const label of labels) {
    markIf(label, "label", label.offsetWidth > 1 && getComputedStyle(label).position === "absolute");
  }

  const hide = (node: Node): void => {
    if (!(node instanceof Element)) {
      if (node.nodeType === 3 && node.nodeValue?.trim()) marks.set(node.parentNode as Element, "words");
    } else if (node.querySelector(MESSAGES)) node.childNodes.forEach(hide);
    else if (!isMessage(node) || node.querySelector("input")) marks.set(node, "part");
  };
  parts.forEach(hide);
  for (const control of controls) marks.set(control, "control");
}
