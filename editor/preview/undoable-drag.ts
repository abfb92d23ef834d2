import { config, takeBackTo } from "../document/document.ts";
import { trackDrag } from "../ui/track-drag.ts";

/** A drag that edits the config. Escape takes it back. */
export function trackEdit(start: PointerEvent, onMove: (event: PointerEvent) => void): void {
  const before = config.peek();
  trackDrag(start, { onMove, onEnd: (isDropped) => isDropped || takeBackTo(before) });
}
