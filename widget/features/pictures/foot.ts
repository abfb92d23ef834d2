// A label at the foot of a picture. With its shade, it keeps to the lowest two fifths, so that a face stays clear.
import { chords, LINE_HEIGHT, NOTE_SIZE, otherLeg, type Place, TALLY_WIDTH } from "../../core/labels/fit-label.ts";
import type { Measure } from "../../core/labels/hyphenate.ts";
import type { Aside } from "../../core/labels/typesetter.ts";
import type { LabelFit } from "../../core/scene/label.ts";

/** In diameters: how far from the middle text may reach, and how far below it a block must end. */
const REACH = 0.47;
const END = 0.43;

const below =
  (top: number): Place =>
  (diameter, size, count) =>
    count * size * LINE_HEIGHT > (END - top) * diameter
      ? undefined
      : chords(diameter * REACH, diameter * top, size, count);

/** What a bubble is sized for. The picture takes the place of an icon. */
export const LEAST_FOOT: Aside = { places: [below(0.14)], icon: undefined };

/** Spare room goes to the picture before the text. The last place is for a bubble whose size is set. */
export const AT_FOOT: Aside = { places: [0.2, 0.14, 0.05].map(below), icon: undefined, modesty: 0.82 };

/** How far a label sinks in a fill of this diameter: until a corner meets the rim, or it would look squeezed. */
export function dropOf({ lines, notes, fontSize }: LabelFit, diameter: number, measure: Measure): number {
  const rows = [...lines, ...notes];
  const half = (rows.length * LINE_HEIGHT) / 2;
  const drops = rows.map((row, index) => {
    const width = row ? measure(row) * (index < lines.length ? 1 : NOTE_SIZE) : TALLY_WIDTH;
    return otherLeg(diameter * REACH, (width * fontSize) / 2) - ((index + 0.5) * LINE_HEIGHT + 0.4 - half) * fontSize;
  });
  return Math.max(Math.min(...drops, diameter * END - half * fontSize), 0);
}
