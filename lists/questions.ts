// Every decision about a list that is not a column's role, as a menu of answers.
import { MAX_DEPTH, MAX_ITEMS } from "../schema/limits.ts";
import type { Answers } from "./answers.ts";
import { type DecimalMark, readNumber } from "./cells/numbers.ts";
import { filledCells, type Row, type Sheet } from "./cells/sheet.ts";
import type { Doubt } from "./meaning/guess-uses.ts";
import { HEADER_REACH } from "./meaning/header.ts";
import type { Layout } from "./meaning/layout.ts";
import type { Role } from "./meaning/roles.ts";
import type { Outline } from "./plan/outline.ts";
import { labelsOf, type Part, type Selection } from "./plan/part.ts";
import { either, type Question, unless } from "./question.ts";
import { CODE_PAGES, type CodePageTrial } from "./read/code-pages.ts";
import { mayHoldList, type Reading } from "./read/reading.ts";
import type { Split, SplitGuess } from "./read/text-table.ts";
import { count, listed, quoted } from "./wording.ts";

const SPLITS: [Split, string][] = [
  ["lines", "None: an item a line"],
  ["outline", "None: indents make children"],
  ["markdown", "Headings and bullets"],
  ["pairs", "A code, then its label"],
  ["groups", "A parent: its children"],
  ["commas", "An item after each comma"],
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
  ["spaces", "Two spaces or more"],
];

const SPLIT_TEXTS: Partial<Record<Split, string>> = {
  lines: "Is each line one label, or does it hold several columns?",
  outline: "One line is indented. Is it a child of the line above?",
  pairs: "Each line is read as a code and its label.",
  groups: "Each line is read as a parent and its children.",
  spaces: "The text is split where spaces line it up.",
  commas: "Does each comma start a new item, or do the commas belong to the labels?",
  ",": "The text is split at its commas.",
};

export const summarise = (row: Row): string => quoted(filledCells(row).slice(0, 8).join(", "), 36);

export function askCodePage(trials: CodePageTrial[], given: Answers): Question | null {
  const [likeliest] = trials;
  if (!likeliest) return null;
  const firstOfEach = trials.filter(({ sample }, at) => trials.findIndex((each) => each.sample === sample) === at);
  return {
    label: "Encoding",
    certainty: unless(given.codePage, "open"),
    text: `The file does not name its alphabet. Does ${quoted(likeliest.sample)} look right?`,
    options: trials.map((trial) => ({
      label: `${CODE_PAGES[trial.codePage]}: ${trial.sample}`,
      change: { codePage: trial.codePage },
      isChosen: trial.codePage === (given.codePage ?? likeliest.codePage),
      isLikely: firstOfEach.slice(0, 3).includes(trial),
    })),
  };
}

export function askSplit(guess: SplitGuess | undefined): Question | null {
  if (!guess) return null;
  return {
    label: "Separator",
    certainty: guess.certainty,
    text:
      guess.split === "lines" && guess.certainty === "guess"
        ? "Each line is one label."
        : (SPLIT_TEXTS[guess.split] ?? ""),
    options: SPLITS.map(([split, label]) => ({
      label,
      short:
        split === "lines" ? "One label a line" : /^\W$/.test(split) ? `Columns, by ${label.toLowerCase()}` : undefined,
      change: { split },
      isChosen: split === guess.split,
      isLikely: split === guess.split || split === guess.rival,
    })),
  };
}

export function askSheet({ sheets }: Reading, sheet: Sheet, isWorkbook: boolean, given: Answers): Question | null {
  if (sheets.length < 2) return null;
  const likely = [sheet, ...sheets.filter((each) => each !== sheet && mayHoldList(each))].slice(0, 4);
  const has = isWorkbook ? `The workbook has ${sheets.length} sheets` : `The file has ${sheets.length} lists`;
  return {
    label: isWorkbook ? "Sheet" : "List",
    certainty: unless(given.sheet, likely.length > 1 ? "open" : "guess"),
    text: `${has}, and only ${quoted(sheet.name)} is read.${likely.length > 1 ? " Which one do you want?" : ""}`,
    options: sheets.map((each, index) => ({
      label: each.isHidden ? `${each.name} (hidden)` : each.name,
      change: { sheet: index },
      isChosen: each === sheet,
      isLikely: likely.includes(each) || sheets.length === 2,
    })),
  };
}

