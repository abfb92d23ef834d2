// A button that is set up in Export is on trial until the picker is exported or the dialog closes. Choosing another
// answer takes it out again, with the minimum and the results that came with it, so looking changes nothing.
import { batch } from "@preact/signals";
import { asNewPoll } from "../../markup/route/fixes.ts";
import { addressOf, serviceOf, withAction } from "../../markup/services.ts";
import type { Action, Config } from "../../schema/types.ts";
import { tryEdit } from "../document/checked-edit.ts";
import { config } from "../document/document.ts";
import { valueAt, withValue } from "../document/paths.ts";
import { type Answer, way } from "./plan.ts";
import { changeSettings, settings } from "./settings.ts";

const PARTS = ["action", "results", "selection.min"];

/** The picker as it was before the trial, and as it was when the button was last taken out. */
let before: Config | undefined;
let tried: Config | undefined;

export function keepButton(): void {
  before = undefined;
}

export function endTrial(): void {
  before = tried = undefined;
}

/** With results, where those are the point. */
export function withButton(whole: Config, action: Action): Config {
  const next = withAction(whole, action);
  if (way.peek() !== "results") return next;
  const isNew = addressOf(action) && !(whole.results && addressOf(whole.action));
  return { ...(isNew ? asNewPoll(next) : next), results: next.results ?? {} };
}

/** Returns why not. */
export function setAction(action: Action, gesture?: string): string | undefined {
  const now = config.peek();
  if (JSON.stringify(action) === JSON.stringify(now.action ?? {})) return;
  if (!addressOf(now.action)) before ??= now;
  return tryEdit((whole) => withButton(whole, action), gesture);
}

function takeBack(earlier: Config): void {
  tried = config.peek();
  const { action } = tried;
  const service = serviceOf(action);
  if (action && service) changeSettings({ buttons: { ...settings.peek().buttons, [service.name]: action } });
  tryEdit((now) => PARTS.reduce((next, path) => withValue(next, path, valueAt(earlier, path)), now));
  before = undefined;
}

/** Gives the answer to the second question. */
export function answer(next: Answer): void {
  batch(() => {
    if (before) takeBack(before);
    changeSettings({ answers: next });
    if (!tried?.action || (next !== "button" && next !== "results")) return;
    const { action, results } = tried;
    setAction(withValue(action, "once", config.peek().action?.once));
    if (next === "results" && results) tryEdit((now) => ({ ...now, results }));
    tried = undefined;
  });
}
