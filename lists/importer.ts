// A list on its way in: read into sheets, given a meaning, put into a tree, and cut to what a picker holds.
import type { Config } from "../schema/types.ts";
import type { Answers } from "./answers.ts";
import { looseName, type Sheet } from "./cells/sheet.ts";
import { previewCounts } from "./count-preview.ts";
import { looksLikeAnswers } from "./counts/answer-columns.ts";
import { findLayout, type Layout, type LayoutHints } from "./meaning/layout.ts";
import { listLeftOut, notesOn } from "./notes.ts";
import { findKnownLabel, findKnownRoles } from "./picker-roles.ts";
import { type Member, membersOf } from "./plan/family.ts";
import { countItems } from "./plan/merge.ts";
import { toOutline } from "./plan/outline.ts";
import { planImport } from "./plan/plan.ts";
import { buildTree } from "./plan/tree.ts";
import { type Preview, toLines } from "./preview.ts";
import type { Question } from "./question.ts";
import * as ask from "./questions.ts";
import type { OnProgress } from "./read/limits.ts";
import { type Input, type ListSource, openInput } from "./read/open-input.ts";
import { type Reading, readSheets } from "./read/reading.ts";
import { isTableName } from "./read/text-table.ts";
import type { Recipe } from "./recipe.ts";
import { byColumn, headerOf, plainAnswersOf, ticksOf, toRecipe } from "./recipe-answers.ts";
import { askAboutUpdate, askReading } from "./update-questions.ts";

/** The picker that a list comes into. */
export interface Target {
  config: Config;
  /** The corrections of its last import. */
  recipe?: Recipe;
}

/** A layout, with the answers about columns that went into it. */
interface Recalled {
  layout: Layout;
  answers: Pick<Answers, "roles" | "languages">;
  followsPicker: boolean;
}

/** Remembers one result, for as long as what it was made from stays the same. */
function remembered<Result>(): (from: unknown, answers: unknown[], make: () => Result) => Result {
  let last: { from: unknown; key: string; result: Result } | undefined;
  return (from, answers, make) => {
    const key = JSON.stringify(answers);
    if (last && last.from === from && last.key === key) return last.result;
    // Let go first, so that two long lists are never held at once.
    last = undefined;
    last = { from, key, result: make() };
    return last.result;
  };
}

function unknownRows({ body }: Layout, { ticks = [] }: Answers): number[] {
  const numbers = new Set(ticks.map(([key]) => key).filter((key) => typeof key === "number"));
  if (numbers.size > 0) for (const { number } of body) numbers.delete(number);
  return [...numbers];
}

/** What is said now goes before the corrections of last time, and those before what the picker's items show. */
function recallLayout(sheet: Sheet, hints: LayoutHints, given: Answers, recipe: Recipe, mine: Member[]): Recalled {
  let layout = findLayout(sheet, hints, given);
  const roles = [...byColumn(recipe.columns, layout.columns), ...(given.roles ?? [])];
  const languages = [...byColumn(recipe.columnLanguages, layout.columns), ...(given.languages ?? [])];
  const shown: typeof roles = [];
  const again = (): Layout => findLayout(sheet, hints, { ...given, roles: [...shown, ...roles], languages });
  if (recipe.columns || recipe.columnLanguages) layout = again();
  for (const find of mine.length > 0 ? [findKnownLabel, findKnownRoles] : []) {
    const found = find(layout, mine).filter(
      ([index, role]) =>
        !roles.some((each) => each[0] === index || (each[1] === role && role !== "skip" && role !== "group")),
    );
    if (found.length === 0) continue;
    shown.push(...found);
    layout = again();
  }
  for (const [index, role] of shown) {
    const column = layout.columns[index];
    if (column?.role === role)
      column.why = role === "skip" ? "Your picker does not use it." : "Your picker uses it so.";
  }
  return { layout, answers: { roles, languages }, followsPicker: shown.length > 0 };
}

export class Importer {
  readonly #input: Input;
  readonly #opened: ListSource;
  readonly #source = remembered<Promise<ListSource>>();
  readonly #reading = remembered<Promise<Reading>>();
  readonly #layout = remembered<Recalled>();
  readonly #tree = remembered<ReturnType<typeof buildTree>>();
  readonly #outline = remembered<ReturnType<typeof toOutline>>();

  /** `opened` is what `openInput` made of `input`. */
  constructor(input: Input, opened: ListSource) {
    this.#input = input;
    this.#opened = opened;
  }

  /** What the import would do to the target. Only the steps that an answer touches run again. */
  async preview(answers: Answers, { config, recipe }: Target, onProgress: OnProgress = () => {}): Promise<Preview> {
    if (!recipe || answers.mode !== "update" || answers.reading === "afresh")
      return this.#preview(answers, config, {}, onProgress);
    const recalled = await this.#preview(answers, config, recipe, onProgress);
    if (recalled.known > 0 && recalled.known >= Math.min(recalled.count, countItems(config.items)) / 2) return recalled;
    // The list may have come in another form this time, which those corrections would garble.
    const fresh = await this.#preview(answers, config, {}, onProgress);
    return fresh.known > recalled.known || recalled.count === 0 ? fresh : recalled;
  }