export function askChildren(sheet: Reading["sheets"][number], given: Answers): Question | null {
  const keys = [...(sheet.childKeys ?? [])];
  if (keys.length === 0) return null;
  const inUse = given.children ?? keys.filter(([, verdict]) => verdict !== "possible").map(([key]) => key);
  const others = keys.filter(([key]) => !inUse.includes(key)).map(([key]) => [key]);
  const deeper = inUse.length > 0 ? others.map((key) => [...inUse, ...key]) : [];
  return {
    label: "Children",
    certainty: unless(given.children, keys.some(([, verdict]) => verdict === "guess") ? "guess" : "sure"),
    text: `What is under ${listed(inUse.map((key) => quoted(key)))} is read as children.`,
    known: keys.map(([key]) => key),
    options: [...(inUse.length > 0 ? [inUse] : []), [], ...others, ...deeper].slice(0, 30).map((children, index) => ({
      label: children.join(", ") || "None",
      short: children.length > 0 ? undefined : "No children",
      change: { children },
      isChosen: index === 0,
      isLikely: index < 2,
    })),
  };
}

export function askIndents({ isIndented }: Reading["sheets"][number], given: Answers): Question | null {
  if (!isIndented) return null;
  return {
    label: "Indents",
    certainty: unless(given.indents, "guess"),
    text: "Indented rows are read as children.",
    options: either("indents", given.indents ?? "nest", [
      ["nest", "Make children"],
      ["ignore", "Ignore indents"],
    ]),
  };
}

export function askHeader({ rows }: Sheet, { header }: Pick<Layout, "header">): Question | null {
  if (!header || rows.length === 0) return null;
  const [chosen, rival] = [header.number, header.rival].map((number) => rows.find((row) => row.number === number));
  const shown = chosen ?? rival;
  const what = shown ? summarise(shown) : "The first row";
  const guess = chosen ? `${what} is read as the header.` : `${what} is read as an item, not as a header.`;
  return {
    label: "Header row",
    certainty: header.certainty,
    text: header.certainty === "open" ? `Is ${what} a header, or an item?` : guess,
    options: [undefined, ...new Set([...rows.slice(0, HEADER_REACH), ...(chosen ? [chosen] : [])])].map((row) => ({
      label: row ? `Row ${row.number}: ${summarise(row).slice(1, -1)}` : "None",
      short: !row ? "It is an item" : chosen && row !== chosen ? `Row ${row.number} is the header` : "It is the header",
      change: { header: row?.number ?? 0 },
      isChosen: row === chosen,
      isLikely: row === chosen || row === rival,
    })),
  };
}

export function askShape({ shape }: Layout, given: Answers): Question | null {
  if (!shape) return null;
  const areLists = shape.other === "columns";
  return {
    label: "Shape",
    certainty: unless(given.shape, !shape.isLikely ? "sure" : areLists ? "open" : "guess"),
    text: areLists
      ? "The columns end at different rows. Is each a list of its own, under its heading?"
      : "Rows with nothing but a label are read as the parents of the rows below.",
    options: either("shape", shape.value, [
      [shape.other, areLists ? "A list in each column" : "Rows under headings"],
      ["rows", "An item in each row"],
    ]),
  };
}

export function askAboutColumns({ about, options }: Doubt, { columns, labels }: Layout): Question {
  const nameOf = (index = 0): string => columns[index]?.name ?? "";
  const name = quoted(nameOf(options[0]?.column));
  const texts = {
    label: `${labels.length > 0 ? "Two columns read as names" : "No column holds words"}. Which holds the labels?`,
    value: `Are the numbers under ${name} the ids that a form submits, or amounts that set the sizes?`,
    link: `Should ${name} make the bubbles links? A link opens a page, and cannot be chosen.`,
  };
  const titles: Partial<Record<Role, string>> = { id: "Ids", area: "Amounts", skip: "Choices", link: "Links" };
  return {
    label: { label: "Labels", value: "Values", link: "Links" }[about],
    certainty: "open",
    text: texts[about],
    isAboutColumns: true,
    options: options.map(({ column, role }, index) => ({
      label: titles[role] ?? `${nameOf(column)}: ${columns[column]?.samples.slice(0, 2).join(", ")}…`,
      change: { roles: [[column, role]] },
      isChosen: columns[column]?.role === role,
      isLikely: index < 4,
    })),
  };
}

