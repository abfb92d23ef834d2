import { ICON_ROOM, LINE_HEIGHT } from "../../core/labels/fit-label.ts";
import { toCss } from "../../core/look/color.ts";
import { setFont } from "../../core/look/scratch-canvas.ts";
import type { Label } from "../../core/scene/label.ts";
import type { Frame } from "./frame.ts";

/** Draws a label centred on the origin, as the CSS painter's flex column lays it out. */
export function drawLabel(context: CanvasRenderingContext2D, label: Label, { scene: { ratio }, hooks }: Frame): void {
  const { fontSize, noteSize, iconSize, height, iconBelow } = label;
  context.scale(ratio, ratio);
  context.textAlign = "center";
  context.direction = label.rightToLeft ? "rtl" : "ltr";
  context.fillStyle = context.strokeStyle = toCss(label.ink);
  // A baseline on a whole device pixel keeps small text sharp.
  const write = (text: string, middle: number, size: number): void =>
    context.fillText(text, 0, Math.round((middle + label.baseline * size) * ratio) / ratio, label.width + 1);

  const step = fontSize * LINE_HEIGHT;
  let middle = (iconBelow ? 0 : iconSize * ICON_ROOM) - (height + step) / 2;
  setFont(context, label.font, label.lang);
  for (const line of label.lines) {
    middle += step;
    write(line, middle, fontSize);
  }
  for (const note of label.notes) {
    context.font = label.noteFont;
    middle += step;
    write(note, middle, noteSize);
  }
  for (const each of hooks) each.drawLabel?.(context, label, write);
}
