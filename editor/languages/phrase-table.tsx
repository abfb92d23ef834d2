import { Check, Equal } from "lucide-static";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { count } from "../../lists/wording.ts";
import { DraftInput } from "../controls/draft-input.tsx";
import { config, offerUndo } from "../document/document.ts";
import { directionOf } from "../document/language.ts";
import { showToast } from "../document/toasts.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { accept, translate } from "./commands.ts";
import { languageName } from "./names.ts";
import { placeCells, readCells } from "./paste-cells.ts";
import type { Group, Phrase } from "./phrases.ts";

const AT_A_TIME = 100;
const GROUPS: Group[] = ["Question", "Items", "Button", "Messages"];

function focusNext({ currentTarget }: Event): void {
  const cell = currentTarget as HTMLElement;
  const fields = [...(cell.closest("table")?.querySelectorAll("input") ?? [])];
  const next = fields[fields.indexOf(cell.querySelector("input") as HTMLInputElement) + 1];
  next?.focus();
  next?.select();
}

interface RowProps {
  tag: string;
  phrase: Phrase;
  onCells(lines: string[][]): void;
}

function Row({ tag, phrase, onCells }: RowProps): JSX.Element {
  const { key, kind, original, translated, isMissing, was } = phrase;

  function onPaste(event: ClipboardEvent): void {
    const lines = readCells(event.clipboardData?.getData("text/plain") ?? "");
    if (lines.flat().length < 2) return;
    event.preventDefault();
    onCells(lines);
  }

  return (
    <tr data-missing={isMissing || undefined}>
      <th scope="row">
        <bdi>{original}</bdi>
        {kind && <small>{kind}</small>}
        {was && (
          <small>
            Was “<bdi>{was}</bdi>”
          </small>
        )}
      </th>
      <td onPaste={onPaste} onKeyDown={(event) => event.key === "Enter" && !event.isComposing && focusNext(event)}>
        <div class="phrase-cell">
          <div class="phrase-field" lang={tag} data-direction={directionOf(tag)}>
            <DraftInput
              value={translated}
              label={`${original || kind} in ${languageName(tag)}`}
              onText={(text) => translate(tag, [[phrase, text]], `translate ${tag} ${key}`)}
            />
          </div>
          {isMissing && (
            <IconButton
              icon={translated ? Check : Equal}
              label={translated ? `Accept “${translated}”` : `Keep “${original}” as it is`}
              onClick={({ currentTarget }) => {
                currentTarget.parentElement?.querySelector("input")?.focus();
                accept(tag, phrase);
              }}
            />
          )}
        </div>
      </td>
    </tr>
  );
}

interface PhraseTableProps {
  tag: string;
  phrases: Phrase[];
  onlyMissing: boolean;
}

/** Give it a new key for another language or filter. */
export function PhraseTable({ tag, phrases, onlyMissing }: PhraseTableProps): JSX.Element {
  const [most, setMost] = useState(AT_A_TIME);
  // A row that was missing stays, or its field would vanish at the first letter.
  const everMissing = useMemo(() => new Set<string>(), []);
  for (const { key, isMissing } of phrases) if (isMissing) everMissing.add(key);
  const listed = onlyMissing ? phrases.filter(({ key }) => everMissing.has(key)) : phrases;

  function fillDown(first: Phrase, lines: string[][]): void {
    const { texts, leftOut } = placeCells(lines, listed.slice(listed.indexOf(first)), phrases);
    const refusal = translate(tag, texts);
    const extra = leftOut > 0 ? `There was no row for ${count(leftOut, "cell")}.` : "";
    const isChanged = texts.some(([row, text]) => row.translated !== text);
    if (refusal) showToast(refusal, { tone: "error", until: config });
    else if (isChanged) offerUndo(`Pasted ${count(texts.length, "translation")}. ${extra}`.trim());
    else if (extra) showToast(extra);
  }

  if (listed.length === 0) return <p class="list-empty">Everything is translated.</p>;
  const shown = listed.slice(0, most);
  return (
    <>
      <table class="phrases" aria-label={`Words in ${languageName(tag)}`}>
        {GROUPS.filter((group) => shown.some((phrase) => phrase.group === group)).map((group) => (
          <tbody key={group}>
            <tr class="phrase-group">
              <th scope="col">{group}</th>
              <th scope="col">{languageName(tag)}</th>
            </tr>
            {shown
              .filter((phrase) => phrase.group === group)
              .map((phrase) => (
                <Row key={phrase.key} tag={tag} phrase={phrase} onCells={(lines) => fillDown(phrase, lines)} />
              ))}
          </tbody>
        ))}
      </table>
      {listed.length > most && (
        <Button class="phrases-more" onClick={() => setMost(most + AT_A_TIME)}>
          Show more ({(listed.length - most).toLocaleString("en")} left)
        </Button>
      )}
    </>
  );
}
