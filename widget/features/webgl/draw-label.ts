import { ICON_ROOM, LINE_HEIGHT } from "../../core/labels/fit-label.ts";
import { toCss } from "../../core/look/color.ts";
import type { Label } from "../../core/scene/label.ts";
import { aspectOf, drawPicture } from "../pictures/pictures.ts";

const EMOJI_SIZE = 0.86;

/** Browsers differ in whether they take the language from the context or from its canvas. */
export function setFont(context: CanvasRenderingContext2D, font: string, lang: string): void {
  context.canvas.lang = lang;
  Object.assign(context, { lang: lang || "inherit", font });
}

/** Draws a label centred on the origin, as the CSS painter's flex column lays it out. */
export function drawLabel(context: CanvasRenderingContext2D, label: Label, ratio: number): void {
  const { fontSize, noteSize, iconSize, height, iconBelow, icon, tally, tallyInk } = label;
  context.scale(ratio, ratio);
  context.textAlign = "center";
  context.direction = label.rightToLeft ? "rtl" : "ltr";
  context.fillStyle = context.strokeStyle = toCss(label.ink);
  // A baseline on a whole device pixel keeps small text sharp.
  const write = (text: string, middle: number, size: number): void =>
    context.fillText(text, 0, Math.round((middle + label.baseline * size) * ratio) / ratio, label.width + 1);

  const iconMiddle = ((height - iconSize) / 2) * (iconBelow ? 1 : -1);
  if (label.emoji) {
    setFont(context, label.font.replace(/[\d.]+px/, `${iconSize * EMOJI_SIZE}px`), label.lang);
    write(label.emoji, iconMiddle, iconSize * EMOJI_SIZE);
  } else if (icon) drawPicture(context, icon, 0, iconMiddle, iconSize / Math.max(aspectOf(icon), 1));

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
    if (!note) {
      const width = context.measureText(tally).width + noteSize;
      middle += noteSize * 0.2;
      context.beginPath();
      context.roundRect(-width / 2, middle - step / 2, width, step, step);
      if (tallyInk) context.fill();
      context.stroke();
      context.fillStyle = toCss(tallyInk ?? label.ink);
    }
    write(note || tally, middle, noteSize);
  }
}
