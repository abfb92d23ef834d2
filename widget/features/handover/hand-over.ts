import { STATE } from "../../core/compat/mirror.ts";
import type { Bubbles, Picker } from "../../core/feature.ts";
import { idOfControl, readEarlyTaps } from "./early-taps.ts";
import { keepFormKey } from "./form-key.ts";

/**
 * Markup that is lower than this share of the live picker has lost its styles, and is nothing to go by. Export's own is
 * meant to be just as high.
 */
const LEAST_SHARE = 0.4;
const LEAST_SHARE_OF_EXPORT = 0.8;
/** Milliseconds in which a visitor has not yet begun to read. */
const GLIMPSE = 450;
/** The entrance waits on as each of these shares of the picker scrolls into view, so that a slow scroll does not miss it. */
const SCROLLED_IN = [0.1, 0.2, 0.3, 0.4];

export function removeMarkup(host: Element): void {
  keepFormKey(host, () => {
    for (const child of [...host.childNodes]) if (!(child as Element).hasAttribute?.(STATE)) child.remove();
  });
}

/**
 * Takes the choice, the focus, the places and the height of the markup, and removes it, all between two frames.
 * The markup has been on screen `since` that time. Returns a function that lets the picker take its own height.
 */
export function handOver(
  picker: Picker,
  view: Bubbles,
  controls: HTMLInputElement[],
  slot: HTMLElement,
  since: number,
): () => void {
  const { host } = picker;
  const { shadow, scene } = view;
  const column = shadow.column;
  const focused = host.querySelector(":focus");
  const { width, height } = slot.getBoundingClientRect();
  const rectangles = [...controls, ...host.querySelectorAll("[data-id]:not(input)")].flatMap((node) => {
    const bubble = node.closest("label") ?? node;
    return getComputedStyle(bubble).visibility === "hidden"
      ? []
      : [[idOfControl(node), bubble.getBoundingClientRect()] as const];
  });

  const crowd = host.querySelector(".bp-b");
  const leastShare = crowd ? LEAST_SHARE_OF_EXPORT : LEAST_SHARE;
  const takeTaps = readEarlyTaps(picker, controls);

  // Bubbles that somebody may be reading or choosing stay, and the others make their entrance.
  const isFresh = performance.now() - since < GLIMPSE && !host.matches(":hover");
  const isUnseen = isFresh || !view.onScreen || (crowd && getComputedStyle(crowd).opacity === "0");
  const { layout, physics } = scene.motion?.rules ?? picker.choices.settings;
  // With no entrance, the markup's cluster is worth keeping only if the bubbles would form one too.
  const enters =
    crowd &&
    (layout.entrance === "none" ? physics.mode !== "gather" || layout.avoid : isUnseen) &&
    !focused &&
    controls.every((box) => box.checked === box.defaultChecked);

  removeMarkup(host);
  slot.remove();
  const isWhole = height >= column.offsetHeight * leastShare;
  if (isWhole) column.style.height = `${height}px`;
  const sizes = new ResizeObserver(() => {
    if (Math.abs(column.getBoundingClientRect().width - width) < 1) return;
    // A change of height while the browser reports sizes would be an error on the page.
    setTimeout(release);
  });
  const release = (): void => {
    column.style.height = "";
    sizes.disconnect();
  };
  sizes.observe(column);

  takeTaps();
  const { left, top } = shadow.box.getBoundingClientRect();
  const places = rectangles.map(
    ([id, box]) =>
      [id, { x: box.x + box.width / 2 - left, y: box.y + box.height / 2 - top, radius: box.width / 2 }] as const,
  );
  view.startFrom(isWhole && !enters ? new Map(places) : undefined);
  if (!view.onScreen) new IntersectionObserver(() => scene.delay(), { threshold: SCROLLED_IN }).observe(host);
  const sprite = focused && scene.sprites.get(idOfControl(focused));
  if (sprite) view.controls.focus(sprite);
  else if (focused) (shadow.footer.querySelector<HTMLElement>("[part~=button]") ?? host).focus({ preventScroll: true });
  return release;
}
