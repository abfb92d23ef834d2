// Which pixels of each upload a visitor can see. The sizes come from the widget's own layout.
import { isUpload } from "../../schema/config-pictures.ts";
import { DEFAULTS, resolveSettings } from "../../schema/defaults.ts";
import { toItem, walkItems } from "../../schema/items.ts";
import type { Config, Item } from "../../schema/types.ts";
import { boxHeight, fitBubbles, Typesetter } from "../../widget/editor-labels.ts";

/** Pixels. A page is seldom wider, and a phone that has options of its own is seldom narrower. */
const WIDE = 1200;
const NARROW = 360;
/** An icon's largest share of its bubble. */
const ICON_SHARE = 0.28;
/** Pixels of a bubble that has won a poll, whatever it had before the votes. */
const WINNER = 240;

export type Use = "image" | "icon";

export interface Cut {
  item: Item;
  use: Use;
  url: string;
  /** The longest side that shows, in CSS pixels. */
  size: number;
  /** The middle of the square that shows. Without one, the whole picture does. */
  focus?: readonly number[];
}

const isCuttable = (url: string | undefined): url is string =>
  url !== undefined && isUpload(url) && !/^\s*data:image\/svg/i.test(url);

/** Each item's diameter when it is chosen, in a box of this width, and whether its image then shows whole. */
function shownAt(config: Config, width: number): (item: Item) => { diameter: number; isWhole: boolean } {
  const settings = resolveSettings(config, false);
  const { theme, layout, selection } = settings;
  const typesetter = new Typesetter();
  typesetter.setStyle(settings, { font: "system-ui,sans-serif", lang: "", textScale: 1 }, document);
  const box = { width, height: boxHeight(config.items, settings, width, typesetter) };
  const demands = config.items.map((entry) => typesetter.demandOf(toItem(entry), box));
  const base = fitBubbles(demands, box, layout, 1).diameter;
  return (item) => {
    const { need, size } = typesetter.demandOf(item, box);
    const growth = 1 + ((item.selectedScale ?? theme.selectedScale) - 1) * selection.levels;
    const diameter = Math.max(Math.max(base * size, need) * Math.max(growth, 1), config.results ? WINNER : 0);
    return { diameter: Math.min(diameter, box.height), isWhole: (item.imageFit ?? theme.imageFit) === "contain" };
  };
}

/** One for each use of an upload that is made of pixels. */
export function cutsOf(config: Config): Cut[] {
  const uses: Pick<Cut, "item" | "use" | "url">[] = [];
  walkItems(config.items, (item) => {
    for (const use of ["image", "icon"] as const) {
      const url = item[use];
      if (isCuttable(url)) uses.push({ item, use, url });
    }
  });
  // A base may change the size and the fit.
  if (uses.length === 0 || config.extends) return [];
  const { theme, layout, narrow } = config;
  const onPhone = { ...config, theme: { ...theme, ...narrow?.theme }, layout: { ...layout, ...narrow?.layout } };
  const screens = [shownAt(config, WIDE), shownAt(onPhone, NARROW)];
  return uses.map(({ item, use, url }) => {
    const shown = screens.map((on) => on(item));
    const diameter = Math.max(...shown.map((each) => each.diameter));
    if (use === "icon") return { item, use, url, size: Math.ceil(diameter * ICON_SHARE) };
    const focus = shown.some(({ isWhole }) => isWhole) ? undefined : (item.imageFocus ?? DEFAULTS.item.imageFocus);
    return { item, use, url, size: Math.ceil(diameter), focus };
  });
}
