import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { version } from "../../../package.json";
import { fromRoot } from "../../../scripts/paths.ts";
import { project } from "./command.ts";

test("--version prints the package's version", () => {
  expect(project().run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("--help works after a command too, and the manual has every flag in it", () => {
  const { status, stdout } = project().run("format", "--help");
  expect(status).toBe(0);
  const flags = stdout.match(/--[a-z-]+/g);
  expect(flags).toContain("--check");
  for (const flag of flags) expect(readFileSync(fromRoot("docs/command.md"), "utf8")).toContain(flag);
});

test.each([
  [[], "Usage"],
  [["valdate", "a.json"], "did you mean validate?"],
  [["constructor"], "use validate, diff, format, edit, preview, embed, bundle, init, import."],
  [["validate"], "Use it as: bubble-picker validate FILE..."],
  [["format", "--chekc", "a.json"], "format has no option --chekc; did you mean --check?"],
  [["format", "--check=false", "a.json"], "--check takes no value."],
  [["validate", "--check", "a.json"], "validate has no option --check; use --json, --advice."],
  [["edit", "a.json", "b.json"], "Use it as: bubble-picker edit FILE"],
  [["edit", "a.json", "--port", "eighty"], "--port takes a number"],
  [["edit", "b.json"], "b.json cannot be read: there is no such file"],
  [["validate", "."], ". cannot be read: it is a folder"],
])("%j is wrong use", (args, message) => {
  const { run, read } = project({ "a.json": '{"items":[]}' });
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(read("a.json")).toBe('{"items":[]}');
});
