// Whether visitors can make the choice that the picker asks for.

import { quoted } from "../lists/wording.ts";
import { HEADLINE } from "../markup/headline-class.ts";
import type { Config } from "../schema/types.ts";
import { TEMPLATE_QUESTIONS } from "./template-questions.ts";
import type { Advice, Fix, Row } from "./types.ts";

/** A list is long from this many items if it pans on a phone, and from the second number in any case. */
const LONG_IF_PANNING = 30;
const LONG = 80;

const SEARCH: Fix = { label: "Add search", done: "Added a search field.", changes: [["interaction.search", true]] };
const OPEN_PARENTS: Fix = {
  label: "Let parents only open",
  done: "A tap now opens a parent, and does not choose it.",
  changes: [["selection.parents", "open"]],
};

export function treeAdvice({ selection = {} }: Config, rows: readonly Row[]): Advice | undefined {
  const { min = 0, max, parents } = selection;
  if (parents === "open") return;
  const isChosenToOpen = ({ item }: Row): boolean =>
    Boolean(item.children?.length || item.lazy) && (item.selectable ?? null) === null;
  const parent = rows.find(isChosenToOpen);
  if (!parent) return;
  const about = { kind: "config", option: "selection.parents", fix: OPEN_PARENTS } as const;
  const opening = `Opening ${quoted(parent.item.label)} counts as a choice`;
  const shut = max ? rows.find((row) => isChosenToOpen(row) && row.depth + 1 >= max) : undefined;
  if (shut) {
    const mend = `${opening}, so the limit of ${max} is spent before anything under ${quoted(shut.item.label)} is chosen.`;
    return { ...about, summary: "Some children cannot be chosen", mend };
  }
  // Written out, "choose" is a decision.
  if (parents || !(max || min > 1)) return;
  const mend = max
    ? `${opening}, so visitors get fewer than the ${max} that you allow.`
    : `${opening}, so opening ${min} parents is enough to send the form.`;
  return { ...about, summary: max ? "Opening a parent spends the limit" : "Opening a parent meets the minimum", mend };
}

export function questionAdvice({ label = "", layout }: Config, rows: readonly Row[]): Advice | undefined {
  const own = Object.hasOwn(TEMPLATE_QUESTIONS, label) ? TEMPLATE_QUESTIONS[label] : undefined;
  const isShown = layout?.showLabel || layout?.avoid === HEADLINE;
  if (!own || isShown || rows.length === 0 || rows.some(({ item }) => own.includes(item.label))) return;
  return {
    kind: "config",
    option: "label",
    summary: "The template’s question is still there",
    mend: `${quoted(label)} does not show, but it is what screen readers call your list. Write your own, or show this one.`,
    fix: { label: "Show the question", done: "The question now shows.", changes: [["layout.showLabel", true]] },
  };
}

export function lengthAdvice({ interaction }: Config, rows: readonly Row[], pans = false): Advice | undefined {
  if (rows.length < (pans ? LONG_IF_PANNING : LONG) || interaction?.search || interaction?.add) return;
  const mend = `A phone shows few of the ${rows.length.toLocaleString("en")} at a time. With search, visitors type to find theirs.`;
  return { kind: "config", summary: "This is a long list", mend, fix: SEARCH };
}

/** A selector of one word names a kind of element, where most people mean a class. */
export function filterAdvice({ filter }: Config, isUnknownElement: (name: string) => boolean): Advice | undefined {
  const word = filter?.items ?? "";
  if (!/^[a-z]\w*$/i.test(word) || !isUnknownElement(word)) return;
  return {
    kind: "config",
    option: "filter.items",
    summary: "The filter will find no cards",
    mend: `No element is called ${quoted(word)}. A class has a dot in front.`,
    fix: { label: `Use .${word}`, done: `The filter now looks for .${word}.`, changes: [["filter.items", `.${word}`]] },
  };
}
