import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Fill, Item, Settings } from "../../../schema/types.ts";
import { clamp } from "../physics/numbers.ts";
import { resolveBrand } from "./brand.ts";
import { bestInk, isDark, over, type Rgba, toned, withAlpha } from "./color.ts";
import { colorAt, type Gradient, gradientOf, type ReadColor } from "./gradient.ts";

type Theme = Settings["theme"];

/** As much of a choice as its look depends on. */
export interface Placed {
  item: Item;
  parent: Placed | undefined;
  slot: number;
}

/** The opacity of the fill until it is chosen. A dark page swallows more of a wash. */
const WASH = 0.16;
const DARK_WASH = 0.28;
const GLASS = 0.36;

/** The colour of a label, and one that it reads on: that of the check, a tally's digits and any scrim. */
export interface Inks {
  ink: Rgba;
  ground: Rgba;
}

/** A bubble's colours in one state. */
export interface Tone extends Inks {
  colors: Rgba[];
  /** The opaque colours that the label is seen against. */
  grounds: Rgba[];
  /** The fill at the label, and the label's colour if the config sets it. */
  hue: Rgba;
  givenInk: Rgba | undefined;
  /** Of the ring: the fill, in a tone that stands out from the page. */
  line: Rgba;
}

/** Everything that a painter needs to know of one bubble's appearance. */
export interface Look extends Gradient, Theme {
  /** Before it is chosen, and after. */
  tones: [Tone, Tone];
  /** It shows its full colour only when chosen. */
  quiet: boolean;
  outlined: boolean;
  onDark: boolean;
  border: Rgba;
  ring: boolean;
  check: boolean;
}

/** How far a chosen bubble draws back from its edge, for the ring and the gap inside it. */
export const ringRoom = (diameter: number): number => clamp(diameter * 0.055, 4, 7);

/** The fills that a bubble may take, best first. The later ones are for a browser that cannot read a colour. */
function fillsOf({ item, parent, slot }: Placed, palette: Fill[]): Fill[] {
  const own = item.gradient ?? item.color;
  const others = parent
    ? fillsOf(parent, palette)
    : [palette, DEFAULTS.theme.palette].map((fills) => fills[slot % fills.length] as Fill);
  return own ? [own, ...others] : others;
}

/** Equal for items that look alike under this theme, as most of a large crowd do. */
export const lookKey = (choice: Placed, theme: Theme): string =>
  JSON.stringify([fillsOf(choice, theme.palette)[0], Object.entries(choice.item).filter(([key]) => key in theme)]);

export function resolveLook(choice: Placed, theme: Theme, dark: boolean, read: ReadColor): Look {
  const options = { ...theme, ...choice.item } as Theme;
  const { unselected, finish } = theme;
  const { selectedMark } = options;
  const color = (text: string | null): Rgba | undefined => (text ? read(text) : undefined);
  const { backdrops } = resolveBrand(theme, dark, read);
  const fill = fillsOf(choice, theme.palette)
    .map((each) => gradientOf(each, read))
    .find(Boolean) as Gradient;
  const quiet = unselected !== "filled";
  const onDark = backdrops.every(isDark);
  const wash = unselected === "outline" ? 0 : onDark ? DARK_WASH : WASH;

  const toneOf = (full: Rgba[], alpha: number, givenInk: Rgba | undefined): Tone => {
    const colors = full.map((each) => withAlpha(each, each[3] * alpha));
    const grounds = (fill.angle === undefined ? [0, 0.3, 0.6] : [0.3, 0.5, 0.7]).flatMap((place) =>
      backdrops.map((backdrop) => over(colorAt(colors, fill.stops, place), backdrop)),
    );
    // The middle of a radial fill is its highlight.
    const hue = colorAt(full, fill.stops, fill.angle === undefined ? 1 : 0.5);
    const ink = givenInk ?? (alpha < 1 ? toned(hue, grounds, 7.5) : bestInk(grounds));
    return {
      colors,
      grounds,
      ink,
      ground: toned(over(colors[3] as Rgba, backdrops[0] as Rgba), [ink], 7),
      hue,
      givenInk,
      // A thin line needs more contrast to show on a dark page.
      line: toned(hue, backdrops, onDark ? 4.5 : 3),
    };
  };
  const textColor = color(options.textColor);
  const selectedFill = color(options.selectedColor);
  const restingAlpha = quiet ? wash : finish === "glass" ? GLASS : 1;
  const resting = toneOf(fill.colors, restingAlpha, textColor);
  // A text colour that reads on a wash would seldom read on the full fill.
  const selectedInk = color(options.selectedTextColor) ?? (quiet ? undefined : textColor);
  const changes = restingAlpha < 1 || selectedFill || selectedInk !== textColor;
  const selectedColors = fill.colors.map((each) => selectedFill ?? each);
  return {
    ...options,
    ...fill,
    tones: [resting, changes ? toneOf(selectedColors, 1, selectedInk) : resting],
    quiet,
    onDark,
    outlined: unselected === "outline",
    border: color(options.borderColor) ?? resting.ink,
    ring: selectedMark === "both" || selectedMark === "ring",
    check: selectedMark === "both" || selectedMark === "check",
  };
}
