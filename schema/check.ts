import { checkConsistency } from "./consistency.ts";
import { explain } from "./explain.ts";
import { withItems } from "./left-out-items.ts";
import { findPassedLimit, MAX_PROBLEMS } from "./limits.ts";
import { problem, refuse, show } from "./problem.ts";
import { tidy } from "./tidy.ts";
import type { Checked, CheckOptions, Config, Problem } from "./types.ts";
import { validate } from "./validate.ts";

function newerVersion(value: unknown): Problem | undefined {
  const version = (value as { version?: unknown } | null)?.version;
  if (!Number.isInteger(version) || (version as number) < 2) return;
  const rest = `is ${version}, from a newer Bubble Picker; this one reads version 1, so update it`;
  return problem("newer-version", "version", rest);
}

/** Never throws, and never changes `input`. The config is `input` itself, unless that needed `tidy` or items. */
export function checkConfig(input: unknown, options: CheckOptions = {}): Checked {
  let value = input;
  const faults: Problem[] = [];
  const warnings: Problem[] = [];
  const report = (found: Problem): void => {
    const list = found.fatal ? faults : warnings;
    // One value can break two rules, such as its type and its choices.
    if (list.length < MAX_PROBLEMS && list.at(-1)?.path !== found.path) list.push(found);
  };
  try {
    const refusal = newerVersion(value) ?? findPassedLimit(value);
    if (refusal) return refuse(refusal);
    value = withItems(tidy(input));
    validate(
      value,
      (...fault) => {
        const [keyword, path, , given] = fault;
        if (keyword === "color" && options.isNewerColor?.(given as string)) {
          const rest = `is ${show(given)}, which this browser cannot read; a default colour stands in`;
          report(problem("unsupported-color", path, rest, false));
        } else if ((keyword === "unknown" ? warnings : faults).length < MAX_PROBLEMS) report(explain(...fault));
      },
      (text) => !text || (options.isColor?.(text) ?? true),
    );
    if (faults.length === 0) checkConsistency(value as Config, report);
  } catch {
    // A getter or proxy in an object set from script.
    return refuse(problem("invalid-value", "", "threw an error on being read; use plain JSON values"));
  }
  return { config: faults.length > 0 ? null : (value as Config), problems: [...faults, ...warnings] };
}
