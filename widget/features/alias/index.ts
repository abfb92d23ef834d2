import { whenParsed } from "../../core/dom/when-parsed.ts";
import { define, FEATURES, isShared, TAG } from "../../core/scripts.ts";

const ALIAS = `${TAG}-next`;

/**
 * Where a script from before pastes could share a page has defined the element, nothing can be added to that. A picker
 * that needs what it lacks is then made again under another name.
 */
export function alias(): void {
  if (isShared()) return;
  define(ALIAS);
  const swap = (): void => {
    for (const old of document.querySelectorAll(`${TAG}[${FEATURES}~=alias]`)) {
      // Made in another document, it is upgraded as it enters this one, with its attributes and markup in place.
      const next = document.implementation.createHTMLDocument().createElement(ALIAS);
      for (const { name, value } of old.attributes) next.setAttribute(name, value);
      next.append(...old.childNodes);
      old.replaceWith(next);
    }
  };
  swap();
  whenParsed(swap);
}
