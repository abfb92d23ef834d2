// `npm test` runs everything that this machine can, and `npm run test:quick` about a minute of it.
import { spawnSync } from "node:child_process";
import { findChromium } from "./find-browser.ts";
import { fromRoot } from "./paths.ts";
import { BROWSER_PROJECTS, installPhpcs, installTools, OPTIONAL_SUITES } from "./suites.ts";

const CHECKS = ["npm run lint", "npm run build", "npm run typecheck", "npm run structure"];
const QUICK_TESTS = ["vitest run test/unit/schema test/unit/docs", "playwright test --project=cross-browser-chromium"];
const isCi = !["", "0", "false"].includes(process.env.CI ?? "");

function run(commands: string[]): void {
  for (const command of commands) {
    if (spawnSync(command, { cwd: fromRoot(), shell: true, stdio: "inherit" }).status !== 0) {
      throw new Error(`This failed: ${command}`);
    }
  }
}

function runEverything(): void {
  const lacking = installTools();
  if (lacking.length > 0) console.error(`The browser tests want these Debian packages: ${lacking.join(" ")}`);

  const projects = [...BROWSER_PROJECTS, "cross-browser-chromium"];
  const leftOut: string[] = [];
  for (const { project, title, install, whyNot } of OPTIONAL_SUITES) {
    install();
    const reason = whyNot();
    if (reason) leftOut.push(`Left out the ${title} suite: ${reason}.`);
    else projects.push(project);
  }
  const phpChecks = installPhpcs() ? ["phpcs"] : [];
  if (!phpChecks[0]) leftOut.push("Left out the check of the PHP: phpcs is not on PATH.");
  if (isCi && leftOut.length > 0) throw new Error([...leftOut, "With CI set, every suite must run."].join("\n"));

  try {
    run([...CHECKS, ...phpChecks, "vitest run"]);
    run([`playwright test ${projects.map((name) => `--project=${name}`).join(" ")}`]);
  } finally {
    // Last, where it is seen.
    for (const line of leftOut) console.error(line);
  }
}

try {
  process.env.BUBBLE_PICKER_CHROMIUM = findChromium();
  if (process.argv.includes("--quick")) run([...CHECKS, ...QUICK_TESTS]);
  else runEverything();
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
