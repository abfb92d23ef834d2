// What counting a sheet of answers would do, in the form that the dialog and the command show for any import.
import type { Config } from "../schema/types.ts";
import type { Answers } from "./answers.ts";
import { hintOf } from "./cells/headings.ts";
import type { Sheet } from "./cells/sheet.ts";
import { type Board, countAnswers } from "./counts/board.ts";
import type { LayoutColumn } from "./meaning/layout.ts";
import { holdsCounts } from "./plan/counts-address.ts";
import { depthOf } from "./plan/family.ts";
import { NEW } from "./plan/update.ts";
import { MOST_LINES_LEFT_OUT, type Preview, type PreviewLine } from "./preview.ts";
import { either, type Question, unless } from "./question.ts";
import { askHeader, summarise } from "./questions.ts";
import { count, listed, quoted } from "./wording.ts";

function askOthers({ others, tallies }: Board, current: Config, given: Answers): Question | null {
  if (current.items.length === 0 || !tallies.some(({ isNew }) => isNew)) return null;
  return {
    label: "Other answers",
    certainty: unless(given.others, others === "replace" ? "open" : "guess"),
    text:
      others === "replace"
        ? "Most answers are none of your items. Should the answers take their place?"
        : "Answers that are none of your items are left out.",
    options: either("others", others, [
      ["skip", "Leave them out"],
      ["add", "Add them as items"],
      ["replace", "Show only the answers"],
    ]),
  };
}

function askButton({ action }: Config, given: Answers): Question | null {
  if (!action?.url) return null;
  return {
    label: "Button",
    certainty: unless(given.button, "open"),
    text: "Should the counts show at once, in a picker with no button, or only after a visitor has voted?",
    options: either("button", given.button ?? "remove", [
      ["remove", "At once, with no button"],
      ["keep", "After a vote"],
    ]),
  };
}

/** Each choice stands once, beside a column such as Votes. */
function findTotals({ sheet, tallies }: Board): string | undefined {
  const isTotals = ({ name, role }: LayoutColumn): boolean => role === "skip" && hintOf(name)?.topic === "area";
  return tallies.every(({ votes }) => votes <= 1) ? sheet.columns.find(isTotals)?.name : undefined;
}

function toLines({ tallies, voters, others }: Board): PreviewLine[] {
  let leftOut = 0;
  return tallies
    .filter(({ isShown }) => isShown || leftOut++ < MOST_LINES_LEFT_OUT)
    .map(({ member, votes, isNew, isShown }, at) => ({
      key: isNew ? member.item.label : `item ${at}\n`,
      text: member.item.label,
      item: isShown ? member.item : null,
      depth: depthOf(member),
      canTick: isNew,
      amount: `${votes.toLocaleString("en")} (${Math.round((100 * votes) / Math.max(voters, 1))}%)`,
      fate: isNew && isShown && others !== "replace" ? NEW : undefined,
      remarks: [],
    }));
}

export function previewCounts(from: Sheet, current: Config, answers: Answers): Omit<Preview, "sheets"> {
  const board = countAnswers(from, current, answers);
  const { sheet, tallies, voters, config } = board;
  const unshown = tallies
    .filter(({ isShown }) => !isShown)
    .map(({ member, votes }) => `${quoted(member.item.label)} (${votes})`);
  const silent = sheet.voters.length - voters;
  const address = holdsCounts(current) ? undefined : current.results?.url;
  const questions = [askHeader(from, sheet), askOthers(board, current, answers), askButton(current, answers)];
  const totals = findTotals(board);
  const notes = [
    totals &&
      `Each row counts as one voter, and ${quoted(totals)} is not read. If it holds totals, import the list as items, with that column as the bubble area.`,
    voters === 0 && "Nobody's choice was found. Say which column holds the choices.",
    address && `These counts take the place of those from ${quoted(address, 80)}.`,
    ...board.notes,
  ];
  const leftOut = [
    ...(from.leftOut ?? []),
    sheet.passedOver.length > 0 && `Not answers: ${listed(sheet.passedOver.map(summarise))}.`,
    silent > 0 && voters > 0 && `${count(silent, "row")} with no choice.`,
    unshown.length > 0 && `Other answers: ${listed(unshown, 8)}.`,
  ];
  return {
    rowCount: sheet.voters.length,
    questions: questions.filter((question) => question !== null),
    columns: sheet.columns.filter(({ samples, role }) => samples.length > 0 || role !== "skip"),
    lines: toLines(board),
    config,
    count: voters > 0 ? tallies.length - unshown.length : 0,
    isCut: false,
    known: tallies.filter(({ isNew }) => !isNew).length,
    unknownRows: [],
    notes: notes.filter((note) => typeof note === "string"),
    leftOut: leftOut.filter((note) => typeof note === "string"),
    holdsAnswers: true,
    voters,
  };
}
