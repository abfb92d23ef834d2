import { clamp, largestWhere } from "../physics/numbers.ts";
import type { LabelFit } from "../scene/label.ts";
import { type Measure, SOFT_HYPHEN, splitWord } from "./hyphenate.ts";
import { graphemes, words } from "./segment.ts";

export const LINE_HEIGHT = 1.16;
/** Room for an icon and the space beside it, as a factor on its size. */
export const ICON_ROOM = 1.12;
/** The largest that a caption or a tally is, as a factor on the label's size. */
export const NOTE_SIZE = 0.92;
/** The share of the radius that text in the middle may use. */
const INNER = 0.87;
/** The share of the diameter that a block in the middle may be tall, which leaves room for the check mark. */
const TALLEST = 0.62;
/** In font sizes. */
export const TALLY_WIDTH = 3.9;
/**
 * The widest that a word may be, in font sizes, at each stage of making a label fit. The first holds about 19 letters,
 * and takes a bubble of ordinary size. The others are for a box, or a size that is set, with no room for that.
 */
const WORD_LIMITS = [11.5, 8, 5.5, 3.5];

/** The width of each of `count` lines in some part of a bubble, in font sizes; undefined when they are too tall. */
export type Place = (diameter: number, size: number, count: number) => number[] | undefined;

export interface LabelText {
  text: string;
  icon?: "above" | "below";
  minFontSize: number;
  caption?: string;
  /** Keeps a last line for the number of items that a parent holds. */
  tallied?: boolean;
  /** Where it would rather stand than in the middle, best first. Its words stay whole there. */
  places?: Place[];
}

export interface LabelRequest extends LabelText {
  /** Of the circle inside any border, in pixels. */
  diameter: number;
  fontScale: number;
  /** The bubble's size is set and will not give way, so the text may go below `minFontSize`. */
  yields: boolean;
  /** Factor on the size that the text would have. */
  modesty?: number;
}

/** Text that no line breaks within. Widths are in font sizes. */
interface Piece {
  text: string;
  width: number;
  /** At the end of a line, it has lost its space or gained its hyphen. */
  endWidth: number;
  /** Part of the caption. */
  small: boolean;
}

const withinLine = (text: string): string => text.replace(/[\u00ad\u200b]/g, "");
const endingLine = (text: string): string => withinLine(text.replace(/\u00ad$/, "-")).trimEnd();

/** With no `widest`, words stay whole even at their soft hyphens. */
function piecesOf(text: string, measure: Measure, widest?: number, scale = 1): Piece[] {
  // A pattern of Unicode classes is slow to compile, and most labels have no use for it.
  const whole = words(
    text.includes(SOFT_HYPHEN) ? text.replace(/\u00ad+(?![\p{L}\p{N}])|(^|\s)\u00ad+/gu, "$1") : text,
  );
  const split = (word: string): string[] =>
    (word.match(/[^\u00ad]+\u00ad?/g) ?? []).flatMap((part) => splitWord(part, widest as number, measure));
  return (widest ? whole.flatMap(split) : whole).map((piece, index, all) => ({
    text: piece,
    // Nothing follows the last piece on its line.
    width: all[index + 1]
      ? (measure(withinLine(piece).trimEnd()) + (piece.endsWith(" ") ? measure(" ") : 0)) * scale
      : Infinity,
    endWidth: measure(endingLine(piece)) * scale,
    small: scale < 1,
  }));
}

const allPieces = ({ text, caption, tallied }: LabelText, measure: Measure, widest?: number): Piece[] => [
  ...piecesOf(text, measure, widest),
  ...(caption ? piecesOf(caption, measure, widest, NOTE_SIZE) : []),
  ...(tallied ? [{ text: "", width: 0, endWidth: TALLY_WIDTH, small: true }] : []),
];

export const otherLeg = (hypotenuse: number, leg: number): number => Math.sqrt(Math.max(hypotenuse ** 2 - leg ** 2, 0));

/** An icon follows the bubble, and gives way with the text. */
const iconSizeAt = (icon: LabelText["icon"], diameter: number, size: number): number =>
  icon ? Math.min(diameter * 0.28, size * 2.1) : 0;

/** The widths of lines that start at `top`, below the middle, and keep within this radius. */
export const chords = (radius: number, top: number, size: number, count: number): number[] =>
  Array.from(
    { length: count },
    (_, line) => (2 * otherLeg(radius, Math.abs(top + (line + 0.5) * size * LINE_HEIGHT) + size * 0.4)) / size,
  );

const middleWith =
  (icon: LabelText["icon"]): Place =>
  (diameter, size, count) => {
    const iconRoom = iconSizeAt(icon, diameter, size) * ICON_ROOM;
    const height = count * size * LINE_HEIGHT + iconRoom;
    if (count > 1 && height > diameter * TALLEST) return;
    return chords((diameter / 2) * INNER, (icon === "above" ? iconRoom : 0) - height / 2, size, count);
  };

