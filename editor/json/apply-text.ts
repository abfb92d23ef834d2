import { batch } from "@preact/signals";
import { formatConfig } from "../../schema/format.ts";
import { readConfig } from "../../schema/read.ts";
import type { Config } from "../../schema/types.ts";
import { openClash } from "../document/clash.ts";
import { config, setConfig } from "../document/document.ts";
import { withUsedIdsKept } from "../document/keep-old-ids.ts";
import { withFillsInStep } from "../document/marks.ts";
import { mergeEdits } from "../document/merge-edits.ts";
import { keepVersion } from "../document/open-picker.ts";
import { adoptConfig } from "./adopt-config.ts";
import { draft, hasFaultyDraft, setDraft } from "./draft.ts";

const GESTURE = "json";

/** The config when the text last had no fault. Edits made elsewhere since show as soon as it is corrected. */
let beforeFault: Config | undefined;

/** What the text said when it last had no fault. */
function lastSaid(): Config {
  const held = draft.peek();
  const said = held && readConfig(held.base === undefined ? held.text : JSON.stringify(held.base)).config;
  return said ?? config.peek();
}

/**
 * `typed` is what the text says, or null if it has a fault. Such a text is kept, and the config stays as it is.
 * Only what was typed since is applied, because the config may have more: other edits, or what followed from a rename.
 */
export function applyText(text: string, typed: Config | null): void {
  const [base, now] = [lastSaid(), config.peek()];
  if (!hasFaultyDraft.peek()) beforeFault = now;
  const keepAsFaulty = (): void => setDraft({ text, base: draft.peek()?.base ?? base });
  if (!typed) {
    keepAsFaulty();
    return;
  }
  const { config: merged, clash } = mergeEdits(base, typed, now);
  batch(() => {
    if (clash) keepVersion("Before the corrected JSON text");
    const next = withFillsInStep(now, withUsedIdsKept(merged, GESTURE));
    if (!setConfig(adoptConfig(now, next), GESTURE)) return keepAsFaulty();
    setDraft(text === formatConfig(next) ? undefined : { text });
    if (now !== beforeFault) catchUpText();
    if (clash) openClash.value = { ...clash, winner: "the JSON text", loser: "the rest of the editor" };
  });
}

/**
 * Shows what the config has and the text lacks.
 * What follows from a rename waits for the end of the typing, as this moves the cursor.
 */
export function catchUpText(): void {
  const held = draft.peek();
  if (held && held.base === undefined && formatConfig(lastSaid()) !== formatConfig(config.peek())) setDraft(undefined);
}
