import { parseArgs } from "node:util";
import { version } from "../package.json" with { type: "json" };
import { suggest } from "../schema/suggest.ts";
import { BUNDLE_OPERANDS, bundle } from "./bundle.ts";
import { configsAmong } from "./config-paths.ts";
import { DIFF_OPERANDS, diff } from "./diff/index.ts";
import { edit } from "./edit/index.ts";
import { embed } from "./embed.ts";
import { CLEAN, Refusal, WRONG_USE, wrongUse } from "./exit.ts";
import { format } from "./format.ts";
import { HELP } from "./help.ts";
import { type Given, VALUE_FLAGS } from "./import/flags.ts";
import { init } from "./init.ts";
import { PREVIEW_OPERANDS, preview } from "./preview/index.ts";
import { validate } from "./validate.ts";

interface Flags {
  has(flag: string): boolean;
  values: Given;
}

interface Command {
  switches: string[];
  /** The flags that take a value. */
  options?: string[];
  operands: string;
  mostOperands: number;
  run(operands: [string, ...string[]], flags: Flags): number | Promise<number>;
}

const allOf = ({ values }: Flags, flag: string): string[] =>
  values.flatMap(([name, value]) => (name === flag ? value : []));
const lastOf = (flags: Flags, flag: string): string | undefined => allOf(flags, flag).at(-1);

function portOf(flags: Flags): number {
  const port = lastOf(flags, "port") ?? "0";
  if (/^\d+$/.test(port) && Number(port) < 65536) return Number(port);
  throw wrongUse("--port takes a number up to 65535.");
}

const FILES = { operands: "FILE...", mostOperands: Number.POSITIVE_INFINITY };

const COMMANDS = new Map<string, Command>([
  [
    "validate",
    {
      switches: ["json", "advice"],
      ...FILES,
      run: (files, { has }) => validate(configsAmong(files), { asJson: has("json"), wantsAdvice: has("advice") }),
    },
  ],
  ["diff", { switches: [], operands: DIFF_OPERANDS, mostOperands: 2, run: ([old, current]) => diff(old, current) }],
  ["format", { switches: ["check"], ...FILES, run: (files, { has }) => format(configsAmong(files), has("check")) }],
  [
    "edit",
    {
      switches: ["no-open"],
      options: ["port"],
      operands: "FILE",
      mostOperands: 1,
      run: ([file], flags) => edit(file, portOf(flags), !flags.has("no-open")),
    },
  ],
  [
    "preview",
    {
      switches: [],
      options: ["out", "against"],
      ...FILES,
      operands: PREVIEW_OPERANDS,
      run: (files, flags) => preview(configsAmong(files), lastOf(flags, "out"), lastOf(flags, "against")),
    },
  ],
  [
    "embed",
    {
      switches: ["inline"],
      options: ["name", "script"],
      operands: "FILE [--name NAME] [--script ADDRESS | --inline]",
      mostOperands: 1,
      run: ([file], flags) =>
        embed(file, { name: lastOf(flags, "name"), script: lastOf(flags, "script"), isInline: flags.has("inline") }),
    },
  ],
  [
    "bundle",
    {
      switches: [],
      options: ["out", "with", "without"],
      ...FILES,
      operands: BUNDLE_OPERANDS,
      run: (files, flags) =>
        bundle(configsAmong(files), lastOf(flags, "out"), allOf(flags, "with"), allOf(flags, "without")),
    },
  ],
  ["init", { switches: [], operands: "DIR", mostOperands: 1, run: ([folder]) => init(folder) }],
  [
    "import",
    {
      switches: ["dry-run", "yes"],
      options: VALUE_FLAGS,
      operands: "LIST [CONFIG]",
      mostOperands: 2,
      run: async ([list, config], { has, values }) => {
        // Loaded here, so that the other commands start without the readers.
        const { importList } = await import("./import/index.ts");
        return importList(list, config, { given: values, isDryRun: has("dry-run"), takesLikeliest: has("yes") });
      },
    },
  ],
]);

function mendFor(typed: string, known: string[], prefix = ""): string {
  const meant = suggest(typed, known);
  if (meant) return `; did you mean ${prefix}${meant}?`;
  return known.length > 0 && known.length < 10 ? `; use ${known.map((name) => prefix + name).join(", ")}.` : ".";
}

const OPTIONS = [...COMMANDS.values()].flatMap(({ options = [] }) => options);

/** Runs a command line and gives its exit status. */
export async function run(args: string[]): Promise<number> {
  const { values, positionals, tokens } = parseArgs({
    args,
    // Not strict, so that an unknown flag gets a mend that fits its command.
    strict: false,
    tokens: true,
    options: {
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
      ...Object.fromEntries(OPTIONS.map((option) => [option, { type: "string" }])),
    },
  });
  const [name, first, ...rest] = positionals;
  if (values.help || values.version || name === "help") {
    console.log(values.version ? version : HELP);
    return CLEAN;
  }
  if (name === undefined) throw new Refusal(HELP, WRONG_USE);
  const command = COMMANDS.get(name);
  if (!command) throw wrongUse(`There is no command "${name}"${mendFor(name, [...COMMANDS.keys()])}`);
  const { switches, options = [] } = command;
  const given: Given = [];
  for (const { name: flag, rawName, value, inlineValue } of tokens.filter((token) => token.kind === "option")) {
    if (options.includes(flag)) {
      if (value === undefined || (!inlineValue && value.startsWith("--"))) throw wrongUse(`${rawName} takes a value.`);
      given.push([flag, value]);
    } else if (!switches.includes(flag)) {
      throw wrongUse(`${name} has no option ${rawName}${mendFor(flag, [...options, ...switches], "--")}`);
    } else if (value !== undefined) throw wrongUse(`${rawName} takes no value.`);
  }
  if (!first || rest.length >= command.mostOperands) {
    throw wrongUse(`Use it as: bubble-picker ${name} ${command.operands}`);
  }
  return command.run([first, ...rest], { has: (flag) => flag in values, values: given });
}
