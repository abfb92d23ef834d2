import { computed, effect, signal, untracked } from "@preact/signals";
import type { BubblePickerElement } from "../../widget/index.ts";
import { config, replacement } from "../document/document.ts";
import { previewDir, previewLang } from "../document/language.ts";
import { pickedRows, rows, rowsById } from "../document/list-state.ts";
import { isDarkPage } from "../document/preview-page.ts";
import { bubbleBox, fittedDiameter, isPanning, picker, tuned } from "../document/preview-picker.ts";
import { withPart } from "../document/with-part.ts";
import { previewMode } from "../document/workspace.ts";
import { listenForEditGestures } from "./edit-gestures.ts";
import { heldBack, holdBackDepartures } from "./hold-back.ts";
import { editValue, hasOwnCounts, shownConfig, showsCounts } from "./shown-config.ts";
import { standInCounts } from "./stand-ins.ts";

/** The picker takes in a whole config at each change. With more items than this, it waits for a pause in typing. */
const MOST_ITEMS_PER_KEY = 150;
const TYPING_PAUSE_MS = 250;

/** What a form would get from the preview in try mode. */
export const trial = signal<{ value: string[]; loved: string[]; fault: string }>({ value: [], loved: [], fault: "" });

const lonePick = computed(() => (pickedRows.value.length === 1 ? pickedRows.value[0]?.key : undefined));

function showEditValue(element: BubblePickerElement): void {
  const wanted = editValue.value;
  if (JSON.stringify(wanted) !== JSON.stringify(element.value)) element.value = wanted;
}

function readTrial(element: BubblePickerElement): void {
  trial.value = { value: element.value, loved: element.loved, fault: element.validationMessage };
}

/** As a fresh page would show it: first choices selected, removed bubbles back. */
export function restartTrial(): void {
  const element = picker.peek();
  heldBack.value = null;
  element?.form?.reset();
  if (element) readTrial(element);
}

function measureBubbles(element: BubblePickerElement): void {
  const bubble = element.getBubbles().find(({ selected }) => !selected);
  const size = rowsById.peek().get(bubble?.id ?? "")?.item.size ?? 1;
  isPanning.value = Boolean(bubbleBox()?.querySelector<HTMLElement>("[part=track]")?.offsetParent);
  if (bubble) fittedDiameter.value = Math.round((2 * bubble.radius) / size);
}

function showCounts(element: BubblePickerElement): void {
  if (hasOwnCounts.value) return;
  const voted = previewMode.value === "try" ? element.value : [];
  const counts = showsCounts.value ? standInCounts(config.value, rows.value, voted) : null;
  if (JSON.stringify(counts) !== JSON.stringify(element.counts)) element.counts = counts;
}

/** A function that brings the element up to date. The order matters: config, then selection, then the entrance. */
function showing(element: BubblePickerElement): () => void {
  let lastPick = lonePick.peek();
  let [lastConfig, lastMode, lastReplaced] = [element.config, previewMode.peek(), replacement.peek()];
  return () => {
    const [next, mode, replaced] = [shownConfig.value, previewMode.value, replacement.value];
    const isNewWork = replaced !== lastReplaced;
    const page = { scheme: isDarkPage.value ? "dark" : "light", lang: previewLang.value, dir: previewDir.value };
    for (const [name, value] of Object.entries(page))
      if (element.getAttribute(name) !== value) element.setAttribute(name, value);
    if (next !== lastConfig) {
      element.config = next;
      heldBack.value = null;
    }
    if (mode !== lastMode || isNewWork) untracked(restartTrial);
    showCounts(element);
    if (mode === "edit") showEditValue(element);
    else readTrial(element);
    if (isNewWork) element.replay();
    // Once for each pick, so that an edit does not undo the user's own panning.
    if (mode === "edit" && lonePick.value !== lastPick) {
      lastPick = lonePick.value;
      if (lastPick !== undefined) element.reveal(pickedRows.peek()[0]?.id ?? "");
    }
    [lastConfig, lastMode, lastReplaced] = [next, mode, replaced];
  };
}

/** Keeps the element in step with the document. Returns a function that stops. */
export function connectPicker(element: BubblePickerElement): () => void {
  picker.value = element;
  holdBackDepartures(element);
  listenForEditGestures(element);
  element.addEventListener("change", () => (previewMode.peek() === "edit" ? showEditValue : readTrial)(element));
  element.addEventListener("bubble-settle", () => measureBubbles(element));
  const show = showing(element);
  let isTyping = false;
  // A field's own listener has made the edit by the time that the event comes back up.
  const listening = new AbortController();
  addEventListener("input", (event) => (isTyping = event instanceof InputEvent), {
    capture: true,
    signal: listening.signal,
  });
  addEventListener("input", () => (isTyping = false), { signal: listening.signal });

  const pauses = signal(0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = effect(() => {
    clearTimeout(timer);
    void [config.value, previewMode.value, pauses.value];
    if (isTyping && rows.peek().length > MOST_ITEMS_PER_KEY)
      timer = setTimeout(() => {
        isTyping = false;
        pauses.value++;
      }, TYPING_PAUSE_MS);
    else show();
  });
  const stopDemonstrating = tuned.subscribe((change) => {
    if (change) withPart(import("./later-parts.ts"), ({ demonstrate }) => demonstrate(element, change.path));
  });
  return () => {
    stop();
    stopDemonstrating();
    clearTimeout(timer);
    listening.abort();
  };
}
