import type { JSX } from "preact";
import { pickedRows } from "../document/list-state.ts";
import { bubbleBox, centreInWindow, picker } from "../document/preview-picker.ts";
import { Switch } from "../ui/fields.tsx";
import type { ControlProps } from "./control.ts";
import { type Point, PointControl, shareOf } from "./point-control.tsx";

/** Where the picked bubble is now, so that pinning it moves nothing. */
export function placeOfPicked(): Point {
  const bubble = picker
    .peek()
    ?.getBubbles()
    .find(({ id }) => id === pickedRows.peek()[0]?.id);
  const box = bubbleBox();
  return bubble && box ? shareOf(centreInWindow(bubble), box) : [0.5, 0.5];
}

export function PinControl(props: ControlProps<Point | undefined>): JSX.Element {
  const { value, id, describedBy, onChange } = props;
  return (
    <>
      <div class="pin-switch">
        <Switch
          id={id}
          aria-describedby={describedBy}
          checked={Boolean(value)}
          onChange={(isOn) => onChange(isOn ? placeOfPicked() : undefined)}
        />
        {!value && <span aria-hidden="true">or drag the bubble</span>}
      </div>
      {value && <PointControl {...props} id={`${id}-x`} value={value} />}
    </>
  );
}
