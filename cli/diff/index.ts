import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { globSync } from "tinyglobby";
import { countItems } from "../../lists/plan/merge.ts";
import { count } from "../../lists/wording.ts";
import { readBytes } from "../config-file.ts";
import { CLEAN, FAULTS, Refusal, WRONG_USE, wrongUse } from "../exit.ts";
import { type Commit, findCommit, noCommit } from "../git.ts";
import { hasOptions } from "../picker-file.ts";
import { loadChecked, showableIn } from "../showable.ts";
import { changesBetween, type Version } from "./changes.ts";
import { code, describeChanges } from "./markdown.ts";

export const DIFF_OPERANDS = "OLD NEW";

/** A file or a folder, on the disk or in a commit. */
interface Side {
  path: string;
  files: Commit;
  isFolder: boolean;
}

const DISK: Commit = {
  read: readBytes,
  has: existsSync,
  list: (cwd) => globSync("**/*.json", { cwd, ignore: ["**/node_modules/**"] }),
};

const onDisk = (path: string): Side => ({
  path,
  files: DISK,
  isFolder: existsSync(path) && statSync(path).isDirectory(),
});

/** What is not on the disk is a commit: `main` with the path of the new side, or `main:old.json` with its own. */
function oldSide(operand: string, newPath: string): Side {
  if (existsSync(operand)) return onDisk(operand);
  const [, ref = operand, path = newPath] = /^([^:]+):(.+)/.exec(operand) ?? [];
  const files = findCommit(ref);
  if (!files) throw noCommit(`${operand} is no file, no folder and no commit`);
  return { path, files, isFolder: files.list(path).length > 0 };
}

/** Undefined where there is no picker: no such file, a base, or in a folder, JSON of another kind. */
function versionIn({ path: root, files }: Side, name: string): Version | undefined {
  const path = join(root, name);
  if (!files.has(path)) return;
  const file = loadChecked(path, files.read);
  const { own, isBase } = file;
  const isOtherJson = own !== undefined && !file.config && !hasOptions(own);
  if (name && (isBase || isOtherJson)) return;
  // Warnings are the business of `validate`.
  return { config: showableIn({ ...file, isBase: false }, () => {}), path, read: files.read };
}

function compare(before: Version | undefined, after: Version | undefined): { paragraphs: string[]; goneIds: number } {
  if (before && after) {
    const changes = changesBetween(before, after);
    return { paragraphs: describeChanges(changes), goneIds: changes.goneIds };
  }
  if (after)
    return { paragraphs: [`The picker is new, with ${count(countItems(after.config.items), "item")}.`], goneIds: 0 };
  const goneIds = countItems(before?.config.items ?? []);
  return { paragraphs: before ? [`The picker is gone, with its ${count(goneIds, "id")}.`] : [], goneIds };
}

/** Prints Markdown. A picker that cannot be compared does not hold up the others. */
export function diff(oldOperand: string, newPath: string | undefined): number {
  if (!newPath) throw wrongUse(`Use it as: bubble-picker diff ${DIFF_OPERANDS}`);
  const sides = [oldSide(oldOperand, newPath), onDisk(newPath)] as const;
  const [old, current] = sides;
  const isFolder = old.isFolder || current.isFolder;
  if (!existsSync(newPath) && (old.files === DISK || !(old.isFolder || old.files.has(newPath)))) {
    throw new Refusal(`${newPath} cannot be read: there is no such file`, WRONG_USE);
  }
  if (old.path !== newPath && !old.isFolder && !old.files.has(old.path)) throw noCommit(`${oldOperand} is no file`);
  if (isFolder && sides.some((side) => !side.isFolder && side.files.has(side.path))) {
    throw wrongUse("diff compares two files, or two folders.");
  }
  const listed = sides.flatMap(({ files, path }) => (isFolder ? files.list(path) : [""]));
  const isCandidate = (name: string): boolean => name.endsWith(".json") && basename(name) !== "config.schema.json";
  const names = [...new Set(listed)].filter((name) => !isFolder || isCandidate(name)).sort();

  const paragraphs: string[] = [];
  let [goneIds, failures] = [0, 0];
  for (const name of names) {
    const heading = `## ${code(join(newPath, name))}`;
    let state = "old";
    try {
      const before = versionIn(old, name);
      state = "new";
      const found = compare(before, versionIn(current, name));
      goneIds += found.goneIds;
      if (found.paragraphs.length > 0) paragraphs.push(heading, ...found.paragraphs);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.error(error.message);
      paragraphs.push(heading, `Not compared, because the ${state} version has faults.`);
      failures++;
    }
  }
  if (goneIds > 0) {
    const subject = `${count(goneIds, "id")} ${goneIds > 1 ? "are" : "is"} gone`;
    paragraphs.unshift(
      `**${subject}.** Stored answers, votes and links that hold ${goneIds > 1 ? "them" : "it"} will match no item.`,
    );
  }
  console.log(paragraphs.join("\n\n") || "Nothing changes for visitors or for stored answers.");
  return failures > 0 ? WRONG_USE : goneIds > 0 ? FAULTS : CLEAN;
}
