// What the pointer and the keys do to a bubble in edit mode, where it stands for its item.
import type { BubblePickerElement } from "../../widget/index.ts";
import { deletePicked, duplicatePicked, startRename } from "../document/item-commands.ts";
import { pickedIds, revealItems, rowsById, togglePick } from "../document/list-state.ts";
import { bubbleAt, bubbleBox, isPanning } from "../document/preview-picker.ts";
import type { Row } from "../document/rows.ts";
import { withPart } from "../document/with-part.ts";
import { phonePane, previewMode, sideTab } from "../document/workspace.ts";
import { trackDrag } from "../ui/track-drag.ts";
import { trackEdit } from "./undoable-drag.ts";

/** Less than the picker's own, so that the editor sees a drag first. */
const TAP_WOBBLE = 8;

const loadShaping = (): Promise<typeof import("./later-parts.ts")> => import("./later-parts.ts");
type Shaping = Awaited<ReturnType<typeof loadShaping>>;

/** With Shift, since the arrows alone move the focus. */
const PIN_KEYS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const SIZE_KEYS: Record<string, number> = { "+": 1, "=": 1, "-": -1 };

/** By position, because a disabled bubble sends no event but must open too. */
export function rowOfBubbleAt(event: MouseEvent): Row | undefined {
  return rowsById.value.get(bubbleAt(event)?.id ?? "");
}

/** The search field, the button and the bar of a list that pans keep their own clicks and keys. */
function isOnOwnControl(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.closest(".pan, button, input[type=search], input[type=text]") !== null;
}

function openOnTap(start: PointerEvent): void {
  const row = rowOfBubbleAt(start);
  // Half-typed text belongs to the item that is open now, and a field hands it over as it loses the focus.
  if (document.activeElement?.matches("input, textarea")) (document.activeElement as HTMLElement).blur();
  let isDrag = false;
  trackDrag(start, {
    onMove(event) {
      isDrag ||= isDragged(start, event);
    },
    onEnd(isDropped) {
      if (!isDropped || isDrag) return;
      if (row && (start.shiftKey || start.ctrlKey || start.metaKey)) togglePick(row);
      else revealItems(row ? [row.id] : []);
      if (row && phonePane.peek() === "preview") phonePane.value = "settings";
    },
  });
}

const isDragged = (start: PointerEvent, { x, y }: PointerEvent): boolean =>
  Math.hypot(x - start.x, y - start.y) > TAP_WOBBLE;

/** A drag that starts on a bubble pins it. A finger must have picked it first, or it could not scroll the preview. */
function pinOnDrag(start: PointerEvent): void {
  const bubble = bubbleAt(start);
  if (!bubble || isPanning.peek() || (start.pointerType === "touch" && !pickedIds.peek().has(bubble.id))) return;
  let move: ((event: PointerEvent) => void) | undefined;
  let isTaken = false;
  // Fetched during the press.
  withPart(loadShaping(), ({ pinDrag }) => (move = pinDrag(start, bubble)));
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true, passive: false };
  addEventListener("touchmove", (event) => event.preventDefault(), options);
  addEventListener("click", (event) => isTaken && event.stopPropagation(), options);
  // The click follows the release in the same task.
  for (const type of ["pointerup", "pointercancel"])
    addEventListener(type, () => setTimeout(() => listening.abort()), options);
  trackEdit(start, (event) => {
    if (!isTaken && isDragged(start, event)) {
      isTaken = true;
      // The picker lets go, and so moves no other bubble.
      bubbleBox()?.dispatchEvent(new PointerEvent("pointercancel", { pointerId: start.pointerId }));
      revealItems([bubble.id]);
    }
    if (isTaken) move?.(event);
  });
}

function rename(event: MouseEvent): void {
  const row = rowOfBubbleAt(event);
  if (row && sideTab.value === "items") startRename(row);
}

function shapingFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): ((shaping: Shaping) => void) | undefined {
  if (ctrlKey || metaKey || pickedIds.peek().size !== 1) return;
  const [way, steps] = [PIN_KEYS[key], SIZE_KEYS[key]];
  if (way && shiftKey) return ({ movePin }) => movePin(...way);
  if (steps) return ({ stepSize }) => stepSize(steps);
}

function runShortcut(event: KeyboardEvent): void {
  const shape = shapingFor(event);
  const isDuplicate = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "d";
  if (shape) {
    event.stopPropagation();
    withPart(loadShaping(), shape);
  } else if (isDuplicate) duplicatePicked();
  else if (event.key === "Delete" || event.key === "Backspace") deletePicked();
  else return;
  event.preventDefault();
}

export function listenForEditGestures(element: BubblePickerElement): void {
  const whileEditing =
    <Given extends Event>(handle: (event: Given) => void) =>
    (event: Given): void => {
      if (previewMode.peek() === "edit" && !isOnOwnControl(event)) handle(event);
    };
  let isByPointer = false;
  const onPointerDown = (event: PointerEvent): void => {
    isByPointer = true;
    openOnTap(event);
    pinOnDrag(event);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    isByPointer = false;
    runShortcut(event);
  };
  const onToggle = ({ detail }: CustomEvent<{ id: string }>): void => {
    if (!isByPointer) revealItems([detail.id]);
  };
  element.addEventListener("pointerdown", whileEditing(onPointerDown), { capture: true });
  element.addEventListener("keydown", whileEditing(onKeyDown), { capture: true });
  element.addEventListener("dblclick", whileEditing(rename));
  element.addEventListener("bubble-select", whileEditing(onToggle));
  element.addEventListener("bubble-deselect", whileEditing(onToggle));
}
