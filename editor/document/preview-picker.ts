// The preview's element, which the editor knows only through its public API.
import { signal } from "@preact/signals";
import type { BubbleInfo, BubblePickerElement } from "../../widget/index.ts";
import { editConfig } from "./document.ts";
import { withValue } from "./paths.ts";

/** Short enough to note down and type again. */
const SEEDS = 9999;

export const picker = signal<BubblePickerElement | null>(null);
/** Of a bubble of size 1, when the preview last came to rest. */
export const fittedDiameter = signal<number | undefined>(undefined);

/** Whether the list was too long for its box then. */
export const isPanning = signal(false);
/** The motion option that was changed last, which the preview then shows at work. A new object each time. */
export const tuned = signal<{ path: string } | null>(null);

/** The bubbles' own box, without the bars around it. */
export function bubbleBox(): HTMLElement | undefined {
  return picker.peek()?.shadowRoot?.querySelector<HTMLElement>('[part~="stage"]') ?? undefined;
}

export function replay(): void {
  picker.peek()?.replay();
}

export function shuffleLayout(): void {
  editConfig((now) => {
    const seed = ((now.layout?.seed ?? 1) + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS;
    return withValue(now, "layout.seed", seed + 1);
  });
  replay();
}

/** A bubble's centre in the window, whatever the preview's zoom. */
export function centreInWindow({ x, y }: BubbleInfo): { x: number; y: number } {
  const element = picker.peek() as BubblePickerElement;
  const { left, top, width } = element.getBoundingClientRect();
  const zoom = width / element.offsetWidth;
  return { x: left + x * zoom, y: top + y * zoom };
}

/** The bubble at a point of the window. */
export function bubbleAt({ clientX, clientY }: MouseEvent): BubbleInfo | undefined {
  const element = picker.peek();
  if (!element) return;
  const box = element.getBoundingClientRect();
  const zoom = box.width / element.offsetWidth;
  const [x, y] = [(clientX - box.left) / zoom, (clientY - box.top) / zoom];
  return element.getBubbles().find((bubble) => Math.hypot(bubble.x - x, bubble.y - y) <= bubble.radius);
}
