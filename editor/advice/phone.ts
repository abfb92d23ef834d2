// The picker as a phone would lay it out, by the widget's own code.

import { toItem } from "../../schema/items.ts";
import type { Entry, Item, Settings } from "../../schema/types.ts";
import { boxHeight, fitBubbles, type LabelFit, Typesetter } from "../../widget/editor-labels.ts";
import { fontStatus } from "./font-probe.ts";

/** The narrowest of the common phones. */
export const PHONE_WIDTH = 360;
const SYSTEM_FONT = "system-ui,sans-serif";

export interface PhoneLayout {
  settings: Settings;
  pans: boolean;
  height: number;
  /** Of a bubble of size 1. */
  diameter: number;
  /** The diameter of size 1 that this item's label asks for. */
  askedBy(item: Item): number;
  fitOf(item: Item): LabelFit;
}

/** A typesetter forgets its measures when a size is set or reset, so each case has its own. */
const typesetters = { sized: new Typesetter(), automatic: new Typesetter() };

export function forgetMeasures(): void {
  for (const typesetter of Object.values(typesetters)) typesetter.forget();
}

function fontOf(family: string | null): string {
  if (!family) return SYSTEM_FONT;
  const quoted = family.split(",").map((name) => JSON.stringify(name.trim().replace(/^["']|["']$/g, "")));
  return `${CSS.supports("font-family", family) ? family : quoted},${SYSTEM_FONT}`;
}

/** `count` is the number of items, children included. The result holds until the next call. */
export function layOutOnPhone(entries: Entry[], count: number, settings: Settings): PhoneLayout {
  const { theme, layout } = settings;
  const typesetter = layout.size || layout.minSize ? typesetters.sized : typesetters.automatic;
  const uploaded = theme.fontFile ? fontStatus(theme.fontFile) : undefined;
  const font = (uploaded && !uploaded.isBroken ? `${uploaded.family},` : "") + fontOf(theme.fontFamily);
  typesetter.setStyle(settings, { font, lang: "", textScale: 1 }, document);
  typesetter.keepFor(count);
  const box = { width: PHONE_WIDTH, height: boxHeight(entries, settings, PHONE_WIDTH, typesetter) };
  const items = entries.map(toItem);
  const demands = items.map((item) => typesetter.demandOf(item, box));
  const { diameter, resting, pans } = fitBubbles(demands, box, layout, 1);
  const diameters = new Map(items.map((item, index) => [item, resting[index]]));
  return {
    settings,
    pans,
    height: box.height,
    diameter,
    askedBy(item) {
      const { need, size } = typesetter.demandOf(item, box);
      return need / size;
    },
    fitOf(item) {
      // A child is to the scale of the bubbles that it joins.
      const { need, size } = typesetter.demandOf(item, box);
      return typesetter.fitOf(item, diameters.get(item) ?? Math.max(diameter * size, need));
    },
  };
}
