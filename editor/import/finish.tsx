import { batch } from "@preact/signals";
import type { JSX } from "preact";
import type { ItemsMode, Outcome } from "../../lists/plan/merge.ts";
import type { IdMap } from "../../lists/plan/pair-items.ts";
import type { Changes } from "../../lists/plan/update.ts";
import { count, listed, quoted } from "../../lists/wording.ts";
import type { Config } from "../../schema/types.ts";
import { openClash } from "../document/clash.ts";
import { config, offerUndo, setConfig } from "../document/document.ts";
import { withOldIds } from "../document/keep-old-ids.ts";
import { fillIn, marks, setMarks, withFillsInStep } from "../document/marks.ts";
import { mergeEdits } from "../document/merge-edits.ts";
import { isEqual } from "../document/merge-values.ts";
import { keepsPickers, keepVersion, openAsNewPicker } from "../document/open-picker.ts";
import { usedIds } from "../document/used-ids.ts";
import { Button } from "../ui/button.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { Notice } from "../ui/notice.tsx";
import { Lines } from "../ui/refusal-view.tsx";

/** What an import does: it opens a whole picker, takes a look, counts answers, or changes the open picker's items. */
export type Mode = "everything" | "look" | "count" | ItemsMode;

const VERBS: Record<Mode, [string, string]> = {
  everything: ["Import", "Imported"],
  items: ["Import", "Imported"],
  add: ["Add", "Added"],
  update: ["Update to", "Updated to"],
  look: ["Take", "Took"],
  count: ["Count", "Counted"],
};

const objectOf = (mode: Mode, total: number): string =>
  mode === "look" ? "the look" : count(total, mode === "count" ? "answer" : "item");

interface Finished {
  mode: Mode;
  /** How many items or answers come in. */
  total: number;
  sourceName: string;
  /** The picker that the import was worked out for. Another tab may have changed it since. */
  picker: Config;
  changes?: Changes;
  /** Set where the result opens as a picker of its own. Without a name, it is named after its question. */
  asNew?: { name?: string };
}

/** The renamed items that go on being submitted as they were, from the old id to the one that the list would give. */
function idsToKeep(changes: Changes | undefined): IdMap {
  const kept = changes?.newIds.filter(({ from, isByLabel }) => isByLabel && usedIds.value.has(from));
  return new Map(kept?.map(({ from, to }) => [from, to]));
}

function applyImport(imported: Config, picker: Config, changes: Changes | undefined): boolean {
  const [now, kept] = [config.peek(), idsToKeep(changes)];
  const next = withOldIds(imported, kept);
  const renames = new Map(changes?.newIds.map(({ from, to }) => [from, to]));
  const { config: merged, clash } = now === picker ? { config: next } : mergeEdits(picker, next, now, renames);
  if (!setConfig(withFillsInStep(now, merged), undefined, renames)) return false;
  const oldIds = new Map([...kept].map(([from, to]) => [to, from]));
  const filled = changes?.filledIds.map((id) => oldIds.get(id) ?? id) ?? [];
  const isAsFilled = (id: string): boolean => isEqual(fillIn(config.peek(), id), fillIn(next, id));
  setMarks({ editorFills: [...marks.peek().editorFills, ...filled.filter(isAsFilled)] });
  if (clash) openClash.value = { ...clash, winner: "the import", loser: "another tab" };
  return true;
}

/** Closes the dialog. The import opens as a new picker, or is one undo step, after a version has been kept. */
export function finishImport(next: Config, { mode, total, sourceName, picker, changes, asNew }: Finished): void {
  const notice = `${VERBS[mode][1]} ${objectOf(mode, total)} from ${sourceName}.`;
  closeDialog();
  if (asNew) {
    openAsNewPicker(next, { ...asNew, notice });
    return;
  }
  keepVersion(`Before the ${mode === "update" ? "update" : "import"} from ${sourceName}`);
  if (batch(() => applyImport(next, picker, changes))) offerUndo(notice);
}

/** Says which renamed items keep their ids. */
export function keptIdsNote(changes: Changes): string | undefined {
  const kept = [...idsToKeep(changes)].map(([from, to]) => `${quoted(to)} as ${quoted(from)}`);
  if (kept.length > 0) return `Renamed items are submitted as before, and keep their votes: ${listed(kept)}.`;
}

/** What an update takes away, with the way back. */
export function lossesOf(changes: Changes | undefined): string[] {
  const wayBack = keepsPickers.value
    ? "The picker as it is now is kept as a version, in My pickers."
    : "Undo takes the update back.";
  return changes?.losses.length ? [`${changes.losses.join(" ")} ${wayBack}`] : [];
}

interface FinishProps {
  mode: Mode;
  total: number;
  /** Whether there is no room for the rest. */
  isCut?: boolean;
  canFinish: boolean;
  onFinish(): void;
  onBack(): void;
}

/** The last two buttons of either preview. */
export function FinishButtons({ mode, total, isCut, canFinish, onFinish, onBack }: FinishProps): JSX.Element {
  return (
    <>
      <Button onClick={onBack}>Back</Button>
      <Button variant="primary" autofocus disabled={!canFinish} onClick={onFinish}>
        {VERBS[mode][0]} {isCut ? "the first " : ""}
        {objectOf(mode, total)}
      </Button>
    </>
  );
}

export function OutcomeNotices({ outcome, notes }: { outcome: Outcome; notes: string[] }): JSX.Element {
  const warnings = outcome.config ? [...notes, ...outcome.notes] : notes;
  return (
    <>
      {!outcome.config && (
        <Notice tone="error" role="alert">
          These items do not fit into the picker.
          <Lines lines={outcome.notes} />
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning">{warnings.length === 1 ? warnings[0] : <Lines lines={warnings} />}</Notice>
      )}
    </>
  );
}
