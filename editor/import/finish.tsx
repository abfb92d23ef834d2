import type { JSX } from "preact";
import type { ItemsMode, Outcome } from "../../lists/plan/merge.ts";
import type { Changes } from "../../lists/plan/update.ts";
import { count } from "../../lists/wording.ts";
import type { Config } from "../../schema/types.ts";
import { editConfig, offerUndo } from "../document/document.ts";
import { keepsPickers, keepVersion, openAsNewPicker } from "../document/open-picker.ts";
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
  /** Set where the result opens as a picker of its own. Without a name, it is named after its question. */
  asNew?: { name?: string };
}

/** Closes the dialog. The import opens as a new picker, or is one undo step, after a version has been kept. */
export function finishImport(next: Config, { mode, total, sourceName, asNew }: Finished): void {
  const notice = `${VERBS[mode][1]} ${objectOf(mode, total)} from ${sourceName}.`;
  closeDialog();
  if (asNew) {
    openAsNewPicker(next, { ...asNew, notice });
    return;
  }
  keepVersion(`Before the ${mode === "update" ? "update" : "import"} from ${sourceName}`);
  editConfig(() => next);
  offerUndo(notice);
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
