import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { previewUrl } from "../document/file-session.ts";
import { pickedRows } from "../document/list-state.ts";
import { pictureStatus } from "../document/pictures/probe.ts";
import type { ControlProps } from "./control.ts";
import { dragPoint, type Point, PointFields } from "./point-control.tsx";
import "./focus-control.css";

const TALLEST = 150;

const percent = (share: number): string => `${share * 100}%`;

/** Where a crop of `size` starts along one side: around the point, as far as the picture reaches. */
const cropStart = (point: number, size: number): number => Math.min(1 - size, Math.max(0, point - size / 2));

/** The whole picture, with the circle that the bubble shows of it. */
export function FocusControl(props: ControlProps<Point>): JSX.Element {
  const [x, y] = props.value;
  const image = useComputed(() => pickedRows.value.find((row) => row.item.image)?.item.image).value;
  const status = image ? pictureStatus(image).value : undefined;
  // An SVG may have no size of its own.
  const ratio = (status && status.width / status.height) || 1;
  const [width, height] = [Math.min(1, 1 / ratio), Math.min(1, ratio)];
  const crop = { left: cropStart(x, width), top: cropStart(y, height), width, height };
  return (
    <>
      <div class="focus-room">
        <div
          class="point-pad focus-pad"
          style={{ aspectRatio: String(ratio), maxWidth: `${TALLEST * ratio}px` }}
          onPointerDown={(event) => dragPoint(event, event.currentTarget, props.onSlide)}
        >
          {image && status && !status.isBroken && <img src={previewUrl(image)} alt="" draggable={false} />}
          <div style={Object.fromEntries(Object.entries(crop).map(([key, share]) => [key, percent(share)]))} />
          <span style={{ left: percent(x), top: percent(y) }} />
        </div>
      </div>
      <PointFields {...props} />
    </>
  );
}
