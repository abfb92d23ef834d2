import { useRef, useState } from "preact/hooks";
import { type Answers, withAnswer } from "../../lists/answers.ts";
import type { Target } from "../../lists/importer.ts";
import type { Preview } from "../../lists/preview.ts";
import { type Refusal, toRefusal } from "../../lists/refusal.ts";
import { marks } from "../document/marks.ts";
import type { ListReader } from "./list-reader.ts";

interface Settled {
  answers: Answers;
  preview: Preview;
  /** Why the last answer was taken back. */
  refusal?: Refusal;
}

export interface LivePreview extends Settled {
  /** The answers that the preview has yet to catch up with. */
  pending: Answers[];
  answer(change: Answers): void;
  /** The preview for every answer so far, once there is one. */
  settle(): Promise<Settled>;
}

/** Follows a person's answers. Those that are given while one is worked on go together in the next round. */
export function usePreview(reader: ListReader, first: Preview, target: Target): LivePreview {
  const [shown, setShown] = useState<Settled>({ answers: {}, preview: first });
  const [pending, setPending] = useState<Answers[]>([]);
  const waiting = useRef<Answers[]>([]);
  const latest = useRef(Promise.resolve(shown));

  async function catchUp(before: Settled): Promise<Settled> {
    const changes = waiting.current.splice(0);
    if (changes.length === 0) return before;
    const answers = changes.reduce(withAnswer, before.answers);
    const after = await reader.preview({ ...answers, editorFills: marks.peek().editorFills }, target).then(
      (preview): Settled => ({ answers, preview }),
      (error): Settled => ({ ...before, refusal: toRefusal(error) }),
    );
    setShown(after);
    setPending([...waiting.current]);
    return after;
  }

  function answer(change: Answers): void {
    waiting.current.push(change);
    setPending((earlier) => [...earlier, change]);
    latest.current = latest.current.then(catchUp);
  }

  return { ...shown, pending, answer, settle: () => latest.current };
}
