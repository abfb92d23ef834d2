// Whether a visitor on a phone can read the labels.
import type { PhoneAdvice } from "../../advice/review.ts";
import type { Advice, Fix } from "../../advice/types.ts";
import { resolveSettings } from "../../schema/defaults.ts";
import type { Config, Item } from "../../schema/types.ts";
import { withFix } from "../document/advice-state.ts";
import { atWidth } from "../document/narrow.ts";
import type { Row } from "../document/rows.ts";
import { layOutOnPhone, PHONE_WIDTH, type PhoneLayout } from "./phone.ts";

/** Pixels. Smaller text is advised against, unless `theme.minFontSize` allows it and it is above the second. */
const READABLE = 12;
const UNREADABLE = 9;
/** Pixels of a bubble of size 1, past which a phone shows only a handful. */
const BLOWN_UP = 120;

/** Pixels of a box that a phone still shows at once. */
const PHONE_HEIGHT = 640;

export const FREE_SIZES = {
  label: "Size bubbles for their labels",
  done: "Bubbles now take the size that their labels need.",
  changes: [
    ["layout.size", undefined],
    ["layout.minSize", undefined],
  ],
} satisfies Fix;
const GROW = {
  label: "Let the box grow taller",
  done: "The box now grows to hold the bubbles.",
  changes: [["layout.grow", true]],
} satisfies Fix;
const LEAST_TEXT = {
  label: "Reset the smallest text",
  done: `Labels are now ${READABLE} px or more.`,
  changes: [["theme.minFontSize", undefined]],
} satisfies Fix;
/** The smallest change first. */
const FIXES: Fix[] = [
  FREE_SIZES,
  GROW,
  LEAST_TEXT,
  { ...FREE_SIZES, changes: [...FREE_SIZES.changes, ...LEAST_TEXT.changes] },
  { ...GROW, label: "Let bubbles and box grow", changes: [...FREE_SIZES.changes, ...GROW.changes] },
];

const MENDS = {
  cut: "Shorten it.",
  small: "Shorten it, or give it a larger size.",
  hyphenated: "Use a shorter word, or put a hyphen or a space where it should break.",
};

interface Fault {
  kind: keyof typeof MENDS;
  text: string;
}

function faultOf(item: Item, phone: PhoneLayout): Fault | undefined {
  const { cut, fontSize, lines } = phone.fitOf(item);
  const isSmall = fontSize <= UNREADABLE || fontSize < Math.min(READABLE, phone.settings.theme.minFontSize);
  const parts = (text: string): number => text.split(/[-\u00ad]/).length;
  if (cut) return { kind: "cut", text: "the label does not fit and is cut short" };
  if (isSmall) return { kind: "small", text: `the label is only ${Math.floor(fontSize)} px` };
  if (parts(lines.join("")) > parts(item.label))
    return { kind: "hyphenated", text: `it breaks as “${lines.join(" ")}”` };
}

/** Advice on each row's label, by the row's key, and on the list as a whole. A fix is offered only where it works. */
export function readingAdvice(config: Config, rows: readonly Row[]): PhoneAdvice {
  const layOut = (changed: Config): PhoneLayout =>
    layOutOnPhone(config.items, rows.length, resolveSettings(atWidth(changed, PHONE_WIDTH), false));
  const phone = layOut(config);
  const byKey = new Map<number, Advice>();
  let unmended: [Item, Fault, Advice][] = [];
  const largest = Math.max(...rows.map(({ item }) => item.size ?? 1));
  for (const row of rows) {
    const { item, key } = row;
    const fault = faultOf(item, phone);
    if (fault) {
      const advice: Advice = { kind: "fit", summary: `On a phone, ${fault.text}`, mend: MENDS[fault.kind] };
      byKey.set(key, advice);
      unmended.push([item, fault, advice]);
    } else if (phone.pans && phone.diameter > BLOWN_UP && (item.size ?? largest) < largest) {
      if (phone.askedBy(item) < phone.diameter) continue;
      const mend = "Sizes keep their ratios, so all grow until it fits. Shorten it, or give it a larger size.";
      byKey.set(key, { kind: "fit", summary: "On a phone, this label makes every bubble very large", mend });
    }
  }
  const grown = phone.pans && !config.layout?.grow ? layOut(withFix(config, GROW)) : undefined;
  const nearlyFits = grown && !grown.pans && grown.height <= PHONE_HEIGHT;

  for (const fix of FIXES) {
    const changed = withFix(config, fix);
    if (unmended.length === 0 || changed === config) continue;
    const mended = layOut(changed);
    unmended = unmended.filter(([item, fault, advice]) => {
      const left = faultOf(item, mended);
      // Hyphens are a fair price for a label that was cut or tiny.
      if (left && (left.kind !== "hyphenated" || fault.kind === "hyphenated")) return true;
      Object.assign(advice, { fix, mend: "It needs a larger bubble than the options allow." });
      return false;
    });
  }
  const whole: Advice[] = [];
  if (nearlyFits) {
    whole.push({
      kind: "config",
      option: "layout.grow",
      summary: "The list nearly fits a phone",
      mend: `Visitors have to swipe sideways to find some of it. At ${grown.height} px tall, the box shows it all.`,
      fix: GROW,
    });
  }
  return { byKey, whole, pans: phone.pans && !nearlyFits };
}
