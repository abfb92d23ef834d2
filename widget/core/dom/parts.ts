import { create } from "./create.ts";

/** A node that pages style through `::part`. */
export function part<Tag extends keyof HTMLElementTagNameMap = "div">(
  name: string,
  parent: ParentNode = new DocumentFragment(),
  tag?: Tag,
): HTMLElementTagNameMap[Tag] {
  const node = create(name, parent, tag);
  node.part = name;
  return node;
}

/** A line under the bubbles whose words are also spoken as they change. */
export function statusLine(name: string): HTMLElement {
  const line = part(name);
  line.role = "status";
  line.style.cssText = "padding-top:.6em;min-height:1.4em;line-height:1.4;text-align:center;font-size:.9em";
  return line;
}

/** Keeps a node in `parent`, or out of the page. One that is there is never moved, which would take its focus. */
export function keepIn(parent: unknown, node: HTMLElement, where: "append" | "prepend" = "append"): void {
  if (!parent) node.remove();
  else if (node.parentNode !== parent) (parent as Element)[where](node);
}

/** Words keep their own direction, so that English reads in order on a right-to-left page. */
export function write(node: HTMLElement, text: string): void {
  // A write of the same text would still be laid out again.
  if (node.textContent === text) return;
  node.replaceChildren();
  if (text) create("", node, "bdi").textContent = text;
}

/** Writes only what differs. With no value, it removes the attribute. */
export function setAttribute(node: Element, name: string, value: string | false | null | undefined): void {
  if (!value) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}
