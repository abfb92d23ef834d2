import type { Choice } from "../../core/model/choice.ts";
import { keyOf } from "../../core/model/named.ts";

/** WordPress gives a post a class for each of its terms, in any taxonomy, among classes that say other things. */
const TERM_OF_POST = /^(?!(?:post|type|status|format|wp|has|is)-)\w+-(.+)/;
const TERM = /^(?:category|tag|product_cat|product_tag)-(.+)/;

export function tagsOf(card: Element): string[] {
  const term = card.matches(".hentry,.type-product") ? TERM_OF_POST : TERM;
  return [
    ...(card.getAttribute("data-tags")?.split(",") ?? []),
    ...Array.from(card.classList, (name) => term.exec(name)?.[1]),
    ...Array.from(card.querySelectorAll("a"), (link) => link.textContent),
  ].flatMap((tag) => (tag && keyOf(tag)) || []);
}

/** The tags that match a choice: its id and label, and those of its descendants. */
export function keysOf({ id, item, children }: Choice): string[] {
  return [keyOf(id), keyOf(item.label), ...children.flatMap(keysOf)];
}
