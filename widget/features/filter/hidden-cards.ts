// A filter hides cards by an attribute and one rule, which leaves their own styles and `hidden` to the page.
import { stylePage } from "../../core/compat/page-styles.ts";

const HIDDEN = "data-bubble-filtered";
/** What each filter hides. A card shows only if none does, so that two pickers narrow one list together. */
const hiddenBy = new Map<AbortSignal, Set<Element>>();

function mark(cards: Iterable<Element>): number {
  const filters = [...hiddenBy.values()];
  let shown = 0;
  for (const card of cards)
    shown += +!card.toggleAttribute(
      HIDDEN,
      filters.some((hidden) => hidden.has(card)),
    );
  return shown;
}

/** Hides those of `cards` that are `unwanted`, until the next call or the signal's abort. Returns how many show. */
export function hideCards(picker: Node, cards: Element[], unwanted: Element[], signal: AbortSignal): number {
  const before = hiddenBy.get(signal);
  if (!before) {
    stylePage(picker, `[${HIDDEN}]{display:none!important}`, signal);
    signal.addEventListener("abort", () => {
      const last = hiddenBy.get(signal) ?? [];
      hiddenBy.delete(signal);
      mark(last);
    });
  }
  hiddenBy.set(signal, new Set(unwanted));
  mark(before ?? []);
  return mark(cards);
}
