import { ChartColumn, ListTree, Sheet, TextAlignStart } from "lucide-static";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Answers } from "../../lists/answers.ts";
import { checked, type Outcome } from "../../lists/plan/merge.ts";
import type { Preview } from "../../lists/preview.ts";
import { capitalised, count } from "../../lists/wording.ts";
import { withPictures } from "../../schema/config-pictures.ts";
import type { Config } from "../../schema/types.ts";
import { isBrowserColor } from "../document/config-reading.ts";
import { keepsPickers, pickerName } from "../document/open-picker.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { Segmented } from "../ui/fields.tsx";
import { RefusalNotice } from "../ui/refusal-view.tsx";
import { ChangeSummary } from "./change-summary.tsx";
import { ColumnList } from "./column-list.tsx";
import { Checks, Menus, Prompt } from "./decisions.tsx";
import { FinishButtons, finishImport, lossesOf, OutcomeNotices } from "./finish.tsx";
import { ItemPreview } from "./item-preview.tsx";
import { lastReading } from "./last-reading.ts";
import { withStockMessages } from "./new-languages.ts";
import { type FoundPictures, PictureFinder } from "./picture-finder.tsx";
import { Renames } from "./renames.tsx";
import type { ListSource } from "./source.ts";
import { fillsOf } from "./swatch.tsx";
import { usePreview } from "./use-preview.ts";
import "./list-step.css";

const MODES = [
  { value: "items", label: "Replace the items" },
  { value: "add", label: "Add to the items" },
  { value: "update", label: "Update the items" },
  { value: "count", label: "Count answers" },
] as const;

interface ListStepProps {
  source: ListSource;
  first: Preview;
  /** What `first` makes of the picker. */
  firstOutcome: Outcome;
  /** The picker that is open in the editor. */
  picker: Config;
  onBack(): void;
}

export function outcomeOf({ config }: Preview, picker: Config, found: FoundPictures = new Map()): Outcome {
  return checked(withStockMessages(withPictures(config, found), picker), [], { isColor: isBrowserColor });
}

/** Counts that take away a poll's button or items leave the poll as it is. */
function opensAsNew({ config, voters, questions }: Preview, picker: Config): boolean {
  const replaces = questions.some(({ options }) =>
    options.some(({ isChosen, change }) => isChosen && change.others === "replace"),
  );
  return keepsPickers.value && voters !== undefined && (replaces || (picker.action !== undefined && !config.action));
}

function LeftOut({ lines }: { lines: string[] }): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <section aria-label="Left out">
      <h3>Left out</h3>
      <ul class="import-left-out soft">
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </section>
  );
}

export function ListStep({ source, first, firstOutcome, picker, onBack }: ListStepProps): JSX.Element {
  const target = { config: picker, recipe: lastReading.current.value };
  const { preview, answers, pending, refusal, answer, settle } = usePreview(source.reader, first, target);
  const [found, setFound] = useState<FoundPictures>(new Map());
  const outcome = useMemo(
    () => (preview === first && found.size === 0 ? firstOutcome : outcomeOf(preview, picker, found)),
    [preview, first, firstOutcome, picker, found],
  );
  const fills = useMemo(() => fillsOf(outcome.config), [outcome]);
  const { columns, lines, questions, leftOut, changes, known, voters } = preview;
  const chosenMode = pending.findLast(({ mode }) => mode)?.mode ?? answers.mode;
  const mode = chosenMode ?? "items";
  // A double click asks twice while the last answer is worked on.
  const isFinished = useRef(false);
  const live = { pending, onAnswer: answer };

  async function finish(): Promise<void> {
    const { preview: last, answers: given } = await settle();
    const { config } = outcomeOf(last, picker, found);
    if (!config || last.count === 0 || isFinished.current) return;
    isFinished.current = true;
    const done = given.mode ?? "items";
    const asNew = opensAsNew(last, picker) ? { name: `${pickerName.peek()} results` } : undefined;
    finishImport(config, {
      mode: done,
      total: last.voters ?? last.count,
      sourceName: source.name,
      picker,
      changes: last.changes,
      asNew,
    });
    if (done === "items" || done === "update") lastReading.set(last.recipe);
  }

  const footer = (
    <>
      <div class="transfer-foot-start import-mode">
        <Segmented<NonNullable<Answers["mode"]>>
          label="What happens to your items"
          choices={MODES}
          value={mode}
          onChange={(next) => answer({ mode: next })}
        />
      </div>
      <FinishButtons
        mode={mode}
        total={voters ?? preview.count}
        isCut={preview.isCut}
        canFinish={outcome.config !== null && preview.count > 0}
        onFinish={finish}
        onBack={onBack}
      />
    </>
  );
  const isTree = lines.some(({ depth }) => depth > 0);
  const isPlainList = columns.length === 1 && columns[0]?.role === "label" && !columns[0].offer;
  return (
    <Dialog
      title={voters === undefined ? "Import items" : "Count answers"}
      width={isPlainList && !changes ? 780 : 1000}
      isHeavy
      onClose={closeDialog}
      footer={footer}
    >
      <div class="import-list" aria-busy={pending.length > 0}>
        <div class="import-head">
          <Card
            icon={voters !== undefined ? ChartColumn : isTree ? ListTree : columns.length > 1 ? Sheet : TextAlignStart}
            name={capitalised(source.name)}
          >
            {count(preview.rowCount, "row")}.{" "}
            {opensAsNew(preview, picker)
              ? "The counts open as a new picker, in your look."
              : "Your look and rules stay."}
          </Card>
          <Menus questions={questions} {...live} />
        </div>
        <div class="import-checks" role="status" aria-label="Things to check">
          {refusal && <RefusalNotice refusal={refusal} />}
          <Checks questions={questions} onAnswer={answer} />
          {!chosenMode && preview.holdsAnswers && (
            <Prompt isOpen text="This looks like a sheet of answers. Its choices can be counted, and shown as bubbles.">
              <Button onClick={() => answer({ mode: "count" })}>Count them</Button>
            </Prompt>
          )}
          {!chosenMode && !preview.holdsAnswers && known > 2 && known >= preview.count / 2 && (
            <Prompt
              text={`Your picker has ${known.toLocaleString("en")} of these items. An update keeps their colours and pictures.`}
            >
              <Button onClick={() => answer({ mode: "update" })}>Update them</Button>
            </Prompt>
          )}
          <OutcomeNotices outcome={outcome} notes={[...source.warnings, ...preview.notes, ...lossesOf(changes)]} />
        </div>
        {voters === undefined && (
          <PictureFinder items={lines.flatMap(({ item }) => item ?? [])} found={found} onFound={setFound} />
        )}
        <div class="import-panes">
          <div class="import-reading">
            {changes && <ChangeSummary changes={changes} />}
            {changes && <Renames changes={changes} onAnswer={answer} />}
            {!isPlainList && (
              <ColumnList
                key={[voters === undefined, ...columns.map(({ name }) => name)].join()}
                columns={columns}
                isCounting={voters !== undefined}
                {...live}
              />
            )}
          </div>
          <div class="import-result">
            <ItemPreview lines={lines} fills={fills} {...live} />
            <LeftOut lines={leftOut} />
          </div>
        </div>
      </div>
    </Dialog>
  );
}
