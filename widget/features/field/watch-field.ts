import { CONTROLS, type Field, type Listen, within } from "./field.ts";
import { SET } from "./setters.ts";

export interface Watched {
  field(): Field | undefined;
  /** The field may have come, gone or changed. */
  onChange(): void;
  /** Its form has been reset. */
  onReset(): void;
}

/** Follows a picker's field until the signal aborts. Returns the way to listen to its page for as long. */
export function watchField(picker: Element, signal: AbortSignal, { field, onChange, onReset }: Watched): Listen {
  const root = picker.getRootNode();
  const listen: Listen = (type, listener) =>
    root.addEventListener(type, (event) => listener(event, event.target as never), { capture: true, signal });

  const observer = new MutationObserver((records) => {
    const holder = field()?.holder;
    // Any other control may be a copy of the field, and any sheet may hide it.
    const matters = ({ target }: MutationRecord): unknown =>
      target === picker || holder?.contains(target) || within(target, `style,${CONTROLS}`);
    if (holder?.isConnected === false || records.some(matters)) onChange();
  });
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  signal.addEventListener("abort", () => observer.disconnect());

  listen("input", (_, control) => field()?.holder.contains(control) && onChange());
  // Another field's change may hide this one by CSS alone, or be that of a radio button of the same group.
  for (const type of [SET, "change", "DOMContentLoaded"]) listen(type, onChange);
  // After Back, browsers fill in a form without a word. At another width, the page may hide other options.
  for (const type of ["pageshow", "resize"]) addEventListener(type, () => setTimeout(onChange), { signal });

  listen("reset", (event, form: Element) => {
    const finish = (): unknown => !event.defaultPrevented && onReset();
    // A script's reset is over by the next microtask, and a person's only by the next task.
    if (form === field()?.controls[0].form) queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
  });
  return listen;
}
