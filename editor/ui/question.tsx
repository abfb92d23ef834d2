import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId } from "preact/hooks";
import { announce } from "../document/announce.ts";
import "./question.css";

interface QuestionProps {
  title: string;
  detail: string;
  /** The answers. */
  children: ComponentChildren;
}

/** Waits over the preview for an answer. It takes no focus, so the work goes on meanwhile. */
export function Question({ title, detail, children }: QuestionProps): JSX.Element {
  const titleId = useId();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a title that follows the typing is spoken only once
  useEffect(() => announce(title), []);
  return (
    <section class="question" aria-labelledby={titleId}>
      <h2 id={titleId}>{title}</h2>
      <p class="soft">{detail}</p>
      <div class="question-answers">{children}</div>
    </section>
  );
}
