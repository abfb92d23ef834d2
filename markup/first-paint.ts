// The markup inside <bubble-picker> that is readable and usable before the script arrives, and if it never does.
// The WordPress plugin prints the same in PHP, from the looks that its block has saved.
import { idOf } from "../schema/items.ts";
import type { Config, Item, Settings } from "../schema/types.ts";
import { footerOf, formAround, headerOf, messageOf, whyButtonWaits } from "./first-paint/bars.ts";
import { bubbleOf, type Shared } from "./first-paint/bubble.ts";
import { FIRST_PAINT_CSS, LIMIT_CSS } from "./first-paint/css.ts";
import { placesOf, rootLookOf, styledFor } from "./first-paint/layout.ts";
import { classesOf, type Properties } from "./first-paint/look.ts";
import { firstScreenOf, type Shown } from "./first-paint/shown.ts";
import { hashOf } from "./hash.ts";
import { attribute } from "./inert.ts";
import { isChoice, itemsWhere } from "./route/visitor.ts";

export { FIRST_PAINT_CSS, LIMIT_CSS, whyButtonWaits };

/**
 * The picker keeps the names of its first two fields, for Back; see widget/features/handover/form-key.ts. These take
 * that part, so that the picker is the only thing in the form with its own name.
 */
const FORM_KEY = '<input type="button" name="bubble-picker" disabled hidden>'.repeat(2);

export interface FirstPaintOptions {
  /** The name under which the form around the picker submits the choices. */
  name?: string;
  required?: boolean;
  /** The config lies in a file of its own. */
  isLinked?: boolean;
  /** Unique in the page, for radio buttons that have no name. Without it, one is made from the config. */
  id?: string;
}

function idFor({ action }: Settings, shown: Shown[]): string {
  return `bp-${hashOf(`${action.url}${action.name}${shown.map(({ item }) => idOf(item))}`)}`;
}

function inputsOf(settings: Settings, options: FirstPaintOptions, id: string, hasForm: boolean): [string, string] {
  const { action, selection, results } = settings;
  const isSingle = selection.max === 1;
  const name = hasForm ? (action.name ?? "choices") : options.name?.trim();
  const owner = attribute("name", name);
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
  const { settings } = shared;
  const { selection, messages } = settings;
  const { box, places } = placesOf(shown, shared);
  const isLimited = (selection.max ?? 0) > 1;
  const bubbles = shown.map((each, index) => bubbleOf(each, places[index] as Properties, shared)).join("");
  const cover = isLimited ? `<span class="bp-z"><span>${messageOf(messages.limit, settings)}</span></span>` : "";
  const classes = classesOf("bp-b", isLimited && `bp-max${selection.max}`);
  return `<span class="bp-s" style="${box}"><span class="${classes}"${shared.isList ? ' role="list"' : ""}>${bubbles}${cover}</span></span>`;
}

function rootAttributes(shared: Shared): string {
  const { selection, label } = shared.settings;
  const { classes, style } = rootLookOf(shared);
  const all = classesOf(classes, selection.min > 0 && "bp-need");
  return `${attribute("class", all)} role="group"${attribute("aria-label", label)}${attribute("style", style)}`;
}

/** How many choices and links cannot be reached until the script has come. */
export function leftToScript(config: Config): number {
  const isUsable = (item: Item): boolean => Boolean(item.href) || isChoice(config, item);
  const held = firstScreenOf(config).flatMap((each) => each.inside ?? each);
  return itemsWhere(config, isUsable).length - new Set(held.map(({ item }) => idOf(item))).size;
}

/** One line of ASCII, or nothing for a config with no items or with a base. It may stand inside a paragraph. */
export function makeFirstPaint(config: Config, options: FirstPaintOptions = {}): string {
  const shown = firstScreenOf(config);
  if (shown.length === 0) return "";
  const styled = styledFor(config, shown, options.isLinked ?? false);
  const { settings } = styled;
  const { action, selection } = settings;
  const id = options.id ?? idFor(settings, shown);
  const hasForm = Boolean(action.url) && !whyButtonWaits(settings, Boolean(options.name?.trim()));
  const [input, hidden] = inputsOf(settings, options, id, hasForm);
  const { choose } = settings.interaction;
  const shared = { ...styled, input, hidden, isList: !choose && !shown.some(({ item }) => item.href) };
  const limit = (selection.max ?? 0) > 1 ? LIMIT_CSS.replaceAll("MAX", `${selection.max}`) : "";
  // The header follows the bubbles, because a CSS counter counts only what comes before it.
  const parts = boxOf(shown, shared) + headerOf(settings) + footerOf(settings, hasForm);
  const key = choose && options.name?.trim() ? FORM_KEY : "";
  return `<style>${FIRST_PAINT_CSS}${limit}</style><span${rootAttributes(shared)}>${key}${hasForm ? formAround(parts, settings) : parts}</span>`;
}
