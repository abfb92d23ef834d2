import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { IdMap } from "../../lists/plan/pair-items.ts";
import type { Config } from "../../schema/types.ts";
import { type History, record, startHistory, stepBack, stepForward } from "./history.ts";
import { withWordsAndCountsInStep } from "./item-references.ts";
import { type Marks, marks, marksAfter, setMarks, withFillsInStep } from "./marks.ts";
import { sizeRefusal } from "./size-limit.ts";
import { dismissErrors, dismissToast, showToast } from "./toasts.ts";
import { opened, settleUsedIds } from "./used-ids.ts";

const history = signal<History<Config>>(startHistory({ items: [] }));
const lastReplaced = signal<{ config: Config } | null>(null);
/** Those of each state that has been left, for when Undo or Redo returns to it. */
const marksOf = new WeakMap<Config, Marks>();
let undoToast: number | undefined;

/** The picker being edited. It is always valid, and never changed in place. */
export const config: ReadonlySignal<Config> = computed(() => history.value.present);
export const canUndo: ReadonlySignal<boolean> = computed(() => history.value.past.length > 0);
export const canRedo: ReadonlySignal<boolean> = computed(() => history.value.future.length > 0);
/** The work that other work last took the place of; a new object each time. */
export const replacement: ReadonlySignal<{ config: Config } | null> = lastReplaced;

function setHistory(next: History<Config>): void {
  if (next === history.peek()) return;
  // After any other step, the toast's button would undo something that it does not name.
  dismissToast(undoToast);
  history.value = next;
}

function goTo(next: History<Config>, itsMarks = marksOf.get(next.present)): void {
  if (next === history.peek()) return;
  marksOf.set(config.peek(), marks.peek());
  batch(() => {
    settleUsedIds();
    setHistory(next);
    setMarks(itsMarks ?? {});
  });
}

/** Starts afresh, with nothing to undo. */
export function openDocument(start: Config): void {
  batch(() => {
    opened.value = start;
    setHistory(startHistory(start));
  });
}

/** Starts afresh on other work, which inherits no search and no picks. */
export function switchDocument(start: Config): void {
  batch(() => {
    dismissErrors();
    lastReplaced.value = { config: config.peek() };
    openDocument(start);
  });
}

/** As `editConfig`, for a config that was given whole and is to be taken as it is. `renames` spares a guess at them. */
export function setConfig(next: Config, gesture?: string, renames?: IdMap): boolean {
  if (next === config.peek()) return true;
  const refusal = sizeRefusal(next, config.peek());
  if (refusal) showToast(refusal, { tone: "error", until: config });
  else goTo(record(history.peek(), next, gesture), marksAfter(config.peek(), next, renames));
  return !refusal;
}

/** One undo step. Edits that name the same `gesture` join one step, until `endGesture`. False if it was refused. */
export function editConfig(change: (config: Config) => Config, gesture?: string): boolean {
  const now = config.peek();
  return setConfig(withFillsInStep(now, withWordsAndCountsInStep(now, change(now))), gesture);
}

/** The config before the undo step that an edit with this gesture would be part of. */
export function beforeGesture(gesture: string): Config {
  const { past, present, gesture: running } = history.peek();
  return (running === gesture && past.at(-1)) || present;
}

export function endGesture(): void {
  if (history.peek().gesture !== undefined) history.value = { ...history.peek(), gesture: undefined };
}

/** Takes back the typing since `earlier`, and leaves no step to undo or redo. */
export function takeBackTo(earlier: Config): void {
  const { past, present, gesture } = history.peek();
  if (present === earlier) return;
  const index = past.lastIndexOf(earlier);
  const kept = index < 0 ? { past, gesture } : { past: past.slice(0, index) };
  goTo({ ...kept, present: earlier, future: [] });
}

/** Says what the last edit did, with a button that takes it back. */
export function offerUndo(noticeText: string): void {
  undoToast = showToast(noticeText, { action: { label: "Revert", run: undo } });
}

export function replaceDocument(next: Config, noticeText: string): void {
  const previous = config.peek();
  if (next === previous) return;
  batch(() => {
    if (!setConfig(next)) return;
    dismissErrors();
    lastReplaced.value = { config: previous };
    offerUndo(noticeText);
  });
}

export function undo(): void {
  goTo(stepBack(history.peek()));
}

export function redo(): void {
  goTo(stepForward(history.peek()));
}
