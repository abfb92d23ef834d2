// Reads and writes an option: in the config, or in every picked item.

import { batch } from "@preact/signals";
import { isStandInAddress } from "../../markup/addresses.ts";
import { idOf } from "../../schema/items.ts";
import type { Config, Item } from "../../schema/types.ts";
import { tryEdit } from "../document/checked-edit.ts";
import { config } from "../document/document.ts";
import { renameRow } from "../document/item-commands.ts";
import { fillsByKey } from "../document/item-fills.ts";
import { withReferences } from "../document/item-references.ts";
import { pickedIds, pickedRows } from "../document/list-state.ts";
import { marks, setMarks } from "../document/marks.ts";
import { findOption, type Option } from "../document/options.ts";
import { valueAt, withValue } from "../document/paths.ts";
import { withPicture } from "../document/pictures/with-picture.ts";
import {
  editsNarrowOnly,
  isDarkPage,
  isNarrow,
  narrowThePreview,
  pageTone,
  settings,
  showsResults,
} from "../document/preview-page.ts";
import { tuned } from "../document/preview-picker.ts";
import { mapItems } from "../document/tree-edits.ts";
import { isPeeking } from "../document/workspace.ts";

export interface Reading {
  /** The option's own value, or else the one that applies in its place. */
  value: unknown;
  isSet: boolean;
  /** The picked items differ; `value` is the first one's. */
  isMixed: boolean;
}

function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (typeof one === "object" && JSON.stringify(one) === JSON.stringify(other));
}

/** The option that a change goes to: in a narrow preview, the one for narrow screens, if that is set or asked for. */
export function optionInUse(option: Option): Option {
  const narrow = isNarrow.value && findOption(`narrow.${option.path}`);
  return narrow && (editsNarrowOnly.value || valueAt(config.value, narrow.path) !== undefined) ? narrow : option;
}

/** The option that applies while this one is unset. */
function inheritedFrom({ section, key, replaces }: Option): Option | undefined {
  if (replaces) return findOption(replaces);
  return section === "item" || section === "theme.dark" ? findOption(`theme.${key}`) : undefined;
}

/** The value that applies while the option is unset. */
export function fallbackOf(option: Option): unknown {
  const source = inheritedFrom(option);
  if (!source) return option.node.default;
  if (option.section === "item") return valueAt(settings.value, source.path);
  // Dark wins over narrow.
  const paths = option.section === "narrow.theme.dark" ? [source.path, `narrow.theme.${option.key}`] : [source.path];
  const given = paths.map((path) => valueAt(config.value, path)).find((value) => value !== undefined);
  return given === undefined ? fallbackOf(source) : given;
}

export function readOption(option: Option): Reading {
  const isFill = option.path === "item.color";
  const ownOf = (item: Item): unknown => (isFill ? (item.gradient ?? item.color) : valueAt(item, option.key));
  const picked = option.section === "item" ? pickedRows.value : undefined;
  const own = picked?.map((row) => ownOf(row.item)) ?? [valueAt(config.value, option.path)];
  const fallback = isFill ? fillsByKey.value.get(picked?.[0]?.key ?? 0) : fallbackOf(option);
  const [value, ...others] = own.map((given) => (given === undefined ? fallback : given));
  const differs = (other: unknown): boolean => !isSameValue(other, value);
  return { value, isSet: own.some((given) => given !== undefined), isMixed: others.some(differs) };
}

function withItemValue(item: Item, option: Option, value: unknown): Item {
  if (option.path === "item.image") return withPicture(item, "image", value);
  if (option.path !== "item.color") return withValue(item, option.key, value);
  const [color, gradient] = typeof value === "string" ? [value] : [undefined, value];
  return withValue(withValue(item, "color", color), "gradient", gradient);
}

function withPickedValue(now: Config, option: Option, value: unknown): Config {
  const ids = pickedIds.value;
  const newIds = new Map<string, string>();
  let items = mapItems(now.items, (item, id) => {
    const changed = ids.has(id) ? withItemValue(item, option, value) : item;
    if (idOf(changed) !== id) newIds.set(id, idOf(changed));
    return changed;
  });
  if (newIds.size > 0) items = withReferences(items, (id) => newIds.get(id) ?? id);
  return items === now.items ? now : { ...now, items };
}

function withConfigValue(now: Config, { path, section }: Option, value: unknown): Config {
  const next = withValue(now, path, value);
  // Only their switch turns results off.
  if (section === "results" && now.results && !next.results) return { ...next, results: {} };
  // Without a minimum, a new button would send an empty answer, and thank the visitor for it.
  const old = now.action?.url;
  const isNewButton = path === "action.url" && value && (!old || isStandInAddress(old));
  return isNewButton && !now.selection?.min ? withValue(next, "selection.min", 1) : next;
}

const MOTION = /^physics\.|\.(entrance|stagger|density|throw)$/;

/** Sets the preview up so that a change to this option can be seen. */
function bringIntoView({ key, replaces, ...option }: Option): void {
  const path = replaces ?? option.path;
  if (replaces) narrowThePreview();
  if (MOTION.test(path)) {
    tuned.value = { path };
    return;
  }
  if (path.startsWith("results")) showsResults.value = true;
  if (path.startsWith("theme.dark") && !isDarkPage.value) pageTone.value = "dark";
  const showsOnImage = /^(image|overlay)/.test(key) && settings.value.theme.showImages === "selected";
  // Being selected would hide these, behind a picture or the selected colour.
  if (["selected", "color", "palette", "unselected"].includes(key)) isPeeking.value = false;
  else if (showsOnImage || key.startsWith("selected")) isPeeking.value = true;
}

/** Undefined unsets the option. Returns why not, if the value cannot be used. */
export function writeOption(option: Option, given: unknown, gesture?: string): string | undefined {
  if (option.path === "item.label") return renameRow(pickedRows.value[0]?.key ?? 0, String(given ?? ""));
  // An override that equals the theme is kept, as the theme may change; a plain default needs no line in the file.
  const isNeedless = isSameValue(given, fallbackOf(option)) && (given === null || !inheritedFrom(option));
  const value = isNeedless ? undefined : given;
  return batch(() => {
    const write = option.section === "item" ? withPickedValue : withConfigValue;
    const refusal = tryEdit((now) => write(now, option, value), gesture);
    if (refusal) return refusal;
    bringIntoView(option);
    // A fill is the user's once it is chosen, even if the item had it already.
    if (option.path === "item.color")
      setMarks({ editorFills: marks.peek().editorFills.filter((id) => !pickedIds.peek().has(id)) });
  });
}
