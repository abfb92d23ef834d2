import type { View } from "../view/view.ts";

/**
 * A press in an arena that pans is the arena's alone, as in any scroller. Carousels and swipe handlers around it follow
 * one of three families of events, some from the start of a press and some by its two ends, so they get none of these.
 */
export function keepGestures({ shadow, scene }: View): void {
  let owned = false;
  const keep = (event: Event): void => {
    if (event.type === "pointerdown") owned = scene.pan.possible;
    if (owned) event.stopPropagation();
  };
  for (const type of ["pointerdown", "pointerup", "mousedown", "mouseup", "touchstart", "touchend"]) {
    shadow.box.addEventListener(type, keep, { passive: true });
  }
  // A press that began elsewhere must be seen to end.
  shadow.box.addEventListener("pointerenter", () => (owned = false));
}
