// Whether the words at the foot of pictures cost a phone much room, or have too little.
import type { Advice, Fix } from "../../advice/types.ts";
import { count, quoted } from "../../lists/wording.ts";
import { resolveSettings } from "../../schema/defaults.ts";
import { idOf, toItem } from "../../schema/items.ts";
import type { Config, Item } from "../../schema/types.ts";
import { withValue } from "../document/paths.ts";
import { mapItems } from "../document/tree-edits.ts";
import { layOutOnPhone } from "./phone.ts";
import { FREE_SIZES } from "./reading.ts";

/** Pixels of a bubble past which a phone shows no three side by side, and the factor by which a caption is to blame. */
const LARGE = 130;
const COSTLY = 1.25;

function removeCaptions(ids: string[]): Fix {
  const strip = (item: Item, id: string): Item => (ids.includes(id) ? withValue(item, "caption", undefined) : item);
  return {
    label: ids.length > 1 ? `Remove ${ids.length} long captions` : "Remove this caption",
    done: `Removed ${count(ids.length, "caption")}.`,
    change: (now) => ({ ...now, items: mapItems(now.items, strip) }),
  };
}

/** `total` is the number of items, children included. */
export function captionAdvice(config: Config, total: number): Advice[] {
  const settings = resolveSettings(config, false);
  const { theme, layout } = settings;
  const atFoot = config.items
    .map(toItem)
    .filter((item) => item.image && (item.imageLabel ?? theme.imageLabel) === "bottom");
  if (atFoot.length === 0) return [];
  const free = layOutOnPhone(config.items, total, { ...settings, layout: { ...layout, size: null, minSize: null } });
  const needOf = (item: Item): number => free.askedBy(item) * (item.size ?? 1);

  if (layout.size || layout.minSize) {
    const { diameter } = layOutOnPhone(config.items, total, settings);
    const [cramped] = atFoot.filter((item) => free.askedBy(item) > diameter * COSTLY);
    if (!cramped) return [];
    const mend = `The size that is set leaves ${quoted(cramped.label)} too little room at the foot of its picture.`;
    return [{ kind: "config", summary: "On a phone, words cover the pictures", mend, fix: FREE_SIZES }];
  }

  const bare = (item: Item): number => needOf({ ...item, caption: undefined });
  const costly = atFoot.filter((item) => needOf(item) > Math.max(LARGE, bare(item) * COSTLY));
  const [worst] = costly.toSorted((a, b) => needOf(b) / bare(b) - needOf(a) / bare(a));
  if (!worst || !free.pans) return [];
  return [
    {
      kind: "config",
      summary: "Long captions make the bubbles large",
      mend: `Words keep to the foot of a picture, so a phone shows few at a time. ${quoted(worst.caption ?? "")} takes its bubble from ${Math.round(bare(worst))} to ${Math.round(needOf(worst))} px. Shorten ${costly.length > 1 ? `the ${costly.length} long ones` : "it"}, or do without.`,
      fix: removeCaptions(costly.map(idOf)),
    },
  ];
}
