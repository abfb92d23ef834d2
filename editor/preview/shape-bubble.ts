// Pinning and sizing a bubble on the canvas, by pointer and by keys. They act on the one picked item.
import type { BubbleInfo } from "../../widget/index.ts";
import { writeOption } from "../controls/binding.ts";
import { fitToScale, scaleOf } from "../controls/number-scale.ts";
import { placeOfPicked } from "../controls/pin-control.tsx";
import { FRACTION, shareOf } from "../controls/point-control.tsx";
import { announce } from "../document/announce.ts";
import { pickedRows } from "../document/list-state.ts";
import { optionAt } from "../document/options.ts";
import { bubbleBox, centreInWindow } from "../document/preview-picker.ts";

const PIN = optionAt("item.pin");
const SIZE = optionAt("item.size");
const SIZES = scaleOf(SIZE.node);
const KEY_STEP = 0.02;

const pickedSize = (): number => pickedRows.peek()[0]?.item.size ?? 1;

function setSize(size: number): void {
  writeOption(SIZE, fitToScale(Math.round(size / SIZES.step) * SIZES.step, SIZES), SIZE.path);
}

/** The bubble keeps its place under the pointer. */
export function pinDrag(start: PointerEvent, bubble: BubbleInfo): (event: PointerEvent) => void {
  const { x, y } = centreInWindow(bubble);
  const box = bubbleBox() as HTMLElement;
  return (event) => writeOption(PIN, shareOf({ x: x + event.x - start.x, y: y + event.y - start.y }, box), PIN.path);
}

export function sizeDrag(start: PointerEvent, bubble: BubbleInfo): (event: PointerEvent) => void {
  const { x, y } = centreInWindow(bubble);
  const size = pickedSize();
  // Along the handle's diagonal, so that passing the centre does not make it grow again.
  const reach = (event: PointerEvent): number => event.x - x + event.y - y;
  return (event) => setSize((size * reach(event)) / reach(start));
}

export function unpin(): void {
  writeOption(PIN, undefined);
  announce("Unpinned.");
}

export function movePin(across: number, down: number): void {
  const [x, y] = pickedRows.peek()[0]?.item.pin ?? placeOfPicked();
  const pin = [x + across * KEY_STEP, y + down * KEY_STEP].map((share) => fitToScale(share, FRACTION));
  writeOption(PIN, pin, PIN.path);
  const [left, top] = pin.map((share) => Math.round(share * 100));
  announce(`Pinned ${left}% across and ${top}% down.`);
}

export function stepSize(steps: number): void {
  setSize(pickedSize() + steps * SIZES.step);
  announce(`Size ${pickedSize()}.`);
}
