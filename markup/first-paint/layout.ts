// The first paint's sizes, places and overall look: all that takes measuring.
import { DEFAULTS, resolveSettings } from "../../schema/defaults.ts";
import type { Config, Settings } from "../../schema/types.ts";
import { LEAST_DIAMETER, ORDINARY_DIAMETER, TALLEST_BOX } from "../../widget/for-markup.ts";
import { diameterOf, needOf, type Styled } from "./bubble.ts";
import { arrange, LEAST_WIDTHS, WIDTHS } from "./crowd.ts";
import { classesOf, colorOf, fillOf, fontOf, type Look, type Properties, styleOf } from "./look.ts";
import type { Shown } from "./shown.ts";

/** The share of its box that a crowd may span. */
const SPAN = 0.94;
/** More bubbles than this have no room to spare for being alike. Nor has a box that grows. */
const FEW = 16;

/** A diameter that suits all but the longest labels, so that most bubbles are alike. */
function usualOf(shown: Shown[], settings: Settings): number {
  const { size, minSize, grow } = settings.layout;
  const needs = shown.map(({ item }) => needOf(item, settings) / (item.size ?? 1)).sort((a, b) => a - b);
  const limit = Math.max(needs[needs.length >> 1] ?? 0, LEAST_DIAMETER) * (grow || needs.length > FEW ? 1.1 : 1.5);
  return Math.ceil(size ?? Math.max(minSize ?? LEAST_DIAMETER, ...needs.filter((need) => need <= limit)));
}

export function styledFor(config: Config, shown: Shown[], isLinked: boolean): Styled {
  const isPicture = config.interaction?.choose === false;
  const interaction = { ...config.interaction, add: false };
  const asPicture = { ...config, action: undefined, selection: undefined, interaction };
  const settings = resolveSettings(isPicture ? asPicture : config, false);
  const narrow = resolveSettings({ ...config, ...config.narrow }, false);
  const hasPins = shown.some(({ item }) => item.pin);
  const waits = settings.layout.entrance !== "none" && (hasPins || [settings, narrow].some(hasOwnEntrance));
  const narrowHeight = config.narrow?.layout?.height ?? undefined;
  return { settings, dark: config.theme?.dark, narrowHeight, waits, usual: usualOf(shown, settings), isLinked };
}

/** The style of the box, and each bubble's place. */
export function placesOf(shown: Shown[], shared: Styled): { box: string; places: Properties[] } {
  const { settings, usual } = shared;
  const { layout } = settings;
  const diameters = shown.map(({ item }) => diameterOf(item, shared));
  const sizes: Properties = {};
  const places = shown.map((): Properties => ({}));
  for (const [at, width] of WIDTHS.entries()) {
    const isNarrow = (LEAST_WIDTHS[at] as number) < settings.narrow.below;
    const height = ((isNarrow && shared.narrowHeight) || layout.height) - 8;
    const tallest = layout.grow ? TALLEST_BOX : height;
    const crowd = arrange(diameters, usual, layout.gap, { width, height, tallest });
    const most = layout.size ? 1 : Math.min((height * SPAN) / crowd.height, ORDINARY_DIAMETER / usual);
    sizes[`w${at + 1}`] = crowd.width;
    sizes[`v${at + 1}`] = crowd.height;
    sizes[`m${at + 1}`] = Math.floor(Math.max(most, 1) * 100) / 100;
    for (const [index, { x, y }] of crowd.places.entries()) {
      Object.assign(places[index] as Properties, { [`x${at + 1}`]: x, [`y${at + 1}`]: y });
    }
  }
  return { box: styleOf(sizes), places };
}

/** Whether the owner has shaped how the bubbles come in. */
function hasOwnEntrance({ layout, physics }: Settings): boolean {
  const isTuned = (["mode", "gravity", "damping", "restitution"] as const).some(
    (name) => physics[name] !== DEFAULTS.physics[name],
  );
  return isTuned || !/sides|none/.test(layout.entrance) || layout.stagger !== null || layout.avoid !== null;
}

export function rootLookOf({ settings, dark = {}, narrowHeight, waits }: Styled): Look {
  const { theme, layout } = settings;
  const panel = theme.panel === "transparent" ? undefined : fillOf(theme.panel, dark.panel ?? undefined);
  const style = styleOf({
    h: layout.height,
    hn: narrowHeight,
    nb: narrowHeight && settings.narrow.below,
    lo: theme.minFontSize,
    fw: theme.fontWeight,
    ff: fontOf(theme.fontFamily),
    r: theme.radius === null ? null : `${theme.radius}px`,
    p: panel && (panel.f ?? (panel.b ? `linear-gradient(160deg,${panel.a},${panel.b})` : panel.a)),
    pc: panel && (panel.b ? `color-mix(in srgb,${panel.a},${panel.b})` : panel.a),
    bg: colorOf(theme.background, dark.background, "#0000"),
    ac: colorOf(theme.accent, dark.accent, "currentColor"),
    k: colorOf(theme.textColor, dark.textColor),
    sf: colorOf(theme.selectedColor, dark.selectedColor),
    sk: colorOf(theme.selectedTextColor, dark.selectedTextColor),
    e: theme.borderWidth || null,
    ek: colorOf(theme.borderColor, dark.borderColor, "currentColor"),
    s: theme.fontScale,
  });
  const classes = classesOf(
    "bp",
    panel && "bp-panel",
    `bp-${theme.unselected}`,
    `bp-${theme.finish}`,
    waits && "bp-wait",
    narrowHeight !== undefined && "bp-narrow",
  );
  return { classes, style };
}
