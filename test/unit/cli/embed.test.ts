import { expect, test } from "vitest";
import { makeEmbed, makeOnePasteIn } from "../../../markup/snippet.ts";
import { builtScript } from "../../browser/fitted-scripts/built-script.ts";
import { project } from "./command.ts";

const CONFIG = { items: ["<b>Jazz</b>", { label: "Folk", image: "img/folk.png" }] };

test("standard output holds the markup that Export gives, and nothing else", () => {
  const { run } = project({ "a.json": { $schema: "./config.schema.json", ...CONFIG } });
  expect(run("embed", "a.json", "--name", "genres", "--script", "/js/picker.js")).toEqual({
    status: 0,
    stdout: `${makeEmbed(CONFIG, { name: "genres", scriptUrl: "/js/picker.js" })}\n`,
    stderr: expect.stringMatching(/beside the page.*img\/folk.png/),
  });
  expect(run("embed", "a.json").stdout).toContain('<script src="bubble-picker.js" async>');
});

test("--inline prints Export's one paste, without the validator", () => {
  const { stdout } = project({ "a.json": CONFIG }).run("embed", "a.json", "--inline", "--name", "genres");
  expect(stdout).toBe(`${makeOnePasteIn("paint", builtScript(), CONFIG, { name: "genres" })}\n`);
  const features = / data-features="(.*?)"/.exec(stdout)[1].split(" ");
  expect(features).toEqual(expect.arrayContaining(["handover", "pictures", "webgl"]));
  expect(features).not.toContain("validator");
});

test.each([
  [["a.json", "--inline", "--script", "a.js"], 2, "leave out --script"],
  [["faulty.json"], 1, "faulty.json:1:"],
  [["a.json", "--script", "C:\\site\\picker.js"], 2, "--script takes the script's web address"],
  [["a.json", "faulty.json"], 2, "Use it as"],
])("%j prints no markup", (args, status, message) => {
  const { run } = project({ "a.json": CONFIG, "faulty.json": { items: [{ label: "A", size: 9 }] } });
  expect(run("embed", ...args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
});
