// A palette, an accent and a dark variant from a brand's colours. A colour changes only where it would not be seen.
import { clampChroma, formatHex, modeOklch, modeRgb, useMode as registerMode } from "culori/fn";
import { backdropsOf, LEAST_ACCENT_CONTRAST } from "../../../advice/backdrop.ts";
import { resolveSettings } from "../../../schema/defaults.ts";
import type { Config } from "../../../schema/types.ts";
import { bestInk, type Rgba, worstContrast } from "../../../widget/editor-look.ts";
import { withValue } from "../../document/paths.ts";
import type { ParseColor } from "./read-colors.ts";

export const MOST_BRAND_COLORS = 5;
/** Fewer colours than this are joined by their lighter and darker shades. */
const FEWEST_FILLS = 3;
const SHADES = [-0.13, 0.16, -0.22, 0.3, 0.42, -0.36];
const LABEL_CONTRAST = 4.5;
/** Below this, a bubble melts into the page. */
const FILL_CONTRAST = { light: 1.15, dark: 1.7 };
/** In OKLCH. Less is a grey. */
const LEAST_CHROMA = 0.04;

const toOklch = registerMode(modeOklch);
const toRgb = registerMode(modeRgb);

const inOklch = ([r, g, b]: Rgba): ReturnType<typeof toOklch> & object => toOklch({ mode: "rgb", r, g, b });
const hexOf = ([r, g, b]: Rgba): string => formatHex({ mode: "rgb", r, g, b });

/** The same hue, lighter or darker, as a hex code can give it. */
function shade(color: Rgba, by: number): Rgba {
  const start = inOklch(color);
  const { r, g, b } = toRgb(clampChroma({ ...start, l: Math.min(1, Math.max(0, start.l + by)) }, "oklch"));
  const byte = (part: number): number => Math.round(Math.min(1, Math.max(0, part)) * 255) / 255;
  return by === 0 ? [byte(color[0]), byte(color[1]), byte(color[2]), 1] : [byte(r), byte(g), byte(b), 1];
}

/** The nearest shade that stands out from `backdrops` by `ratio` and can carry a label. */
function fitted(color: Rgba, backdrops: Rgba[], ratio: number): Rgba {
  for (let step = 0; step <= 100; step++) {
    for (const candidate of [shade(color, -step / 100), shade(color, step / 100)]) {
      const isReadable = worstContrast(bestInk([candidate]), [candidate]) >= LABEL_CONTRAST;
      if (isReadable && worstContrast(candidate, backdrops) >= ratio) return candidate;
    }
  }
  // A panel that runs from light to dark leaves no such shade.
  return bestInk(backdrops);
}

function paletteOn(colors: Rgba[], backdrops: Rgba[], ratio: number): string[] {
  const fills = colors.map((color) => fitted(color, backdrops, ratio));
  const wanted = colors.length < FEWEST_FILLS ? colors.length + 2 : colors.length;
  const bases = fills.some(isColorful) ? fills.filter(isColorful) : [...fills];
  for (const candidate of SHADES.flatMap((by) => bases.map((base) => fitted(shade(base, by), backdrops, ratio)))) {
    const isNew = fills.every((fill) => distance(fill, candidate) > 0.15);
    if (isNew && isCrisp(candidate) && fills.length < wanted) fills.push(candidate);
  }
  return [...new Set(fills.map(hexOf))];
}

/** Dark text on a middle tone passes the ratio and still looks dull, so no shade of our own making is one. */
function isCrisp(color: Rgba): boolean {
  const ink = bestInk([color]);
  return ink[0] === 1 || worstContrast(ink, [color]) >= 7;
}

const isColorful = (color: Rgba): boolean => inOklch(color).c >= LEAST_CHROMA;
const distance = (one: Rgba, other: Rgba): number =>
  Math.hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]);

/** The first real colour that shows as it is; else the first one, in a shade that does. */
function accentOn(colors: Rgba[], backdrops: Rgba[]): string {
  const candidates = colors.some(isColorful) ? colors.filter(isColorful) : colors;
  const showing = candidates.find((color) => worstContrast(color, backdrops) >= LEAST_ACCENT_CONTRAST);
  return hexOf(fitted(showing ?? (candidates[0] as Rgba), backdrops, LEAST_ACCENT_CONTRAST));
}

/** These were chosen to go with the old palette. */
const OLD_COLORS = ["textColor", "selectedColor", "selectedTextColor", "borderColor", "overlayColor"];

/** `config` in one to five colours. Its panel, finish and font stay, and so do its items. */
export function withBrandColors(config: Config, colors: Rgba[], parse: ParseColor): Config {
  let next = config;
  for (const isDarkPage of [false, true]) {
    const { panel, box } = backdropsOf(resolveSettings(config, isDarkPage).theme, isDarkPage, parse);
    const isOnDark = bestInk(box)[0] === 1;
    const section = isDarkPage ? "theme.dark" : "theme";
    for (const key of OLD_COLORS) next = withValue(next, `${section}.${key}`, undefined);
    next = withValue(next, `${section}.palette`, paletteOn(colors, box, FILL_CONTRAST[isOnDark ? "dark" : "light"]));
    next = withValue(next, `${section}.accent`, accentOn(colors, panel));
  }
  return next;
}
