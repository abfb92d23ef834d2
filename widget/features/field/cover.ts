// A field that is taken over must stay in its form, for the page's scripts and for the submit, and yet be out of sight.
// Attributes do that, not inline styles, which a page's policy may forbid and its scripts overwrite.

import { stylePage } from "../../core/compat/page-styles.ts";
import css from "./cover.css?inline";

export const COVER = "data-bubble-cover";
/** Marks a hidden control, and keeps its own tabindex in the markup, where a saved copy of the page has it too. */
export const TAB_INDEX = "data-bubble-tabindex";
/** Holds the selector, on the element that it named. A cloned picker finds its field by that, whatever its new id. */
export const FOR = "data-bubble-for";

/** What each element is to the picker; cover.css says what that does. One that is only "found" stays as it is. */
export type Mark = "found" | "control" | "part" | "words" | "room" | "label" | "picker";
export type Marks = Map<Element, Mark>;
/** Applies the marks, and takes back those of the last call that are not among them. */
export type Cover = (marks: Marks, named?: Element) => void;

/** The picker that has marked each element. No other touches it, so two can never undo each other's work. */
export const holders = new WeakMap<Element, Element>();

/** Writes only what differs, since the page is watched for changes. */
function put(node: Element, name: string, value?: string | false): void {
  if (typeof value !== "string") node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

function mark(node: Element, kind?: Mark, selector?: string | false): void {
  const on = kind === "control";
  put(node, COVER, kind);
  put(node, FOR, selector);
  if (!on && !node.hasAttribute(TAB_INDEX)) return;
  const own = node.getAttribute(TAB_INDEX) ?? node.getAttribute("tabindex") ?? "";
  put(node, TAB_INDEX, on && own);
  put(node, "tabindex", on ? "-1" : own || false);
  put(node, "aria-hidden", on && "true");
}

/** Lets one picker mark the page, until the signal aborts. */
export function startCover(picker: Element, selector: string, signal: AbortSignal): Cover {
  const root = picker.getRootNode() as Document;
  // A cloned picker may have been hidden where it came from.
  let before = [picker];
  const cover: Cover = (marks, named) => {
    if (!signal.aborted) stylePage(picker, css, signal);
    for (const node of new Set([...before, ...marks.keys()])) {
      if ((holders.get(node) ?? picker) !== picker) continue;
      if (marks.has(node)) holders.set(node, picker);
      else holders.delete(node);
      mark(node, marks.get(node), node === named && selector);
    }
    before = [...marks.keys()];
    // A field that was cloned without its picker would stay hidden. By now, any cloned picker has taken its own.
    setTimeout(() => {
      for (const node of root.querySelectorAll(`[${COVER}]`)) if (!holders.has(node)) mark(node);
    });
  };
  signal.addEventListener("abort", () => cover(new Map()));
  return cover;
}
