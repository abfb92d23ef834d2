// The markup inside <bubble-picker> that is readable and usable before the script arrives, and if it never does.
// The WordPress plugin writes the same in PHP.
import { resolveSettings } from "../schema/defaults.ts";
import { idOf } from "../schema/items.ts";
import type { Config, Settings } from "../schema/types.ts";
import { LEAST_DIAMETER, ORDINARY_DIAMETER, TALLEST_BOX } from "../widget/for-markup.ts";
import { footerOf, formOf, headerOf, messageOf, whyButtonWaits } from "./first-paint/bars.ts";
import { bubbleOf, classesOf, diameterOf, needOf, type Shared } from "./first-paint/bubble.ts";
import { arrange, WIDTHS } from "./first-paint/crowd.ts";
import { FIRST_PAINT_CSS, LIMIT_CSS } from "./first-paint/css.ts";
import { colorOf, fillOf, fontOf, type Properties, styleOf } from "./first-paint/look.ts";
import { firstScreenOf, type Shown } from "./first-paint/shown.ts";
import { hashOf } from "./hash.ts";
import { attribute } from "./inert.ts";

export { FIRST_PAINT_CSS, LIMIT_CSS, whyButtonWaits };

/** The share of its box that a crowd may span. */
const SPAN = 0.94;
/** More bubbles than this have no room to spare for being alike. Nor has a box that grows. */
const FEW = 16;
/**
 * The picker keeps the names of its first two fields, for Back; see widget/compat/form-key.ts. These take that part, so
 * that the picker is the only thing in the form with its own name.
 */
const FORM_KEY = '<input type="button" name="bubble-picker" disabled hidden>'.repeat(2);

export interface FirstPaintOptions {
  /** The name under which the form around the picker submits the choices. */
  name?: string;
  required?: boolean;
  /** The config lies in a file of its own. */
  isLinked?: boolean;
  /** Unique in the page, for the button's form. Without it, one is made from the config. */
  id?: string;
}

function idFor({ action }: Settings, shown: Shown[]): string {
  return `bp-${hashOf(`${action.url}${action.name}${shown.map(({ item }) => idOf(item))}`)}`;
}

/** A diameter that suits all but the longest labels, so that most bubbles are alike. */
function usualOf(shown: Shown[], settings: Settings): number {
  const { size, minSize, grow } = settings.layout;
  const needs = shown.map(({ item }) => needOf(item, settings) / (item.size ?? 1)).sort((a, b) => a - b);
  const limit = Math.max(needs[needs.length >> 1] ?? 0, LEAST_DIAMETER) * (grow || needs.length > FEW ? 1.1 : 1.5);
  return Math.ceil(size ?? Math.max(minSize ?? LEAST_DIAMETER, ...needs.filter((need) => need <= limit)));
}

function inputsOf(settings: Settings, options: FirstPaintOptions, id: string, hasForm: boolean): [string, string] {
  const { action, selection, results } = settings;
  const isSingle = selection.max === 1;
  const name = hasForm ? (action.name ?? "choices") : options.name?.trim();
  const owner = attribute("name", name) + (hasForm ? ` form="${id}"` : "");
  // Radio buttons need a name to be a group. With an empty `form`, no form sends it.
  const group = name ? owner : isSingle ? ` name="${id}" form=""` : "";
  const isRequired = isSingle && name && (selection.min > 0 || options.required);
  const isBoard = results.url && !action.url;
  return [
    ` type="${isSingle ? "radio" : "checkbox"}"${group}${isRequired ? " required" : ""}${isBoard ? " disabled" : ""}`,
    name ? ` type="hidden"${owner}` : "",
  ];
}

function boxOf(shown: Shown[], shared: Shared): string {
  const { settings, usual } = shared;
  const { layout, selection, messages } = settings;
  const diameters = shown.map(({ item }) => diameterOf(item, shared));
  const height = layout.height - 8;
  const tallest = layout.grow ? TALLEST_BOX : height;
  const sizes: Properties = {};
  const places = shown.map((): Properties => ({}));
  for (const [at, width] of WIDTHS.entries()) {
    const crowd = arrange(diameters, usual, layout.gap, { width, height, tallest });
    const most = layout.size ? 1 : Math.min((height * SPAN) / crowd.height, ORDINARY_DIAMETER / usual);
    sizes[`w${at + 1}`] = crowd.width;
    sizes[`v${at + 1}`] = crowd.height;
    sizes[`m${at + 1}`] = Math.floor(Math.max(most, 1) * 100) / 100;
    for (const [index, { x, y }] of crowd.places.entries()) {
      Object.assign(places[index] as Properties, { [`x${at + 1}`]: x, [`y${at + 1}`]: y });
    }
  }
  const isLimited = (selection.max ?? 0) > 1;
  const bubbles = shown.map((each, index) => bubbleOf(each, places[index] as Properties, shared)).join("");
  const cover = isLimited ? `<span class="bp-z"><span>${messageOf(messages.limit, settings)}</span></span>` : "";
  const classes = classesOf("bp-b", isLimited && `bp-max${selection.max}`);
  return `<span class="bp-s" style="${styleOf(sizes)}"><span${classes}>${bubbles}${cover}</span></span>`;
}

function rootAttributes({ settings, dark = {} }: Shared): string {
  const { theme, layout, selection, label } = settings;
  const panel = theme.panel === "transparent" ? undefined : fillOf(theme.panel, dark.panel ?? undefined);
  const style = styleOf({
    h: layout.height,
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
    selection.min > 0 && "bp-need",
  );
  return `${classes} role="group"${attribute("aria-label", label)}${attribute("style", style)}`;
}

/** One line of ASCII, or nothing for a config with no items. It may stand inside a paragraph. */
export function makeFirstPaint(config: Config, options: FirstPaintOptions = {}): string {
  const shown = firstScreenOf(config);
  if (shown.length === 0) return "";
  const settings = resolveSettings(config, false);
  const { action, selection } = settings;
  const id = options.id ?? idFor(settings, shown);
  const hasForm = Boolean(action.url) && !whyButtonWaits(settings, Boolean(options.name?.trim()));
  const [input, hidden] = inputsOf(settings, options, id, hasForm);
  const isLinked = options.isLinked ?? false;
  const shared = { settings, dark: config.theme?.dark, input, hidden, usual: usualOf(shown, settings), isLinked };
  const limit = (selection.max ?? 0) > 1 ? LIMIT_CSS.replaceAll("MAX", `${selection.max}`) : "";
  // The header follows the bubbles, because a CSS counter counts only what comes before it.
  const parts = [
    hasForm && formOf(settings, id),
    options.name?.trim() && FORM_KEY,
    boxOf(shown, shared),
    headerOf(settings),
    footerOf(settings, hasForm ? id : ""),
  ];
  return `<style>${FIRST_PAINT_CSS}${limit}</style><span${rootAttributes(shared)}>${parts.filter(Boolean).join("")}</span>`;
}
