// Bubbles at rest look the same whatever their physics, so each change is followed by a move that shows it.
import { MousePointer2 } from "lucide-static";
import type { BubbleInfo, BubblePickerElement } from "../../widget/index.ts";
import { pickedIds } from "../document/list-state.ts";
import { settings } from "../document/preview-page.ts";
import { bubbleBox, centreInWindow } from "../document/preview-picker.ts";
import "./demonstrate.css";

type Move = (element: BubblePickerElement, signal: AbortSignal) => unknown;
type Point = { x: number; y: number };

/** A slider that is still moving would restart the move before it showed anything. */
const PAUSE_MS = 120;
const CHOSEN_MS = 1800;
const MADE_UP_POINTER = 9999;

/** Plays a pointer along a way. `send` gets it at each frame, and the person sees it as an arrow. */
async function travel(
  signal: AbortSignal,
  milliseconds: number,
  way: (share: number) => Point,
  send: (at: Point) => void,
): Promise<void> {
  const arrow = Object.assign(document.createElement("div"), {
    className: "made-up-pointer",
    innerHTML: MousePointer2,
  });
  arrow.ariaHidden = "true";
  const frame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));
  let [share, last] = [0, await frame()];
  while (share < 1 && !signal.aborted) {
    const now = await frame();
    // A slow frame must not skip the move.
    share = Math.min(share + Math.min(now - last, 50) / milliseconds, 1);
    last = now;
    const at = way(share);
    arrow.style.translate = `${at.x}px ${at.y}px`;
    document.body.append(arrow);
    send(at);
  }
  arrow.remove();
}

/** Only a hover leaves the picker's shadow tree, so that the editor takes no press for a person's. */
function point(type: string, { x, y }: Point, buttons = 0, composed = false): void {
  const pointer = { pointerId: MADE_UP_POINTER, isPrimary: true, clientX: x, clientY: y, buttons };
  bubbleBox()?.dispatchEvent(new PointerEvent(type, { ...pointer, bubbles: true, composed }));
}

/** From the middle of the box outward. */
function bubblesOf(element: BubblePickerElement): BubbleInfo[] {
  const distance = ({ x, y }: BubbleInfo): number =>
    Math.hypot(x - element.offsetWidth / 2, y - element.offsetHeight / 2);
  return element.getBubbles().sort((a, b) => distance(a) - distance(b));
}

const enter: Move = (element, signal) =>
  settings.peek().layout.entrance === "none" ? drag(element, signal) : element.replay();

const drag: Move = async (element, signal) => {
  const bubbles = bubblesOf(element);
  const bubble = bubbles.find(({ id }) => pickedIds.peek().has(id)) ?? bubbles[0];
  const { drag, throw: throws } = settings.peek().interaction;
  if (!bubble || !(drag || throws)) return element.replay();
  const { left, width, height } = element.getBoundingClientRect();
  let at = centreInWindow(bubble);
  const { x, y } = at;
  const reach = width * (x > left + width * 0.6 ? -0.3 : 0.3);
  const way = (share: number): Point => (at = { x: x + reach * share ** 2, y: y - height * 0.15 * share ** 2 });
  point("pointerdown", at, 1);
  await travel(signal, 500, way, (to) => point("pointermove", to, 1));
  point("pointerup", at);
};

const hover: Move = async (element, signal) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  const way = (share: number): Point => ({
    x: left + width * (0.1 + share * 0.8),
    y: top + height * (0.55 - Math.sin(share * 2 * Math.PI) * 0.2),
  });
  await travel(signal, 1600, way, (to) => point("pointermove", to, 0, true));
  point("pointermove", { x: -1, y: -1 }, 0, true);
};

const choose: Move = (element, signal) => {
  const outer = bubblesOf(element).findLast(({ selected }) => !selected);
  if (!outer) return;
  const before = element.value;
  element.value = [outer.id];
  const undo = (): void => {
    if (`${element.value}` === outer.id) element.value = before;
  };
  const timer = setTimeout(undo, CHOSEN_MS);
  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    undo();
  });
};

/** By key. Null is for what shows by itself, and any other option shows in the entrance. */
const MOVES: Record<string, Move | null> = {
  center: null,
  drift: null,
  pointer: hover,
  density: drag,
  dragPull: drag,
  friction: (element, signal) => (settings.peek().physics.mode === "fall" ? enter : drag)(element, signal),
  squish: drag,
  throw: drag,
  selectedPull: choose,
  selectedDensity: choose,
};
/** In endless motion, these change the pace, which a replay would hide. */
const PACE = ["gravity", "damping"];

let running = new AbortController();
// A person's own press takes over.
addEventListener("pointerdown", () => running.abort(), true);

export function demonstrate(element: BubblePickerElement, path: string): void {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  const key = path.split(".").at(-1) as string;
  const isAfloat = ["float", "rise"].includes(settings.peek().physics.mode);
  const move = isAfloat && PACE.includes(key) ? null : key in MOVES ? MOVES[key] : enter;
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  setTimeout(() => signal.aborted || move?.(element, signal), PAUSE_MS);
}
