import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { count, listed, quoted } from "../../lists/wording.ts";
import { openClash, settleClash } from "../document/clash.ts";
import { offerUndo } from "../document/document.ts";
import { type Renamed, renamesToConfirm } from "../document/kept-ids.ts";
import { confirmNew, confirmSame } from "../document/rename-answers.ts";
import { Button } from "../ui/button.tsx";
import { Question } from "../ui/question.tsx";

const TYPING_PAUSE_MS = 600;

/** The second click of a double click would answer the next question. */
const once =
  (answer: () => void) =>
  ({ detail }: MouseEvent): unknown =>
    detail < 2 && answer();

function RenameQuestion({ renames }: { renames: Renamed[] }): JSX.Element | null {
  const [{ id, label }] = renames as [Renamed];
  const [hasPaused, setPaused] = useState(false);
  const [isForAll, setForAll] = useState(false);
  const ids = isForAll ? renames.map((each) => each.id) : [id];

  // biome-ignore lint/correctness/useExhaustiveDependencies: each key press starts the wait again
  useEffect(() => {
    const timer = setTimeout(() => setPaused(true), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [label]);

  function answerNew(): void {
    confirmNew(ids);
    offerUndo(`${ids.length > 1 ? `${ids.length} items start` : `${quoted(label)} starts`} with no votes or answers.`);
  }

  if (!hasPaused) return null;
  return (
    <Question
      title={`Is ${quoted(label)} the same thing as ${quoted(id)}?`}
      detail={`If so, it is still submitted as ${quoted(id)}, and keeps its votes, remembered choices and links.`}
    >
      {renames.length > 1 && (
        <label>
          <input type="checkbox" checked={isForAll} onChange={() => setForAll(!isForAll)} />
          Also for {count(renames.length - 1, "other renamed item")}
        </label>
      )}
      <Button onClick={once(answerNew)}>No, it is new</Button>
      <Button variant="primary" onClick={once(() => confirmSame(ids))}>
        Yes, the same
      </Button>
    </Question>
  );
}

/** What only the user can decide about an edit that has been made. */
export function Questions(): JSX.Element | null {
  const [clash, renames] = [openClash.value, renamesToConfirm.value];
  if (!clash) return renames.length > 0 ? <RenameQuestion renames={renames} /> : null;
  return (
    <Question
      title="Which change should stay?"
      detail={`Both ${clash.winner} and ${clash.loser} changed ${listed(clash.subjects)}.`}
    >
      <Button onClick={() => settleClash(true)}>Use the other change</Button>
      <Button variant="primary" onClick={() => settleClash(false)}>
        Keep {clash.winner}
      </Button>
    </Question>
  );
}
