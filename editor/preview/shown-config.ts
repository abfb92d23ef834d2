// What the preview's element is given, which differs from the config wherever that would get in the editor's way.
import { computed } from "@preact/signals";
import type { Config, Item } from "../../schema/types.ts";
import { isIconUrl } from "../../schema/urls.ts";
import { config } from "../document/document.ts";
import { isFileSession, previewUrl } from "../document/file-session.ts";
import { pickedRows, rows } from "../document/list-state.ts";
import { withValue } from "../document/paths.ts";
import { confined, heldStill, holdsCounts } from "../document/preview-config.ts";
import { showsResults } from "../document/preview-page.ts";
import { ancestorsOf } from "../document/rows.ts";
import { mapItems } from "../document/tree-edits.ts";
import { inspectorTab, isPeeking, previewMode } from "../document/workspace.ts";
import { heldBack } from "./hold-back.ts";
import { CARD_CLASS } from "./stand-ins.ts";

function withPreviewUrls(whole: Config): Config {
  const items = mapItems(whole.items, (item: Item) => {
    const withImage = withValue(item, "image", item.image && previewUrl(item.image));
    return item.icon && isIconUrl(item.icon) ? withValue(withImage, "icon", previewUrl(item.icon)) : withImage;
  });
  const font = whole.theme?.fontFile;
  return withValue({ ...whole, items }, "theme.fontFile", font && previewUrl(font));
}

/** The items that start selected, the parents that let picked children show, and any shown as selected for now. */
export const editValue = computed(() => {
  const tops = rows.value.filter(({ parent }) => !parent);
  const sample = tops.find(({ item }) => item.image) ?? tops[0];
  const subjects = pickedRows.value.length > 0 || !sample ? pickedRows.value : [sample];
  const parents = inspectorTab.value === "item" ? pickedRows.value.flatMap(ancestorsOf) : [];
  const shown = [...rows.value.filter((row) => row.item.selected), ...parents, ...(isPeeking.value ? subjects : [])];
  return [...new Set(shown.map((row) => row.id))];
});

const hasRoomToSelect = computed(() => editValue.value.length < (config.value.selection?.max ?? 0));

/** While editing, a click opens an item: no limit may refuse it, no long press may remove it, and any parent takes it. */
function forEditing(whole: Config): Config {
  // A counter keeps the limits that it speaks of, for as long as they leave room for that click.
  const { counter, min, max, summary } = whole.selection ?? {};
  const limits = counter && { counter, ...(min && { min }), ...(hasRoomToSelect.value && { max }) };
  const selection = limits || summary ? { ...limits, ...(summary && { summary }) } : undefined;
  const free = withValue(withValue(whole, "selection", selection), "interaction.removable", undefined);
  if (!rows.value.some(({ item }) => item.selectable === false)) return free;
  return { ...free, items: mapItems(free.items, (item) => withValue(item, "selectable", undefined)) };
}

/** Bubbles that are only a picture can be edited too, so they must wait for the pointer and take the focus. */
function catchable(whole: Config): Config {
  if (whole.interaction?.choose !== false) return whole;
  const { selection, action, filter, ...rest } = whole;
  return { ...rest, interaction: { ...whole.interaction, choose: true, add: false } };
}

/** A bubble that floats on would carry its handles away. */
const isItemOpen = computed(() => inspectorTab.value === "item" && pickedRows.value.length > 0);
const holdsStill = computed(() => isItemOpen.value && heldStill(config.value) !== config.value);

export const shownConfig = computed((): Config => {
  const shown = confined(isFileSession ? withPreviewUrls(config.value) : config.value, `.${CARD_CLASS}`);
  if (previewMode.value === "try") return shown;
  return forEditing(catchable(holdsStill.value ? heldStill(shown) : shown));
});

/** A board that holds real counts shows those. */
export const hasOwnCounts = computed(() => holdsCounts(config.value) && !config.value.action?.url);

/** Whether stand-in counts show: always on a board, and on a poll after a vote or when asked for. */
export const showsCounts = computed((): boolean => {
  const { results, action } = config.value;
  if (!results || hasOwnCounts.value) return false;
  if (results.url && !action?.url) return true;
  if (previewMode.value === "edit") return showsResults.value;
  return heldBack.value?.kind === "send" && action?.method === "post";
});
