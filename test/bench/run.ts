// The benchmark: `npm run bench -- --help`. The report goes to standard output, and progress to standard error.
import { mkdirSync } from "node:fs";
import { installPeers } from "./contenders.ts";
import { openLab } from "./lab.ts";
import { readOptions, USAGE } from "./options.ts";
import { describeSetUp, findRenderer, targetsTable, writeFigures } from "./report.ts";
import { cold } from "./sections/cold.ts";
import { compare } from "./sections/compare.ts";
import { edit } from "./sections/edit.ts";
import { family } from "./sections/family.ts";
import { filter } from "./sections/filter.ts";
import { finishes } from "./sections/finishes.ts";
import { frames } from "./sections/frames.ts";
import { idle } from "./sections/idle.ts";
import { importing } from "./sections/import.ts";
import { long } from "./sections/long.ts";
import { memory } from "./sections/memory.ts";
import { modes } from "./sections/modes.ts";
import { photos } from "./sections/photos.ts";
import { size } from "./sections/size.ts";
import { studio } from "./sections/studio.ts";
import { votes } from "./sections/votes.ts";

const SECTIONS = {
  size,
  cold,
  family,
  frames,
  modes,
  finishes,
  filter,
  long,
  compare,
  idle,
  photos,
  memory,
  edit,
  studio,
  votes,
  import: importing,
};

function optionsOrExit() {
  try {
    return readOptions(process.argv.slice(2));
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/** A section that fails is a miss in the report, so that the minutes spent on the others are not lost. */
async function runSection(name, lab, options) {
  const began = Date.now();
  try {
    return await SECTIONS[name](lab, options);
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
    return {
      failed: true,
      targets: [{ name: `Section ${name}`, target: "runs", figure: error.message.split("\n")[0], holds: false }],
    };
  } finally {
    console.error(`${name} took ${Math.round((Date.now() - began) / 1000)} s`);
  }
}

async function runSections(lab, renderer) {
  const setUp = await describeSetUp(lab, options);
  const targets = [];
  console.log(`${renderer}\n`);
  for (const name of options.sections) {
    const result = await runSection(name, lab, options);
    targets.push(...result.targets);
    // Each section is printed and written as it ends, so that a run that is cut short still has its use.
    if (result.text) console.log(`${result.text}\n`);
    if (options.write && !result.failed) writeFigures(name, result, setUp, renderer);
  }
  console.log(`${targetsTable(targets)}\n\n${setUp}`);
}

const options = optionsOrExit();
if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
installPeers();
if (options.screenshots) mkdirSync(options.screenshots, { recursive: true });

const lab = await openLab(options);
try {
  const renderer = await findRenderer(lab);
  if (options.gpu && renderer.isSoftware) {
    console.error(`The browser reached no GPU. ${renderer.line} Check the driver, or leave out --gpu.`);
    process.exitCode = 1;
  } else {
    await runSections(lab, renderer.line);
  }
} finally {
  await lab.close();
}
