// A filter hides cards by an attribute and one rule, which leaves their own styles and `hidden` to the page.
import { stylePage } from "../../core/compat/page-styles.ts";

const HIDDEN = "data-bubble-filtered";
/** What each filter hides. A card shows only if none does, so that two pickers narrow one list together. */
const hiddenBy = new Map<AbortSignal, Set<Element>>();

export const isFiltered = (card: Element): boolean => card.hasAttribute(HIDDEN);

function mark(cards: Iterable<Element>): void {
  const filters = [...hiddenBy.values()];
  for (const card of cards)
    card.toggleAttribute(
      HIDDEN,
      filters.some((hidden) => hidden.has(card)),
    );
}

/** Those of the cards that the page would show if no filter hid any. */
export function offered(cards: Element[]): Element[] {
  const known = new Map<Element | null, boolean>([[null, true]]);
  const shows = (node: Element | null): boolean => {
    if (node && !known.has(node))
      known.set(node, getComputedStyle(node).display !== "none" && shows(node.parentElement));
    return known.get(node) as boolean;
  };
  const filtered = cards.filter(isFiltered);
  for (const card of filtered) card.removeAttribute(HIDDEN);
  const shown = cards.filter(shows);
  mark(filtered);
  return shown;
}

/** Hides those of `cards` that are `unwanted`, until the next call or the signal's abort. */
export function hideCards(picker: Node, cards: Element[], unwanted: Element[], signal: AbortSignal): void {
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
  mark([...(before ?? []), ...cards]);
}
