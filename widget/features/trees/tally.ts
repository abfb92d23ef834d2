import type { Feature } from "../../core/feature.ts";
import { LINE_HEIGHT } from "../../core/labels/fit-label.ts";
import { toCss } from "../../core/look/color.ts";
import type { Choice } from "../../core/model/choice.ts";
import { isParent } from "./branch.ts";

declare module "../../core/scene/label.ts" {
  interface Label {
    /** What a parent says of its children, in its last note. */
    tally?: string;
  }
}

/** Such as "2/12 ▴": two of its twelve items are chosen, and a tap folds it. It needs no translation. */
export const tallyOf = ({ item, busy, holds, chosenInside, open }: Choice): string =>
  isParent(item)
    ? busy
      ? "•••"
      : `${chosenInside ? `${chosenInside}/` : ""}${holds || ""} ${open ? "▴" : "▾"}`.trim()
    : "";

/** The pill under a parent's label. It is solid where it counts choices. */
export const tallies: Feature = {
  text(text, item) {
    text.tallied = isParent(item);
  },
  label(label, { choice }, measure) {
    label.tally = tallyOf(choice);
    label.key += label.tally;
    if (label.notes.includes("")) label.width = Math.max(label.width, (measure(label.tally) + 1) * label.noteSize);
  },
  build(text, _body, _sprite, { notes, tally = "" }) {
    const className = tally.includes("/") ? "tally counts" : "tally";
    if (notes.includes("")) Object.assign(text.lastChild as Node, { className, textContent: tally });
  },
  drawLabel(context, { notes, tally = "", ...label }, write) {
    if (!notes.includes("")) return;
    const { noteSize, iconSize } = label;
    const step = label.fontSize * LINE_HEIGHT;
    const above = (label.lines.length + notes.length - 0.5) * step;
    const middle =
      (label.iconBelow && iconSize ? above - label.height / 2 : (label.height - step) / 2) + noteSize * 0.2;
    context.font = label.noteFont;
    const width = context.measureText(tally).width + noteSize;
    context.beginPath();
    context.roundRect(-width / 2, middle - step / 2, width, step, step);
    if (tally.includes("/")) {
      context.fill();
      context.fillStyle = toCss(label.ground);
    }
    context.stroke();
    write(tally, middle, noteSize);
  },
};
