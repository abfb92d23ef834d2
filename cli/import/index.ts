import { existsSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Answers } from "../../lists/answers.ts";
import { Importer, type Target } from "../../lists/importer.ts";
import { checked, mergeConfig, type Outcome } from "../../lists/plan/merge.ts";
import type { Preview } from "../../lists/preview.ts";
import { type Input, limitSize, openInput, type PickerSource } from "../../lists/read/open-input.ts";
import type { Recipe } from "../../lists/recipe.ts";
import { Refusal as ListRefusal } from "../../lists/refusal.ts";
import { formatConfig } from "../../schema/format.ts";
import { ownPart } from "../../schema/own-part.ts";
import { readConfig } from "../../schema/read.ts";
import type { Config } from "../../schema/types.ts";
import { readBytes } from "../config-file.ts";
import { CLEAN, FAULTS, Refusal, reasonOf, WRONG_USE, wrongUse } from "../exit.ts";
import { isCssColor } from "../is-color.ts";
import { loadPicker } from "../picker-file.ts";
import { replaceFile } from "../replace-file.ts";
import { rewritableConfig, rewrite, writtenPart } from "../rewrite.ts";
import { loadShowable } from "../showable.ts";
import { extractUploads, writeWithUploads } from "../uploads.ts";
import { pairsOf, previewWithFlags } from "./flag-names.ts";
import { answersOf, type Given } from "./flags.ts";
import { keepRecipe, loadRecipe } from "./recipe-file.ts";
import { describeChanges, describePreview, describeQuestion } from "./report.ts";

export interface ImportOptions {
  given: Given;
  isDryRun: boolean;
  takesLikeliest: boolean;
}

interface Result extends Outcome {
  report: string[];
  /** Set where the list gives all of the picker's items. */
  reading?: { recipe?: Recipe };
}

const NOTHING_WRITTEN = "Nothing was written.";

const refusal = (lines: string[]): Refusal => new Refusal([...lines, NOTHING_WRITTEN].join("\n"), FAULTS);

function fromList(preview: Preview, name: string, takesLikeliest: boolean): Result {
  const open = preview.questions.filter(
    ({ certainty, options }) => certainty === "open" && !(takesLikeliest && options.some(({ isChosen }) => isChosen)),
  );
  const mayCount = preview.holdsAnswers && preview.voters === undefined;
  const hint = mayCount ? ["It looks like a sheet of answers. To count them, add --mode count."] : [];
  if (open.length > 0) {
    const questions = open.flatMap((question) => describeQuestion(question, preview));
    throw refusal([`${name} can be read in more than one way. Add a flag to say which.`, ...questions, ...hint]);
  }
  const report = [...describePreview(preview), ...hint];
  if (preview.count === 0) throw refusal([`${name} gives no items.`, ...report.slice(1)]);
  return { ...checked(preview.config, []), changes: preview.changes, report };
}

function fromPicker(source: PickerSource, current: Config | undefined, answers: Answers, given: Given): Result {
  const { mode } = answers;
  if (source.kind !== "config") {
    throw refusal([`${source.name} holds an exported picker, and no list. Import it in the editor.`]);
  }
  if (mode === "count") throw refusal([`${source.name} is a config, and no sheet of answers.`]);
  const alone = readConfig(source.text, { isColor: isCssColor });
  const { config, problems } = alone.config?.extends ? { config: loadShowable(source.name), problems: [] } : alone;
  const messages = problems.map(({ message }) => message);
  if (!config) throw refusal([`${source.name} is a config with faults.`, ...messages]);
  const report = [...source.warnings, ...messages];
  if (!current) return { ...checked(config, []), report };
  const merge = (pairs?: Answers["pairs"]): Outcome => mergeConfig(current, config, { ...answers, mode, pairs });
  return { ...merge(pairsOf(given, merge().changes)), report };
}

async function convert(
  input: Input,
  target: Target | undefined,
  answers: Answers,
  options: ImportOptions,
): Promise<Result> {
  try {
    limitSize(input.name, input.content.length);
    const source = await openInput(input, () => {}, answers.codePage);
    if (source.kind !== "list") return fromPicker(source, target?.config, answers, options.given);
    const into = target ?? { config: { version: 1, items: [] } };
    const preview = await previewWithFlags(new Importer(input, source), answers, options.given, into);
    const givesAll = answers.mode === "items" || answers.mode === "update";
    return { ...fromList(preview, input.name, options.takesLikeliest), reading: givesAll ? preview : undefined };
  } catch (error) {
    throw error instanceof ListRefusal ? refusal([error.message, ...error.details]) : error;
  }
}

function createFile(path: string, text: string): void {
  try {
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === "write") rmSync(path);
    throw new Refusal(`${path} cannot be written: ${reasonOf(error)}`, FAULTS);
  }
}

function readList(path: string): Input {
  try {
    return { name: path, content: readBytes(path) };
  } catch (error) {
    throw new Refusal(`${path} cannot be read: ${reasonOf(error)}`, WRONG_USE);
  }
}

/** Prints the config that a list gives, or writes it to `target`. A config that is there already is updated. */
export async function importList(path: string, target: string | undefined, options: ImportOptions): Promise<number> {
  const input = readList(path);
  const exists = target !== undefined && existsSync(target);
  if (exists && resolve(target) === resolve(path)) {
    throw wrongUse(`${target} is the list itself. Name another file for the config.`);
  }
  const file = exists ? loadPicker(target) : undefined;
  // A config in a file may have been published, so a rename must not change what it submits.
  const answers: Answers = { ...answersOf(options.given), keepsIds: true };
  if (answers.mode !== "count") answers.mode = file ? (answers.mode ?? "update") : "items";
  const recalls = file && answers.mode === "update" && answers.reading !== "afresh";
  const before = file && { config: rewritableConfig(file), recipe: recalls ? loadRecipe(file.path) : undefined };
  const { config, notes, changes, report, reading } = await convert(input, before, answers, options);
  if (!config) throw refusal(["The items do not fit into the picker.", ...notes]);
  const text = file ? rewrite(file, ownPart(config, file.layers)) : formatConfig(config);
  const lines = [...report, ...notes, ...(changes ? describeChanges(changes) : [])];
  if (file?.layers?.base.items && !file.layers.own.items && ownPart(config, file.layers).items) {
    lines.push(`The items came from ${file.layers.name}, which stays as it is. ${target} gets a list of its own.`);
  }

  if (options.isDryRun) lines.push(NOTHING_WRITTEN);
  else if (target === undefined) {
    process.stdout.write(text);
    if (lines.length > 0) console.error(lines.join("\n"));
    return CLEAN;
  } else {
    if (!file || !before) {
      createFile(target, text);
      lines.push(`Wrote ${target}.`);
    } else if (file.bytes.equals(Buffer.from(text))) lines.push(`${target} is up to date.`);
    else {
      // A picture that lived only inside the config would be gone for good.
      const dropped = await extractUploads(structuredClone(writtenPart(file)), config);
      writeWithUploads(dropped, dirname(target), () => replaceFile(file, text));
      lines.push(...[...dropped.keys()].map((name) => `Saved a removed picture as ${join(dirname(target), name)}.`));
      lines.push(`Updated ${target}.`);
    }
    if (reading) lines.push(...keepRecipe(target, reading.recipe, before?.recipe));
  }
  console.log(lines.join("\n"));
  return CLEAN;
}
