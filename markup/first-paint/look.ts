// A config's look as custom properties. Colours stay text, and the browser works out what reads on them.
import type { Fill } from "../../schema/types.ts";

/** An undefined or null value is left out. */
export type Properties = Record<string, string | number | null | undefined>;

/** The texts of an element's `class` and `style`. */
export interface Look {
  classes: string;
  style: string;
}

export const classesOf = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(" ");

export function styleOf(properties: Properties): string {
  const set = Object.entries(properties).filter(([, value]) => value !== undefined && value !== null);
  return set.map(([name, value]) => `--${name}:${value}`).join(";");
}

/** Only what can be nothing but a colour: no text of a config may end a declaration or load anything. */
function safeColor(text: string | null | undefined): string | undefined {
  if (!text || !/^[\w#%.,()/ +-]+$/.test(text)) return;
  const call = /(^|[ ,(/])(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|var|calc)\([^()]*\)/i;
  let rest = text;
  while (call.test(rest)) rest = rest.replace(call, "$1x");
  return /[()]/.test(rest) ? undefined : text.trim();
}

/** `dark` is undefined where the dark theme leaves the colour alone. */
export function colorOf(light: string | null | undefined, dark?: string | null, unset?: string): string | undefined {
  const first = safeColor(light);
  const second = dark === undefined ? first : safeColor(dark);
  if (first === second || !((first ?? unset) && (second ?? unset))) return first;
  return `light-dark(${first ?? unset},${second ?? unset})`;
}

const colorsOf = (fill: Fill): string[] => (typeof fill === "string" ? [fill] : fill.colors);

/** The first and last colour of a fill, and its gradient unless that is the usual one between those two. */
export function fillOf(light: Fill, dark: Fill = light): { a: string; b?: string; f?: string } {
  const [lights, darks] = [colorsOf(light), colorsOf(dark)];
  const longer = darks.length > lights.length ? dark : light;
  const colors = colorsOf(longer).map(
    (_, at) => colorOf(lights[at] ?? lights.at(-1), darks[at] ?? darks.at(-1)) ?? "#888",
  );
  const [a = "#888"] = colors;
  if (typeof longer === "string") return { a };
  const { type, stops, angle = 180 } = longer;
  const b = colors.at(-1);
  if (type !== "radial" && angle === 160 && colors.length === 2 && !stops) return { a, b };
  const list = colors.map((color, at) => (stops ? `${color} ${Math.round((stops[at] ?? 1) * 100)}%` : color));
  return {
    a,
    b,
    f: type === "radial" ? `radial-gradient(closest-side,${list})` : `linear-gradient(${angle}deg,${list})`,
  };
}

const GENERIC_FONT = /^(ui-[a-z-]+|system-ui|(sans-)?serif|monospace|cursive|fantasy|-apple-system|var\(--[\w-]+\))$/;

/** Each name in quotes, since one such as Source Sans 3 is valid only so. */
export function fontOf(family: string | null): string | undefined {
  if (!family) return;
  const names = family.split(",").map((name) => name.replace(/["'\\;{}<>\p{Cc}]/gu, "").trim());
  return [...names.map((name) => (GENERIC_FONT.test(name) ? name : `'${name}'`)), "system-ui", "sans-serif"].join();
}