export function askDecimalMark({ doubtfulNumber: text, mark }: Layout, given: Answers): Question | null {
  if (text === null) return null;
  const meaning = (as: DecimalMark): string => `${readNumber(text, as)} (${as === "." ? "point" : "comma"} is decimal)`;
  return {
    label: "Numbers",
    certainty: unless(given.mark, "open"),
    text: `${quoted(text)} can be read in two ways, and is read as ${meaning(mark)}. Is that right?`,
    options: either("mark", mark, [
      [".", `${text} is ${meaning(".")}`],
      [",", `${text} is ${meaning(",")}`],
    ]),
  };
}

export function askBreaks({ breaks }: Layout, given: Answers): Question | null {
  if (!breaks) return null;
  const reading = breaks.value === "one" ? "one category" : "several categories, and the first counts";
  return {
    label: "Categories",
    certainty: unless(given.breaks, "guess"),
    text: `A cell in several parts, such as ${quoted(breaks.sample.join(" / "))}, names ${reading}.`,
    options: either("breaks", breaks.value, [
      ["several", "Several in a cell"],
      ["one", "One in a cell"],
    ]),
  };
}

export function askParents(parents: Answers["parents"]): Question | null {
  if (!parents) return null;
  return {
    label: "Tapping a parent",
    certainty: "sure",
    text: "",
    options: either("parents", parents, [
      ["open", "Opens it"],
      ["choose", "Chooses it"],
    ]),
  };
}

export function askRepeats({ repeats }: Outline, given: Answers): Question | null {
  if (repeats.count === 0) return null;
  return {
    label: "Repeats",
    certainty: unless(given.repeats, repeats.value === "drop" ? "guess" : "sure"),
    text: "Most rows repeat a label, so each label comes in once.",
    options: either("repeats", repeats.value, [
      ["keep", "Keep every row"],
      ["drop", "Each label once"],
    ]),
  };
}

export function askPart(selection: Selection, given: Answers): Question | null {
  const { parts, part: chosen, wanted, isTooLong, isTooDeep, branch, branches } = selection;
  const isOver = isTooLong || isTooDeep;
  if (parts.length < 2 && !isOver) return null;
  const labelOf = (part: Part, items: string): string => {
    if (typeof part === "number") return `${part === 1 ? "Top level" : `Top ${part} levels`}: ${items}`;
    if (isTooLong) return `The ${part} ${items}`;
    return isTooDeep ? "All, with deep items moved up" : "All levels";
  };
  const has = `${branch ? quoted(branch.node.label) : "The list"} has`;
  const limit = isTooLong
    ? `${has} ${count(wanted, "item")}, and a picker holds ${MAX_ITEMS.toLocaleString("en")} in all.`
    : `${has} more than the ${MAX_DEPTH} levels of children that a picker holds.`;
  const [only, other] = parts;
  const choice =
    isTooLong && only && !other
      ? `That leaves no room for ${count(wanted - only.count, "row")}.`
      : "Which part do you want?";
  return {
    label: "Part",
    certainty: unless(given.part, isOver ? "open" : "sure"),
    text: `${limit} ${choice}${branches.length > 1 && !branch ? " Or choose a branch." : ""}`,
    options: parts.map(({ part, count: items }, index) => ({
      label: labelOf(part, count(items, "item")),
      change: { part },
      isChosen:
        part === chosen || (typeof chosen === "number" && part === "first" && !parts.some((p) => p.part === chosen)),
      isLikely: index < 3,
    })),
  };
}

export function askBranch({ branches, branch }: Selection): Question | null {
  if (branches.length === 0) return null;
  return {
    label: "Branch",
    certainty: "sure",
    text: "",
    options: [undefined, ...new Set([...branches, ...(branch ? [branch] : [])])].map((line) => ({
      label: line ? `${labelsOf(line).join(" › ")} (${line.below.toLocaleString("en")})` : "The whole list",
      change: { branch: line ? labelsOf(line) : [] },
      isChosen: line === branch,
      isLikely: false,
    })),
  };
}
