import { useSignal, useSignalEffect } from "@preact/signals";
import { Pin } from "lucide-static";
import type { JSX } from "preact";
import type { BubbleInfo } from "../../widget/index.ts";
import { config } from "../document/document.ts";
import { pickedIds, rowsById } from "../document/list-state.ts";
import { picker } from "../document/preview-picker.ts";
import { isPeeking } from "../document/workspace.ts";
import { Icon } from "../ui/icon.tsx";
import { sizeDrag, unpin } from "./shape-bubble.ts";
import { trackEdit } from "./undoable-drag.ts";
import "./pick-rings.css";

/** More rings than this say nothing that the list does not, and would cost frames. */
const MOST_RINGS = 60;
const STILL_FRAMES = 20;
const RING_GAP = 2;

/** On the ring's diagonal, at the same size at any zoom. The Item tab has a field for each. */
function Handles({ bubble, zoom }: { bubble: BubbleInfo; zoom: number }): JSX.Element {
  const out = (bubble.radius + RING_GAP) * Math.SQRT1_2;
  const at = (side: number): Record<string, string> => ({
    left: `${bubble.x + side * out}px`,
    top: `${bubble.y + side * out}px`,
    scale: String(1 / zoom),
  });
  return (
    <>
      <div
        class="bubble-handle size-handle"
        title="Drag to size it, or press + or −"
        style={at(1)}
        onPointerDown={(start) => trackEdit(start, sizeDrag(start, bubble))}
      />
      {rowsById.value.get(bubble.id)?.item.pin && (
        <button
          type="button"
          class="bubble-handle pin-handle"
          aria-label="Unpin"
          title="Unpin"
          style={at(-1)}
          onClick={unpin}
        >
          <Icon svg={Pin} />
        </button>
      )}
    </>
  );
}

/** Rings around the picked bubbles. They follow while the bubbles move, and ask for no frames at rest. */
export function PickRings({ zoom }: { zoom: number }): JSX.Element {
  const bubbles = useSignal<BubbleInfo[]>([]);

  useSignalEffect(() => {
    const [element, ids] = [picker.value, pickedIds.value];
    // Read so that anything which may move a bubble starts the watch again.
    void [config.value, isPeeking.value];
    if (!element || ids.size === 0 || ids.size > MOST_RINGS) {
      if (bubbles.peek().length > 0) bubbles.value = [];
      return;
    }
    let [frame, still] = [0, 0];
    const follow = (): void => {
      const now = element.getBubbles().filter(({ id }) => ids.has(id));
      const hasMoved = JSON.stringify(now) !== JSON.stringify(bubbles.peek());
      if (hasMoved) bubbles.value = now;
      still = hasMoved ? 0 : still + 1;
      frame = still < STILL_FRAMES ? requestAnimationFrame(follow) : 0;
    };
    const wake = (): void => {
      still = 0;
      frame ||= requestAnimationFrame(follow);
    };
    wake();
    const listening = new AbortController();
    const observer = new ResizeObserver(wake);
    observer.observe(element);
    for (const type of ["pointermove", "wheel", "keydown", "click", "bubble-settle"]) {
      addEventListener(type, wake, { signal: listening.signal, passive: true, capture: true });
    }
    return () => {
      cancelAnimationFrame(frame);
      listening.abort();
      observer.disconnect();
    };
  });

  const [first] = bubbles.value;
  return (
    <>
      <svg class="pick-rings" aria-hidden="true">
        {bubbles.value.map(({ id, x, y, radius }) => (
          <circle key={id} cx={x} cy={y} r={radius + RING_GAP} />
        ))}
      </svg>
      {first && pickedIds.value.size === 1 && <Handles bubble={first} zoom={zoom} />}
    </>
  );
}
