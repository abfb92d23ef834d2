import type { Config } from "../../../schema/types.ts";
import { create } from "../../core/dom/create.ts";
import { whenParsed } from "../../core/dom/when-parsed.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { idOfControl } from "./early-taps.ts";
import { PAGE_FIELD } from "./form-key.ts";
import { handOver, removeMarkup } from "./hand-over.ts";
import css from "./handover.css?inline";

/** Not those of the plain list, which a clone of a picker may have brought. */
const BOXES = ":is([type=checkbox],[type=radio]):not(.bubble-picker-plain *)";
/** Milliseconds after a release within which its click comes. */
const CLICK_DELAY = 100;
/** Milliseconds for which the class `bp-wait` hides the markup's bubbles. */
const MARKUP_WAIT = 1200;
/** The script is still on its first run, however long a slow device takes over that. */
let isLoading = true;
queueMicrotask(() => (isLoading = false));

/** Checkboxes, radios or links inside the element serve until the bubbles can take their place. */
export function handover(picker: Picker): Feature {
  const { host } = picker;
  let slot: HTMLElement | undefined;
  let isWaiting = false;
  let since = 0;
  let isReady = false;
  let isPressed = false;
  let own: Partial<Config> | undefined;
  let releaseHeight: (() => void) | undefined;
  const boxes = (): HTMLInputElement[] => [...host.querySelectorAll<HTMLInputElement>(BOXES)];

  const finish = (): void => {
    const { view } = picker;
    if (!isWaiting || !isReady || !view || document.readyState === "loading") return;
    if (isPressed || host.matches(":active")) {
      setTimeout(finish, CLICK_DELAY);
      return;
    }
    isWaiting = false;
    releaseHeight = handOver(picker, view, boxes(), slot as HTMLElement, since);
  };

  const takeItems = (): void => {
    const { source } = picker;
    const all = boxes();
    const [first] = all;
    if (!first || source.config?.items[0] || (source.begun && !source.config)) return;
    const isSingle = first.type === "radio";
    own = {
      label: host.querySelector("legend")?.textContent?.trim() || undefined,
      items: all.map((box) => ({
        id: idOfControl(box),
        label: box.labels?.[0]?.textContent?.trim() || box.value,
        selected: box.defaultChecked,
        disabled: box.disabled,
      })),
      selection: { min: +first.required, ...(isSingle && { max: 1, onLimit: "replace" }) },
    };
    host.name ||= first.name;
    if (source.begun) picker.reload();
    else source.set({ items: [] });
  };

  const look = (): void => {
    if (isWaiting || host.for || !host.querySelector(`${BOXES},[data-id]`)) return;
    // A morph to fresh HTML has brought the markup back, and its boxes would be submitted too.
    if (slot) {
      removeMarkup(host);
      return;
    }
    isWaiting = true;
    // Markup that came after this script, or before the page's first paint, has not been seen, and need not flash up.
    const now = performance.now();
    since = (isLoading && performance.getEntriesByType("paint")[0]?.startTime) || now;
    // A shadow root starts the markup's animations anew, so a wait that is over would hide the bubbles again.
    if (since === now || now - since > MARKUP_WAIT)
      host.querySelector(".bp")?.classList.toggle("bp-wait", since === now);
    // Not later: after Back, Chromium looks the picker up by its name as soon as it is made.
    for (const box of boxes()) if (box.matches(PAGE_FIELD)) host.name ||= box.name;
    slot = create("first", new DocumentFragment(), "slot");
    picker.view?.shadow.root.prepend(slot);
    picker.view?.shadow.addStyles(css);
    whenParsed(() => {
      takeItems();
      picker.commit();
      finish();
    });
  };

  // The parser may have yet to fill the element.
  const observer = new MutationObserver(look);
  look();
  const onReady = (): void => {
    isReady = true;
    finish();
  };
  // Ahead of the page's own listeners, which then find an early choice in `value`.
  host.addEventListener("bubble-ready", onReady, true);
  // A refusal may add to the footer. The markup held no room for that, and the bubbles must not give up theirs.
  host.addEventListener("bubble-limit", () => {
    const height = (): number => picker.view?.shadow.footer.offsetHeight ?? 0;
    const before = height();
    queueMicrotask(() => height() > before && releaseHeight?.());
  });
  host.addEventListener("pointerdown", () => (isPressed = isWaiting));
  for (const type of ["pointerup", "pointercancel", "pointerleave"]) {
    host.addEventListener(type, () => isWaiting && setTimeout(() => (isPressed = false), CLICK_DELAY));
  }

  return {
    connect(signal) {
      look();
      observer.observe(host, { childList: true, subtree: true });
      signal.addEventListener("abort", () => observer.disconnect());
    },
    transform(config) {
      // The markup's height suited the config that it was written for.
      releaseHeight?.();
      return own && !config.items[0]
        ? { ...own, ...config, items: own.items ?? [], selection: { ...own.selection, ...config.selection } }
        : config;
    },
    holder: () => (isWaiting ? "markup" : undefined),
  };
}
