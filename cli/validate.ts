import { resolve } from "node:path";
import { count, listed } from "../lists/wording.ts";
import { MAX_PROBLEMS } from "../schema/limits.ts";
import type { Problem } from "../schema/types.ts";
import { adviceOn } from "./advise.ts";
import { findMisreadText } from "./code-page.ts";
import { locateInFile } from "./config-file.ts";
import { CLEAN, FAULTS, Refusal, WRONG_USE } from "./exit.ts";
import { findFurtherFaults } from "./further-faults.ts";
import { type PickerFile, traceProblems } from "./picker-file.ts";
import { loadChecked } from "./showable.ts";

interface FileReport {
  file: string;
  /** Set for a file that has no items. */
  isBase?: true;
  problems: Problem[];
}

const UNREADABLE = "unreadable";

function reportOnOne(file: PickerFile, problems: Problem[]): FileReport {
  // The configs that build on a base may give what it lacks.
  const own = problems.filter(({ code, path }) => !file.isBase || code !== "missing-key" || path === "items");
  const located = locateInFile(file, [...own, ...findMisreadText(file.bytes, file.text), ...findFurtherFaults(file)]);
  return {
    file: file.path,
    isBase: file.isBase || undefined,
    problems: located.map(({ from: _from, to: _to, ...problem }) => problem),
  };
}

/** A report for the file, and one for each of its bases. */
function reportOn(path: string, wantsAdvice: boolean): FileReport[] {
  try {
    const picker = loadChecked(path);
    const advice = wantsAdvice ? adviceOn(picker) : [];
    return traceProblems(picker).map(([file, problems]) =>
      reportOnOne(file, file === picker ? [...problems, ...advice] : problems),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const problem = { code: UNREADABLE, message: error.message, path: "", fatal: true, line: 1, column: 1 };
    return [{ file: path, problems: [problem] }];
  }
}

/** A base that several pickers share has each of its faults told once. */
function joined(reports: FileReport[]): FileReport[] {
  const byFile = new Map<string, FileReport>();
  for (const report of reports) {
    const earlier = byFile.get(resolve(report.file));
    const isTold = ({ code, line, column }: Problem): unknown =>
      earlier?.problems.some((told) => told.code === code && told.line === line && told.column === column);
    if (earlier) earlier.problems.push(...report.problems.filter((found) => !isTold(found)));
    else byFile.set(resolve(report.file), report);
  }
  return [...byFile.values()];
}

function print(reports: FileReport[]): void {
  for (const { file, problems } of reports) {
    for (const { code, line, column, message } of problems) {
      if (code === UNREADABLE) console.error(message);
      else console.log(`${file}:${line}:${column}: ${message}`);
    }
    if (problems.length >= MAX_PROBLEMS) console.log(`${file} may have more faults; fix these and run again.`);
  }
  const bases = reports.flatMap(({ file, isBase }) => (isBase ? file : []));
  if (bases.length > 0) console.log(`Checked as a base, with no items: ${listed(bases)}.`);
  const faulty = reports.filter(({ problems }) => problems.length > 0);
  const faults = count(faulty.flatMap(({ problems }) => problems).length, "fault");
  const files = count(reports.length, "file");
  console.log(faulty.length > 0 ? `${faults} in ${faulty.length} of ${files}.` : `No faults in ${files}.`);
}

export function validate(paths: string[], { asJson, wantsAdvice }: { asJson: boolean; wantsAdvice: boolean }): number {
  const reports = joined(paths.flatMap((path) => reportOn(path, wantsAdvice)));
  const problems = reports.flatMap((report) => report.problems);
  if (asJson) console.log(JSON.stringify({ valid: problems.length === 0, files: reports }, null, 2));
  else print(reports);
  if (problems.some(({ code }) => code === UNREADABLE)) return WRONG_USE;
  return problems.length > 0 ? FAULTS : CLEAN;
}
