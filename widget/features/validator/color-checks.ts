import { isColor } from "../../core/look/page-colors.ts";

/** Colour functions that not every browser has, and the start of a relative colour. */
const NEWER_FUNCTIONS = /\b((ok)?l(ab|ch)|light-dark|[a-z-]*(color|cmyk)[a-z-]*)\(|\w+\(\s*from /gi;
/** One of these completes any colour function. */
const ARGUMENTS = ["0 0 0", "red", "red,red", "srgb 0 0 0", "in srgb,red,red", "red 0 0 0", "red srgb 0 0 0"];

/** Whether a text that is no colour here may be one in a newer browser: it calls a function that this one lacks. */
const isNewerColor = (text: string): boolean =>
  (text.match(NEWER_FUNCTIONS) ?? []).some((start) => !ARGUMENTS.some((rest) => isColor(`${start}${rest})`)));

export const COLOR_CHECKS = { isColor, isNewerColor };
