// After Back, Firefox restores only controls that its parser made, and Safari only those that were there in time.
// A tag's picker may be neither, so in those browsers it leaves its choice in the tab's storage as the page goes.

import { STATE } from "../../core/compat/mirror.ts";
import type { BubblePicker } from "../../core/element.ts";

const keys = new WeakMap<Element, string>();

function inStorage(task: (storage: Storage) => void): void {
  try {
    task(sessionStorage);
  } catch {
    // Storage is blocked, or full.
  }
}

function leave(): void {
  for (const picker of document.querySelectorAll("bubble-picker")) {
    const key = keys.get(picker);
    if (!key) continue;
    const state = picker.form?.autocomplete !== "off" && picker.querySelector(`[${STATE}]`)?.getAttribute(STATE);
    inStorage((storage) =>
      state ? storage.setItem(key + location.href, state) : storage.removeItem(key + location.href),
    );
  }
}

/** `place` tells the picker from the others on its page. */
export function keepForBack(picker: BubblePicker, place: number): void {
  if (navigator.vendor[0] === "G") return;
  const key = `bubble-picker ${place} `;
  keys.set(picker, key);
  addEventListener("pagehide", leave);
  inStorage((storage) => {
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (visit?.type === "back_forward") picker.formStateRestoreCallback(storage.getItem(key + location.href));
    storage.removeItem(key + location.href);
  });
}
