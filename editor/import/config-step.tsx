import { FileJson } from "lucide-static";
import type { JSX } from "preact";
import { useId, useMemo, useState } from "preact/hooks";
import { type Answers, withAnswer } from "../../lists/answers.ts";
import { checked, countItems, mergeConfig, type Outcome } from "../../lists/plan/merge.ts";
import { askAboutUpdate } from "../../lists/update-questions.ts";
import { capitalised, count } from "../../lists/wording.ts";
import { withPictures } from "../../schema/config-pictures.ts";
import { idOf, toItem } from "../../schema/items.ts";
import type { Config } from "../../schema/types.ts";
import { lookOf, withLook } from "../document/look.ts";
import { marks } from "../document/marks.ts";
import { keepsPickers } from "../document/open-picker.ts";
import { markUsed } from "../document/used-ids.ts";
import { Card } from "../ui/card.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { closeDialog } from "../ui/dialogs.ts";
import { ChangeSummary } from "./change-summary.tsx";
import { Checks, Menus } from "./decisions.tsx";
import { FinishButtons, finishImport, lossesOf, type Mode, OutcomeNotices } from "./finish.tsx";
import { type FoundPictures, PictureFinder } from "./picture-finder.tsx";
import { Renames } from "./renames.tsx";
import type { ConfigSource } from "./source.ts";
import { fillsOf, Swatch } from "./swatch.tsx";

const MOST_CHIPS = 14;

type PickerMode = Exclude<Mode, "count">;

const AS_NEW = { label: "Open as a new picker", hint: "Yours stays in My pickers." };

const MODES: { value: PickerMode; label: string; hint: string }[] = [
  { value: "everything", label: "Replace everything", hint: "Its items, look and rules take the place of yours." },
  { value: "look", label: "Take only the look", hint: "Its colours, font and motion. Your items and rules stay." },
  { value: "items", label: "Replace the items", hint: "Your look and rules stay." },
  { value: "add", label: "Add to the items", hint: "Its items go after yours." },
  { value: "update", label: "Update the items", hint: "Yours keep their colours and pictures." },
];

function outcomeOf(picker: Config, incoming: Config, mode: PickerMode, answers: Answers): Outcome {
  // It was checked when it was read, and one that is too large for a page can be made smaller once it is open.
  if (mode === "everything") return { config: incoming, notes: [] };
  if (mode === "look") return checked(withLook(picker, lookOf(incoming)), []);
  return mergeConfig(picker, incoming, { ...answers, mode, editorFills: marks.peek().editorFills });
}

interface ConfigStepProps {
  source: ConfigSource;
  /** The picker that is open in the editor. */
  picker: Config;
  onBack(): void;
}

export function ConfigStep({ source, picker, onBack }: ConfigStepProps): JSX.Element {
  const [mode, setMode] = useState<PickerMode>("everything");
  const [answers, setAnswers] = useState<Answers>({});
  const group = useId();
  const { items, label } = source.config;
  const [found, setFound] = useState<FoundPictures>(new Map());
  const outcome = useMemo(
    () => outcomeOf(picker, withPictures(source.config, found), mode, answers),
    [picker, source, found, mode, answers],
  );
  const questions = outcome.changes ? askAboutUpdate(outcome.changes, true, answers) : [];
  const onAnswer = (change: Answers): void => setAnswers(withAnswer(answers, change));
  const total = countItems(items);
  const takesDesign = mode === "everything" || mode === "look";
  const modes = MODES.map((each) =>
    each.value === "everything" && keepsPickers.value ? { ...each, ...AS_NEW } : each,
  );
  const fills = fillsOf(takesDesign ? source.config : { ...picker, items });

  const next = total > 0 || takesDesign ? outcome.config : null;
  const finish = (): void => {
    // Export's own file names say nothing about the picker.
    const stem = /^(?!(bubble-)?picker\.|index\.)(.+)\.\w+$/.exec(source.name)?.[2];
    const asNew = mode === "everything" ? { name: stem } : undefined;
    if (!next) return;
    finishImport(next, { mode, total, sourceName: source.name, picker, changes: outcome.changes, asNew });
    if (!takesDesign) markUsed(source.config);
  };
  const footer = (
    <FinishButtons mode={mode} total={total} canFinish={next !== null} onFinish={finish} onBack={onBack} />
  );
  return (
    <Dialog title="Import a picker" width={600} onClose={closeDialog} footer={footer}>
      <div class="transfer-stack">
        <Card icon={FileJson} name={capitalised(source.name)}>
          {label ? `${label} · ` : ""}
          {count(total, "item")}
        </Card>
        <ul class="import-chips" aria-label="Items">
          {items
            .slice(0, MOST_CHIPS)
            .map(toItem)
            .map((item) => (
              <li key={idOf(item)}>
                <Swatch fill={fills.get(idOf(item))} />
                <span>{item.label}</span>
                {item.children && <small class="soft">+{countItems(item.children)}</small>}
              </li>
            ))}
          {items.length > MOST_CHIPS && <li class="soft">and {items.length - MOST_CHIPS} more</li>}
        </ul>
        <fieldset class="import-modes">
          <legend class="visually-hidden">What happens to your picker</legend>
          {modes.map(({ value, label, hint }) => (
            <label key={value}>
              <input type="radio" name={group} checked={mode === value} onChange={() => setMode(value)} />
              <strong>{label}</strong>
              <span class="soft">{hint}</span>
            </label>
          ))}
        </fieldset>
        {outcome.changes && <ChangeSummary changes={outcome.changes} />}
        {outcome.changes && <Renames changes={outcome.changes} onAnswer={onAnswer} />}
        <Checks questions={questions} onAnswer={onAnswer} />
        <Menus questions={questions} onAnswer={onAnswer} />
        <OutcomeNotices outcome={outcome} notes={[...source.warnings, ...lossesOf(outcome.changes)]} />
        {mode !== "look" && <PictureFinder items={items} found={found} onFound={setFound} />}
      </div>
    </Dialog>
  );
}
