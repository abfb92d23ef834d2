// Morphing a page to fresh markup keeps a script tag, does not run it, and removes its picker, which that markup lacks.
// Every morph compares the attributes of what it keeps, and never those of what it drops. A script that reads the
// attributes of everything reads the picker's too, and one that just removes the picker reads none.
import { override } from "../../core/compat/override.ts";

/** What was read since the last microtask. */
const read = new Set<Element>();
const watchers = new Set<() => void>();

function get(this: Element): NamedNodeMap {
  if (read.size === 0) {
    const due = [...watchers];
    queueMicrotask(() => {
      for (const check of due) check();
      read.clear();
    });
  }
  read.add(this);
  return Reflect.get(Element.prototype, "attributes", this);
}

/** Until the signal aborts, calls `onMorphedAway` when a morph has kept any of `kept` and removed the picker. */
export function watchForMorphs(picker: Element, kept: Element[], signal: AbortSignal, onMorphedAway: () => void): void {
  const check = (): unknown => !picker.isConnected && !read.has(picker) && onMorphedAway();
  watchers.add(check);
  signal.addEventListener("abort", () => watchers.delete(check));
  for (const node of [picker, ...kept]) override(node, "attributes", { get }, signal);
}
