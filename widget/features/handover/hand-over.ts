import { STATE } from "../../core/compat/mirror.ts";
import type { Bubbles, Picker } from "../../core/feature.ts";
import { keepFormKey } from "./form-key.ts";

/** Markup that is lower than this share of the live picker has lost its styles, and is nothing to go by. */
const LEAST_SHARE = 0.7;

export const idOfControl = (node: Element): string => node.getAttribute("data-id") ?? (node as HTMLInputElement).value;

export function removeMarkup(host: Element): void {
  keepFormKey(host, () => {
    for (const child of [...host.childNodes]) if (!(child as Element).hasAttribute?.(STATE)) child.remove();
  });
}

/**
 * Takes the choice, the focus, the places and the height of the markup, and removes it, all between two frames.
 * Returns a function that lets the picker take its own height.
 */
export function handOver(picker: Picker, view: Bubbles, controls: HTMLInputElement[], slot: HTMLElement): () => void {
  const { host, choices } = picker;
  const { shadow, scene } = view;
  const column = shadow.column;
  const focused = host.querySelector(":focus");
  const { width, height } = slot.getBoundingClientRect();
  const rectangles = [...controls, ...host.querySelectorAll("a[data-id]")].flatMap((node) => {
    const bubble = node.closest("label") ?? node;
    return getComputedStyle(bubble).visibility === "hidden"
      ? []
      : [[idOfControl(node), bubble.getBoundingClientRect()] as const];
  });

  // The box of a parent that only opens says whether it is open.
  const boxes = controls.filter((box) => {
    const opensOnly = choices.get(box.value)?.opensOnly;
    if (opensOnly) choices.setOpen(box.value, box.checked);
    return !opensOnly;
  });
  const offered = boxes.map(idOfControl);
  const checked = boxes.filter((box) => box.checked).map(idOfControl);
  const wasTapped = boxes.some((box) => box.checked !== box.defaultChecked);
  // A radio button speaks for the whole choice, and a checkbox only for itself.
  const kept = host.value.filter((id) => checked.includes(id) || (!offered.includes(id) && boxes[0]?.type !== "radio"));
  const value = [...new Set([...kept, ...checked])];
  const takesValue = wasTapped || (picker.value.isUntouched && !choices.first && `${value}` !== `${host.value}`);

  removeMarkup(host);
  slot.remove();
  const isWhole = height >= column.offsetHeight * LEAST_SHARE;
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

  if (takesValue) host.value = value;
  else picker.commit();
  const { left, top } = shadow.box.getBoundingClientRect();
  view.startFrom(
    new Map(
      (isWhole ? rectangles : []).map(([id, box]) => [
        id,
        { x: box.x + box.width / 2 - left, y: box.y + box.height / 2 - top, radius: box.width / 2 },
      ]),
    ),
  );
  const sprite = focused && scene.sprites.get(idOfControl(focused));
  if (sprite) view.controls.focus(sprite);
  else if (focused) (shadow.footer.querySelector<HTMLElement>("[part~=button]") ?? host).focus({ preventScroll: true });
  if (wasTapped) {
    // The page hears of the choice, and the visitor of any part of it that the limit has refused.
    const refused = value.map((id) => choices.get(id)).find((choice) => choice && !choices.selected.has(choice.id));
    if (refused && choices.selected.size === choices.settings.selection.max) picker.commands.refuse(refused);
    for (const type of ["input", "change"]) picker.emit(type);
  }
  return release;
}