/** Fills each line to a share of its width, and leaves a piece for each later line. Returns where each line ends. */
function flow(pieces: Piece[], widths: number[], share = 1): number[] {
  let used = 0;
  return widths.map((width, line) => {
    let room = width * share;
    for (; used <= pieces.length - widths.length + line && (pieces[used] as Piece).endWidth <= room; used++) {
      room -= (pieces[used] as Piece).width;
    }
    return used;
  });
}

const holdsAll = (pieces: Piece[], ends: number[]): boolean =>
  ends.at(-1) === pieces.length && ends.every((end, line) => end > (ends[line - 1] ?? 0));

const linesOf = (pieces: Piece[], ends: number[]): string[] =>
  ends.map((end, line) => endingLine(textOf(pieces.slice(ends[line - 1] ?? 0, end))));

const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

/** The widths of the fewest lines that hold the pieces. */
function roomFor(pieces: Piece[], place: Place, diameter: number, size: number): number[] | undefined {
  for (let count = 1; count <= pieces.length; count++) {
    const widths = place(diameter, size, count);
    if (!widths || holdsAll(pieces, flow(pieces, widths))) return widths;
  }
}

/** The least diameter, up to `most`, in which `fitLabel` shows the whole label at `minFontSize`, in its best place. */
export function diameterFor(label: LabelText, most: number, measure: Measure): number {
  const { icon, minFontSize, places } = label;
  for (const widest of WORD_LIMITS) {
    const pieces = allPieces(label, measure, places ? undefined : widest);
    if (pieces.length === 0) return 0;
    const tooSmall = (diameter: number): boolean =>
      !roomFor(pieces, places?.[0] ?? middleWith(icon), diameter, minFontSize);
    if (!tooSmall(most)) return Math.min(Math.ceil(largestWhere(tooSmall, 0, most, 0.5) + 0.5), most);
  }
  return most;
}

/** Wraps and shrinks a label to its circle. Words are split, and then cut, only where no readable size fits. */
export function fitLabel(request: LabelRequest, measure: Measure): LabelFit {
  const { text, caption, tallied, icon, diameter, fontScale, minFontSize, yields, places = [], modesty = 1 } = request;
  const middle = middleWith(icon);
  const natural = Math.min(5.5 + diameter * 0.098, diameter * 0.24) * fontScale * modesty;
  const ideal = Math.max(natural, yields ? Math.min(minFontSize, diameter * 0.24) : minFontSize);
  const readable = Math.min(minFontSize, ideal);
  const smallest = yields ? Math.min(clamp(diameter / 5, 6, 9), readable) : readable;
  const fitOf = (lines: string[], notes: string[], fontSize: number, cut = false): LabelFit => ({
    lines,
    notes,
    fontSize,
    iconSize: iconSizeAt(icon, diameter, fontSize),
    cut,
  });

  const shrinkToFit = (pieces: Piece[], from: number, to: number, place = middle): LabelFit | undefined => {
    for (let size = from; ; size = Math.max(size * 0.94, to)) {
      const widths = roomFor(pieces, place, diameter, size);
      if (widths) {
        // The narrowest measure that still fits gives the most even lines.
        let share = 1;
        while (widths[1] && holdsAll(pieces, flow(pieces, widths, share - 0.08))) share -= 0.08;
        const ends = flow(pieces, widths, share);
        const lines = linesOf(pieces, ends);
        return fitOf(lines, lines.splice(ends.filter((end) => !pieces[end - 1]?.small).length), size);
      }
      if (size <= to) return;
    }
  };

  const whole = allPieces(request, measure);
  let fit = whole.length > 0 ? undefined : fitOf([], [], ideal);
  for (const place of [...places, middle]) fit ??= shrinkToFit(whole, ideal, readable, place);
  for (const widest of WORD_LIMITS) {
    // One word is better a little smaller than split.
    const least = yields && whole.length === 1 && widest === WORD_LIMITS[0] ? smallest * 0.9 : smallest;
    fit ??= shrinkToFit(allPieces(request, measure, widest), Math.max(ideal * 0.8, readable), least);
  }
  if (fit) return fit;

  const notes = [...(caption ? [caption] : []), ...(tallied ? [""] : [])];
  if (icon && notes.length > 0) return fitLabel({ ...request, icon: undefined }, measure);
  const cutTo = (whole: string, room: number): string => {
    let start = "";
    for (const letter of graphemes(whole.replaceAll(SOFT_HYPHEN, ""))) {
      if (measure(start + letter) > room - measure("…")) break;
      start += letter;
    }
    return measure(endingLine(whole)) > room ? `${endingLine(start)}…` : endingLine(whole);
  };
  let count = 1;
  while (middle(diameter, smallest, count + 1)) count++;
  const widths = middle(diameter, smallest, count) as number[];
  const noteWidths = widths.splice(Math.max(count - notes.length, 1));
  const pieces = piecesOf(text, measure, Math.max(Math.min(...widths) - measure("-"), 1));
  const room = widths.pop() as number;
  const ends = flow(pieces, widths);
  return fitOf(
    [...linesOf(pieces, ends), cutTo(textOf(pieces.slice(ends.at(-1) ?? 0)), room)].filter(Boolean),
    noteWidths.map((width, index) => cutTo(notes[index] as string, width / NOTE_SIZE)),
    smallest,
    true,
  );
}
