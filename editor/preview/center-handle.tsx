import { Crosshair } from "lucide-static";
import type { JSX } from "preact";
import { optionInUse, writeOption } from "../controls/binding.ts";
import { dragPoint } from "../controls/point-control.tsx";
import { optionAt } from "../document/options.ts";
import { settings } from "../document/preview-page.ts";
import { bubbleBox, picker } from "../document/preview-picker.ts";
import { Icon } from "../ui/icon.tsx";
import "./center-handle.css";

const CENTER = optionAt("physics.center");

/** It lies on the page, over the bubbles' own box, and keeps its size at any zoom. */
export function CenterHandle({ zoom }: { zoom: number }): JSX.Element {
  const [x, y] = settings.value.physics.center;
  const box = bubbleBox();
  const top = box && picker.value ? box.getBoundingClientRect().top - picker.value.getBoundingClientRect().top : 0;
  const shownZoom = picker.value ? picker.value.getBoundingClientRect().width / picker.value.offsetWidth : 1;
  const onPointerDown = (start: PointerEvent): void => {
    if (box) dragPoint(start, box, (point) => writeOption(optionInUse(CENTER), point, CENTER.path));
  };
  return (
    <div
      class="center-handle"
      title="Drag to move the centre"
      style={{
        left: `${x * 100}%`,
        top: `${top / shownZoom + y * (box?.offsetHeight ?? 0)}px`,
        scale: String(1 / zoom),
      }}
      onPointerDown={onPointerDown}
    >
      <Icon svg={Crosshair} />
    </div>
  );
}
