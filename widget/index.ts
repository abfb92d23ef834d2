import { BubblePicker } from "./core/element.ts";
import { startOwnTags } from "./features/tag/index.ts";

export type { Config, Entry, Fill, Gradient, Item, Theme } from "../schema/types.ts";
export type * from "./api/types.ts";

// The first copy of the script on a page defines the element; a server has no registry.
if (globalThis.customElements && !customElements.get("bubble-picker")) {
  customElements.define("bubble-picker", BubblePicker);
}

// A module runs once, however many tags name it. Each of those still fires `load`.
if (globalThis.document?.currentScript === null) {
  const whereabouts = `${new Error().stack}`;
  startOwnTags(whereabouts);
  document.addEventListener(
    "load",
    ({ target }) => target instanceof HTMLScriptElement && startOwnTags(whereabouts),
    true,
  );
}
