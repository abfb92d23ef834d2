import type { Item } from "../../../schema/types.ts";
import type { Inks } from "../look/look.ts";

export interface LabelFit {
  lines: string[];
  /** The smaller lines below: the caption's, and an empty one that keeps room for a parent's tally. */
  notes: string[];
  fontSize: number;
  /** 0 without an icon. */
  iconSize: number;
  /** Whether an ellipsis stands for some of the text. */
  cut: boolean;
}

/** A label as both painters set it, in CSS pixels, for a bubble of this diameter. */
export interface Label extends LabelFit, Inks {
  /** Equal for faces that look alike. */
  key: string;
  /** What it was set from, so that a change is noticed. */
  face: Item;
  diameter: number;
  width: number;
  height: number;
  font: string;
  noteFont: string;
  noteSize: number;
  lang: string;
  /** How far below the middle of a line its baseline is, in font sizes. */
  baseline: number;
  rightToLeft: boolean;
  iconBelow: boolean;
}