  async #sourceIn({ codePage }: Answers): Promise<ListSource> {
    if (!codePage || this.#opened.codePages.length === 0) return this.#opened;
    return this.#source(null, [codePage], async () => {
      const source = await openInput(this.#input, () => {}, codePage);
      return source.kind === "list" ? source : this.#opened;
    });
  }

  async #preview(given: Answers, config: Config, recipe: Recipe, onProgress: OnProgress): Promise<Preview> {
    const answers = { ...plainAnswersOf(recipe), ...given };
    // A voter's record lists choices, which must not become rows of their own.
    if (answers.mode === "count") answers.children ??= [];
    const source = await this.#sourceIn(answers);
    const reading = await this.#reading(source, [answers.split, answers.children, answers.indents], () =>
      readSheets(source, answers, (share) => onProgress(share * 0.4)),
    );
    const sheets = reading.sheets.map(({ name }) => name);
    const recalledSheet = sheets.findIndex((name) => looseName(name) === looseName(recipe.sheetName ?? "\n"));
    if (recalledSheet >= 0) answers.sheet ??= recalledSheet;
    const sheet = reading.sheets[answers.sheet ?? -1] ?? reading.sheets[reading.likeliest] ?? { name: "", rows: [] };
    answers.header ??= headerOf(recipe, sheet);
    onProgress(0.4);

    const hints: LayoutHints = {
      isTyped: source.format === "text" && !isTableName(source.name),
      // Spreadsheets turn to semicolons in countries where the comma is the decimal mark.
      mark: reading.split?.split === ";" ? "," : ".",
    };
    const { mode } = answers;
    const preview =
      mode === "count"
        ? previewCounts(sheet, config, answers)
        : this.#previewItems(sheet, hints, { ...answers, mode }, config, recipe, onProgress);
    const questions = [
      ask.askCodePage(source.codePages, answers),
      ask.askSplit(reading.split),
      ask.askSheet(reading, sheet, source.format === "workbook", answers),
      ask.askChildren(sheet, answers),
      ask.askIndents(sheet, answers),
    ].filter((question) => question !== null);
    return {
      ...preview,
      sheets,
      questions: [...questions, ...preview.questions],
      notes: [...source.warnings, ...preview.notes],
    };
  }

  #previewItems(
    sheet: Sheet,
    hints: LayoutHints,
    given: Answers & { mode?: Exclude<Answers["mode"], "count"> },
    config: Config,
    recipe: Recipe,
    onProgress: OnProgress,
  ): Omit<Preview, "sheets"> {
    const { header, shape, roles, languages, mark, breaks } = given;
    const recalls = given.mode === "update" && given.reading !== "afresh";
    const recalled = this.#layout(sheet, [header, shape, roles, languages, mark, breaks, recalls, recipe], () =>
      recallLayout(sheet, hints, given, recipe, recalls ? membersOf(config) : []),
    );
    const { layout } = recalled;
    onProgress(0.6);
    const tree = this.#tree(layout, [], () => buildTree(layout));
    onProgress(0.75);
    const answers = { ...given, ...recalled.answers, ticks: [...ticksOf(recipe, tree), ...(given.ticks ?? [])] };
    const outline = this.#outline(tree, [answers.ticks, answers.repeats], () => toOutline(tree, layout, answers));
    onProgress(0.9);
    const plan = planImport(layout, outline, config, answers);

    const { selection, update } = plan;
    const hasIds = layout.columns.some(({ role }) => role === "id" || role === "outline");
    const questions: (Question | null)[] = [
      update ? askReading(recalled.followsPicker || Object.keys(recipe).length > 0, answers) : null,
      ask.askHeader(sheet, layout),
      ask.askShape(layout, answers),
      ...layout.doubts.map((doubt) => ask.askAboutColumns(doubt, layout)),
      ask.askBreaks(layout, answers),
      ask.askDecimalMark(layout, answers),
      ask.askRepeats(outline, answers),
      ask.askPart(selection, answers),
      ask.askBranch(selection),
      ask.askParents(plan.parents),
      ...(update ? askAboutUpdate(update.changes, hasIds, answers) : []),
    ];
    return {
      rowCount: layout.body.length,
      questions: questions.filter((question) => question !== null),
      columns: layout.columns.filter(({ samples }) => samples.length > 0),
      lines: toLines(plan, layout),
      config: plan.config,
      count: plan.members.size,
      isCut: selection.part === "first" && selection.isTooLong,
      known: plan.known,
      unknownRows: unknownRows(layout, answers),
      notes: [...notesOn(layout, plan), ...plan.notes],
      leftOut: listLeftOut(sheet, layout, plan),
      changes: update?.changes,
      recipe: toRecipe(answers, sheet, layout.columns, tree),
      holdsAnswers: looksLikeAnswers(sheet, layout),
    };
  }
}
