import { readOption } from "../controls/binding.ts";
import { pickedRows } from "../document/list-state.ts";
import { findOption, type Option } from "../document/options.ts";
import { editsNarrowOnly } from "../document/preview-page.ts";

/** These cannot be the same for several items. */
const ONE_ITEM_ONLY = ["item.label", "item.id", "item.children", "item.pin"];

/** An item's options that would do nothing for the picked items stay out of the way. */
export function suitsPicks({ path, section }: Option): boolean {
  if (section !== "item") return true;
  const items = pickedRows.value.map((row) => row.item);
  if (path === "item.imageFocus") return items.some((item) => item.image ?? item.imageFocus);
  if (path === "item.selectable")
    return items.some((item) => item.children || item.lazy || item.selectable !== undefined);
  return items.length === 1 || (items.length > 1 && !ONE_ITEM_ONLY.includes(path));
}

/** Narrow screens lists the values that are set for them. While more are being set, the tab offers no others. */
export function isOffered(option: Option): boolean {
  if (option.replaces) return readOption(option).isSet;
  const isForAllWidths = !["item", "narrow"].includes(option.section) && !findOption(`narrow.${option.path}`);
  return suitsPicks(option) && !(isForAllWidths && editsNarrowOnly.value);
}
