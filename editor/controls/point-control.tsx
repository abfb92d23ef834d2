import type { JSX } from "preact";
import { trackDrag } from "../ui/track-drag.ts";
import type { ControlProps } from "./control.ts";
import { NumberField } from "./number-controls.tsx";
import { fitToScale } from "./number-scale.ts";
import "./point-control.css";

export type Point = [number, number];

export const FRACTION = { min: 0, max: 1, step: 0.01, isInteger: false };
const SNAP = 0.02;

/** A point of the window, as fractions of `area` that catch on the middle. */
export function shareOf({ x, y }: { x: number; y: number }, area: Element): Point {
  const settle = (share: number): number =>
    Math.abs(share - 0.5) < SNAP ? 0.5 : fitToScale(Number(share.toFixed(2)), FRACTION);
  const { left, top, width, height } = area.getBoundingClientRect();
  return [settle((x - left) / width), settle((y - top) / height)];
}

export function dragPoint(start: PointerEvent, area: Element, onSlide: (point: Point) => void): void {
  const onMove = (event: PointerEvent): void => onSlide(shareOf(event, area));
  if (start.button === 0) onMove(start);
  trackDrag(start, { onMove });
}

/** They do by keyboard what a pad does for the pointer. */
export function PointFields({ option, value: [x, y], id, describedBy, onType }: ControlProps<Point>): JSX.Element {
  return (
    <div class="point-fields">
      <NumberField
        id={id}
        label={`${option.title}, across`}
        describedBy={describedBy}
        value={x}
        scale={FRACTION}
        onType={(next = 0.5) => onType([next, y])}
      />
      <NumberField
        label={`${option.title}, down`}
        describedBy={describedBy}
        value={y}
        scale={FRACTION}
        onType={(next = 0.5) => onType([x, next])}
      />
    </div>
  );
}

export function PointControl(props: ControlProps<Point>): JSX.Element {
  const [x, y] = props.value;
  return (
    <>
      <div class="point-pad" onPointerDown={(event) => dragPoint(event, event.currentTarget, props.onSlide)}>
        <span style={{ left: `${x * 100}%`, top: `${y * 100}%` }} />
      </div>
      <PointFields {...props} />
    </>
  );
}
