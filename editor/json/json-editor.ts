import { autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, type ChangeSpec, type Extension } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { batch, effect, untracked } from "@preact/signals";
import { formatConfig } from "../../schema/format.ts";
import { type LocatedProblem, locateProblems } from "../../schema/locate.ts";
import { readConfig } from "../../schema/read.ts";
import { isColor } from "../document/css-color.ts";
import { config, replacement } from "../document/document.ts";
import { holdUnappliedText } from "../document/unapplied.ts";
import { applyText, catchUpText } from "./apply-text.ts";
import { draft } from "./draft.ts";
import { foldUploads } from "./fold-uploads.ts";
import { completeFromSchema, helpFromSchema } from "./schema-assist.ts";

/** A longer text is read once typing pauses, not at each key. */
const INSTANT_LENGTH = 50_000;
const PAUSE_MS = 300;

const fromConfig = Annotation.define<true>();

const EXTENSIONS: Extension = [
  lineNumbers(),
  lintGutter(),
  history(),
  json(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  foldUploads,
  autocompletion({ override: [completeFromSchema], icons: false }),
  hoverTooltip(helpFromSchema),
  keymap.of([...defaultKeymap, ...historyKeymap]),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: "var(--accent-text)" },
      { tag: tags.string, color: "var(--success)" },
      { tag: [tags.number, tags.bool, tags.null], color: "var(--warning)" },
    ]),
  ),
  EditorView.contentAttributes.of({ "aria-label": "Config as JSON", tabindex: "0", "data-own-undo": "" }),
];

/** Only the part that differs, so that the cursor and the scroll position stay. */
function difference(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

function toDiagnostic({ from, to, fatal, message }: LocatedProblem): Diagnostic {
  return { from, to, message, severity: fatal ? "error" : "warning" };
}

export interface JsonEditor {
  goTo(problem: LocatedProblem): void;
  destroy(): void;
}

const shownText = (): string => draft.value?.text ?? formatConfig(config.value);

export function createJsonEditor(parent: HTMLElement, onProblems: (problems: LocatedProblem[]) => void): JsonEditor {
  const work = replacement.peek();
  /** Set from a key press until the text has been read. */
  let endHold: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function read(): void {
    clearTimeout(timer);
    const text = view.state.doc.toString();
    const checked = readConfig(text, { isColor });
    const problems = locateProblems(text, checked.problems);
    view.dispatch(setDiagnostics(view.state, problems.map(toDiagnostic)));
    onProblems(problems);
    if (!endHold) return;
    batch(() => {
      endHold?.();
      endHold = undefined;
      if (work === replacement.peek()) applyText(text, checked.config);
    });
  }

  const handOver = (): void => endHold && read();
  const readOnChange = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
    if (!docChanged) return;
    const isTyped = !transactions.some((transaction) => transaction.annotation(fromConfig));
    if (isTyped) endHold ??= holdUnappliedText();
    clearTimeout(timer);
    timer = setTimeout(read, isTyped && state.doc.length < INSTANT_LENGTH ? 0 : PAUSE_MS);
  });
  function leave(): void {
    handOver();
    if (work === replacement.peek()) catchUpText();
  }
  const readOnLeaving = EditorView.domEventHandlers({ blur: leave });

  const view = new EditorView({ parent, doc: shownText(), extensions: [EXTENSIONS, readOnChange, readOnLeaving] });
  read();
  // Captured, so that the text is there before the last save.
  addEventListener("beforeunload", handOver, true);

  const stopFollowing = effect(() => {
    const [before, after] = [view.state.doc.toString(), shownText()];
    if (endHold || before === after) return;
    untracked(() => view.dispatch({ changes: difference(before, after), annotations: fromConfig.of(true) }));
  });

  return {
    goTo({ from }) {
      view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
      view.focus();
    },
    destroy() {
      stopFollowing();
      leave();
      clearTimeout(timer);
      removeEventListener("beforeunload", handOver, true);
      view.destroy();
    },
  };
}
