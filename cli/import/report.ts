// What the editor's dialog shows, as text, with the flag that corrects each guess.

import type { LayoutColumn } from "../../lists/meaning/layout.ts";
import { TITLES } from "../../lists/meaning/roles.ts";
import type { Changes } from "../../lists/plan/update.ts";
import type { Preview } from "../../lists/preview.ts";
import type { Question } from "../../lists/question.ts";
import { count, listed, quoted } from "../../lists/wording.ts";
import { flagsFor, spell } from "./flags.ts";

const MOST_REMARKS = 10;
const MOST_NAMES = 12;

function section(title: string, lines: string[], most = 50): string[] {
  const more = lines.length > most ? [`and ${(lines.length - most).toLocaleString("en")} more`] : [];
  return lines.length > 0 ? [`${title}:`, ...[...lines.slice(0, most), ...more].map((line) => `  ${line}`)] : [];
}

export function describeQuestion({ label, text, options }: Question, preview: Preview): string[] {
  const likely = options.filter(({ isLikely }) => isLikely).sort((a, b) => Number(b.isChosen) - Number(a.isChosen));
  const flags = likely.map(({ change }) => flagsFor(change, preview));
  const width = Math.max(...flags.map((flag) => flag.length));
  const branch = label === "Part" && preview.questions.find((question) => question.label === "Branch")?.options[1];
  return [
    text,
    ...likely.map((option, index) => `  ${flags[index]?.padEnd(width)}  ${option.label}`),
    ...(branch ? [`  ${flagsFor(branch.change, preview)}, or another branch`] : []),
  ];
}

function describeColumn({ name, index, role, why, isGuess, offer, language }: LayoutColumn, preview: Preview): string {
  const other = offer && role !== "translation" ? ` Or: ${flagsFor({ roles: [[index, offer]] }, preview)}` : "";
  return `${name}: ${TITLES[role].toLowerCase()}${language ? ` into ${language}` : ""}${isGuess ? " (a guess)" : ""}.${why ? ` ${why}` : ""}${other}`;
}

export function describeChanges(changes: Changes): string[] {
  const { added, changed, missing, areMissingKept, unchanged, renames, losses, effects } = changes;
  const likely = renames.flatMap(({ id, likely: path }) => (path ? spell("pair", `${id}=${path}`) : []));
  const fate = areMissingKept ? "kept, though not in the list" : "removed";
  return [
    `${added.length} added, ${changed.length} changed, ${missing.length} ${fate}, ${unchanged} unchanged.`,
    ...section("Added", added),
    ...section(
      "Changed",
      changed.map(({ label, what }) => `${label}: ${what}`),
    ),
    ...section(areMissingKept ? "Kept" : "Removed", missing),
    ...section(
      "Renamed, and submitted as before",
      changes.keptIds.map(({ id, label }) => `${label} keeps the id ${quoted(id)}`),
    ),
    ...section(
      "Submitted under a new id, which stored answers will not match",
      changes.newIds.map(({ from, to }) => `${quoted(from)} is now ${quoted(to)}`),
    ),
    ...losses,
    ...effects,
    ...section("If an item was only renamed, this keeps its id, picture and translations", likely, MOST_REMARKS),
  ];
}

export function describePreview(preview: Preview): string[] {
  const { columns, questions, lines } = preview;
  const isTold = ({ role, offer }: LayoutColumn): boolean => role !== "skip" || offer === "link";
  const skipped = columns.filter((column) => !isTold(column)).map(({ name }) => name);
  const guesses = questions
    .filter(({ certainty }) => certainty !== "sure")
    .map(({ text, options }) => {
      const [chosen, other] = [true, false].map((is) => options.find((each) => each.isLikely && each.isChosen === is));
      const taken = chosen && text.includes("?") ? ` Taken: ${chosen.label}.` : "";
      return `${text}${taken}${other ? ` Or: ${flagsFor(other.change, preview)}` : ""}`;
    });
  const remarks = lines.flatMap(({ key, item, text, remarks }) =>
    item ? remarks.map((remark) => `${typeof key === "number" ? `Row ${key}, ` : ""}${text}: ${remark}`) : [],
  );
  const tops = lines.filter(({ item, depth }) => item && depth === 0).map(({ text }) => text);
  return [
    preview.voters === undefined
      ? `${count(preview.count, "item")}${tops.length > 0 ? `, from ${listed(tops, 5)}` : ""}.`
      : `${count(preview.voters, "voter")}.`,
    ...section(
      "Counts",
      preview.voters ? lines.flatMap(({ item, text, amount }) => (item ? `${text}: ${amount}` : [])) : [],
    ),
    ...section(
      "Columns",
      columns.filter(isTold).map((column) => describeColumn(column, preview)),
    ),
    ...section("Guesses", guesses),
    ...section("Left out", [
      ...preview.leftOut,
      ...(skipped.length > 0 ? [`Columns: ${listed(skipped, MOST_NAMES)}.`] : []),
    ]),
    ...section("Notes", [...preview.notes, ...remarks], MOST_REMARKS),
  ];
}
