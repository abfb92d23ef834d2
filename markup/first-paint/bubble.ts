// One bubble of the first paint: a label around a real input, or a link.
import { isRelative, isUpload } from "../../schema/config-pictures.ts";
import { idOf } from "../../schema/items.ts";
import type { Config, Fill, Item, Settings } from "../../schema/types.ts";
import { isIconUrl } from "../../schema/urls.ts";
import { attribute, pasteableText } from "../inert.ts";
import { emsFor } from "./crowd.ts";
import { classesOf, colorOf, fillOf, type Look, type Properties, styleOf } from "./look.ts";
import type { Shown } from "./shown.ts";

/** The config holds an upload already, so only a tiny one is worth a second copy. */
const LONGEST_UPLOAD = 1500;

/** What the looks of a picker's bubbles are made from. */
export interface Styled {
  settings: Settings;
  dark: NonNullable<Config["theme"]>["dark"];
  /** The box's height in a narrow picker, where it has one of its own. */
  narrowHeight: number | undefined;
  /** The crowd must not show at rest before its entrance, or in other places than it will take. */
  waits: boolean;
  /** The diameter of a bubble of size 1. */
  usual: number;
  /** Relative addresses of pictures are counted from a config that lies elsewhere. */
  isLinked: boolean;
}

/** What all bubbles of a picker share. */
export interface Shared extends Styled {
  /** The attributes of a choice's input, such as its type and name. */
  input: string;
  /** The attributes of a hidden input that is sent with them. Empty where nothing is sent. */
  hidden: string;
  /** None of them is a choice or a link. */
  isList: boolean;
}

/** The least diameter in which an item's words read. */
export function needOf({ label, caption, icon }: Item, { theme }: Settings): number {
  const ems = Math.max(
    emsFor(label, (icon ? 1.85 : 0) + (caption ? 1.1 : 0)),
    caption ? emsFor(caption, 1.3) * 0.92 : 0,
  );
  return Math.ceil(ems * theme.minFontSize);
}

export function diameterOf(item: Item, { settings, usual }: Styled): number {
  const wanted = Math.max(Math.ceil(usual * (item.size ?? 1)), needOf(item, settings));
  return Math.max(Math.min(wanted, settings.layout.height - settings.layout.gap - 8), 24);
}

function pictureOf(url: string | undefined, { isLinked }: Styled): string {
  if (!url || (isUpload(url) ? url.length > LONGEST_UPLOAD : isLinked && isRelative(url))) return "";
  return `<img${attribute("src", url)} alt="" loading="lazy">`;
}

function faceOf({ label, caption, icon }: Item, picture: string, shared: Shared): string {
  const sign = icon && (isIconUrl(icon) ? pictureOf(icon, shared) : pasteableText(icon));
  const second = caption ? ` <small>${pasteableText(caption)}</small>` : "";
  return `<span dir="auto">${picture}${sign ? `<i aria-hidden="true">${sign}</i>` : ""}<b>${pasteableText(label)}</b>${second}</span>`;
}

function controlOf({ item, inside }: Shown, { input, hidden }: Shared): string {
  const value = ` value="${pasteableText(idOf(item))}"`;
  if (inside) return `<input type="checkbox"${value}${item.disabled ? " disabled" : ""}>`;
  // A disabled input is not sent, though a choice that nobody can change is.
  const standIn = item.disabled && item.selected && hidden ? `<input${hidden}${value}>` : "";
  return `${standIn}<input${input}${value}${item.selected ? " checked" : ""}${item.disabled ? " disabled" : ""}>`;
}

export function lookOf({ item, fill, turn, inside }: Shown, place: Properties, shared: Styled): Look {
  const { settings, dark } = shared;
  const { theme } = settings;
  const inTurn = (palette?: Fill[]): Fill | undefined => palette?.[turn % palette.length];
  const diameter = diameterOf(item, shared);
  const picture = pictureOf(item.image, shared);
  const style = styleOf({
    ...place,
    d: diameter,
    t: Math.floor((theme.minFontSize * diameter) / needOf(item, settings)),
    ...fillOf(fill ?? (inTurn(theme.palette) as Fill), fill ?? inTurn(dark?.palette)),
    k: colorOf(item.textColor),
    sf: colorOf(item.selectedColor),
    sk: colorOf(item.selectedTextColor),
    e: item.borderWidth,
    ek: colorOf(item.borderColor),
    s: item.fontScale,
    at: picture ? item.imageFocus?.map((part) => `${Math.round(part * 100)}%`).join(" ") : undefined,
  });
  const classes = classesOf(
    "bp-i",
    inside && "bp-o",
    item.disabled && "bp-off",
    colorOf(item.selectedColor === undefined ? theme.selectedColor : item.selectedColor) && "bp-swap",
    picture && ((item.showImages ?? theme.showImages) === "always" ? "bp-pic" : "bp-hid"),
    picture && (item.imageFit ?? theme.imageFit) === "contain" && "bp-contain",
    item.icon && (item.iconPosition ?? theme.iconPosition) === "below" && "bp-below",
  );
  return { classes, style };
}

export function bubbleOf(shown: Shown, place: Properties, shared: Shared): string {
  const { item, inside } = shown;
  const { classes, style } = lookOf(shown, place, shared);
  const attributes = attribute("class", classes) + attribute("style", style);
  const face = faceOf(item, pictureOf(item.image, shared), shared);
  if (item.href)
    return `<a${attributes} data-id="${pasteableText(idOf(item))}"${item.disabled ? "" : attribute("href", item.href)}>${face}</a>`;
  if (!shared.settings.interaction.choose)
    return `<span${attributes} data-id="${pasteableText(idOf(item))}"${shared.isList ? ' role="listitem"' : ""}>${face}</span>`;
  const held = inside?.map((child) => bubbleOf(child, {}, shared)).join("");
  return `<label${attributes}>${controlOf(shown, shared)}${face}</label>${held ? `<span class="bp-k">${held}</span>` : ""}`;
}
