import { parseArgs } from "node:util";
import { CONTENDERS } from "./contenders.ts";

/** What `--quick` runs: the start, the moving frame, and the features that could be slow. */
const QUICK = "size,cold,family,frames,finishes,filter,studio,votes";
const DEFAULTS = {
  sections: `${QUICK},modes,long,compare,idle,photos,memory,edit,import`,
  contenders: Object.keys(CONTENDERS).join(),
  counts: "30,200,1000,2000",
  runs: "3",
  slowdown: "4",
};

export const USAGE = `Usage: npm run bench -- [options]

  --sections LIST     default ${DEFAULTS.sections}
  --quick             only ${QUICK}
  --contenders LIST   default ${DEFAULTS.contenders}
  --counts LIST       numbers of bubbles to compare at; default ${DEFAULTS.counts}
  --runs N            runs of each comparison; default ${DEFAULTS.runs}
  --slowdown N        how many times the CPU is slowed in the section cold; default ${DEFAULTS.slowdown}
  --screenshots DIR   save a picture of each contender at rest
  --gpu               draw with the machine's GPU, and fail if the browser cannot reach one
  --gl-compositing    compose the page with software GL too, which spares the main thread from reading WebGL back
  --write             put the figures of these sections in the docs; needs every contender and count
  --help`;

function namesFrom(flag, text) {
  const known = DEFAULTS[flag].split(",");
  const unknown = text.split(",").find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} has "${unknown}"; use ${known.join(", ")}.`);
  return [...new Set(text.split(","))];
}

function numberFrom(flag, text, least, most) {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(`--${flag} has "${text}"; use a whole number from ${least} to ${most}.`);
}

export function readOptions(args) {
  const lists = Object.entries(DEFAULTS).map(([flag, text]) => [flag, { type: "string", default: text }]);
  const switches = ["quick", "gpu", "gl-compositing", "write", "help"].map((flag) => [flag, { type: "boolean" }]);
  const options = { ...Object.fromEntries([...lists, ...switches]), screenshots: { type: "string" } };
  const { values } = parseArgs({ args, options });
  const narrowed = ["contenders", "counts", "slowdown"].find((flag) => values[flag] !== DEFAULTS[flag]);
  if (values.write && narrowed)
    throw new Error(`--write replaces all of a section's figures; leave out --${narrowed}.`);
  if (values.write && values["gl-compositing"])
    throw new Error("--write needs the default browser; leave out --gl-compositing.");
  if (values.gpu && values["gl-compositing"]) throw new Error("Use --gpu or --gl-compositing, not both.");
  if (values.quick && values.sections !== DEFAULTS.sections) throw new Error("Use --quick or --sections, not both.");
  return {
    ...values,
    sections: namesFrom("sections", values.quick ? QUICK : values.sections),
    contenders: namesFrom("contenders", values.contenders),
    counts: [...new Set(values.counts.split(",").map((text) => numberFrom("counts", text, 5, 2000)))],
    slowdown: numberFrom("slowdown", values.slowdown, 1, 20),
    runs: numberFrom("runs", values.runs, 1, 99),
  };
}
