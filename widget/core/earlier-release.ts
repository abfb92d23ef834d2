// A script from before pastes could share a page gives up when the element is defined, and its pickers may need features
// that this script lacks. So it alone is told that the element is not defined, and its `define` joins the list.
import { join, TAG } from "./scripts.ts";

/** The pickers that are looking for a script. Whichever one comes next from a file may be theirs. */
export const seeking = new Set<Element>();

export function welcomeEarlierRelease(): void {
  const { get, define } = customElements;
  const isAsking = (script = document.currentScript as HTMLScriptElement | null): unknown =>
    script?.src === ""
      ? script.text.includes("bubble-picker.fail")
      : seeking.size || script?.matches(`[src*=${TAG}],[data-config],[data-for]`);
  customElements.get = (name) => (name === TAG && isAsking() ? undefined : get.call(customElements, name));
  customElements.define = (name, Class, options) =>
    name === TAG ? join([Class as never]) : define.call(customElements, name, Class, options);
}
