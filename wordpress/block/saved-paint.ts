// The sizes, places and colours of the first paint. The block saves them, so that the server has nothing to work out.
import { lookOf } from "../../markup/first-paint/bubble.ts";
import { inLanguage, languageTable } from "../../markup/first-paint/language.ts";
import { placesOf, rootLookOf, styledFor } from "../../markup/first-paint/layout.ts";
import type { Properties } from "../../markup/first-paint/look.ts";
import { firstScreenOf, type Shown } from "../../markup/first-paint/shown.ts";
import { itemsWhere } from "../../markup/route/visitor.ts";
import { idOf } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";

/** `item` counts through the whole tree, parents first. It holds no text, which the server takes from the config. */
type SavedBubble = [item: number, classes: string, style: string, inside?: SavedBubble[]];

interface SavedCrowd {
  box: string;
  bubbles: SavedBubble[];
}

export interface SavedPaint extends SavedCrowd {
  /** The CRC-32 of the config's text, by which the server sees that the config was changed without the block. */
  of: string;
  classes: string;
  style: string;
  /** From `languageTable`. */
  languages?: Record<string, string[]>;
  /** For each translation that has items, since other words need other sizes. */
  translated?: Record<string, SavedCrowd>;
}

function crc32(text: string): string {
  let crc = -1;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
  }
  return (~crc >>> 0).toString(16).padStart(8, "0");
}

/** A post spends twelve characters on each pair of dashes. */
const withoutDashes = (style: string): string => style.replace(/(^|;)--/g, "$1");

function crowdOf(config: Config): SavedCrowd {
  const shown = firstScreenOf(config);
  const styled = styledFor(config, shown, false);
  const ids = itemsWhere(config, () => true).map(idOf);
  const save = (each: Shown, place: Properties = {}): SavedBubble => {
    const { classes, style } = lookOf(each, place, styled);
    const own: SavedBubble = [ids.indexOf(idOf(each.item)), classes, withoutDashes(style)];
    if (each.inside) own[3] = each.inside.map((child) => save(child));
    return own;
  };
  const { box, places } = placesOf(shown, styled);
  return { box: withoutDashes(box), bubbles: shown.map((each, at) => save(each, places[at])) };
}

/** `text` is the config as the block stores it. */
export function savedPaintOf(config: Config, text: string): SavedPaint | undefined {
  const shown = firstScreenOf(config);
  if (shown.length === 0) return;
  const { classes, style } = rootLookOf(styledFor(config, shown, false));
  const paint: SavedPaint = { of: crc32(text), classes, style: withoutDashes(style), ...crowdOf(config) };
  for (const [tag, { items }] of Object.entries(config.translations ?? {})) {
    paint.languages ??= languageTable(Object.keys(config.translations ?? {}));
    if (items) paint.translated = { ...paint.translated, [tag]: crowdOf(inLanguage(config, tag)) };
  }
  return paint;
}
