// Handles on the preview. Each has a field that does the same by keyboard.
import type { JSX } from "preact";
import { optionInUse, writeOption } from "../controls/binding.ts";
import { fitToScale, scaleOf } from "../controls/number-scale.ts";
import { optionAt } from "../document/options.ts";
import { device, freeWidth } from "../document/preview-page.ts";
import { trackDrag } from "../ui/track-drag.ts";

export const WIDTHS = { min: 200, max: 2400, step: 10, isInteger: true };
const HEIGHT = optionAt("layout.height");

export function setWidth(width: number | undefined): undefined {
  device.value = "free";
  freeWidth.value = width === undefined ? null : fitToScale(width, WIDTHS);
}

/** The frame stays centred, so an edge moves by half of the change. */
export function WidthHandle({ width, zoom }: { width: number; zoom: number }): JSX.Element {
  const onPointerDown = (start: PointerEvent): void =>
    trackDrag(start, { onMove: ({ clientX }) => setWidth(width + (2 * (clientX - start.clientX)) / zoom) });
  return <div class="handle handle-width" title="Drag to try another width" onPointerDown={onPointerDown} />;
}

export function HeightHandle({ height, zoom }: { height: number; zoom: number }): JSX.Element {
  const onPointerDown = (start: PointerEvent): void =>
    trackDrag(start, {
      onMove({ clientY }) {
        const dragged = Math.round(height + (2 * (clientY - start.clientY)) / zoom);
        writeOption(optionInUse(HEIGHT), fitToScale(dragged, scaleOf(HEIGHT.node)), HEIGHT.path);
      },
    });
  return <div class="handle handle-height" title="Drag to set the height" onPointerDown={onPointerDown} />;
}
