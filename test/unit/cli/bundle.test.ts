import { expect, test } from "vitest";
import { fitScript } from "../../../markup/fit.ts";
import { builtScript } from "../../browser/fitted-scripts/built-script.ts";
import { project } from "./command.ts";

const FILES = {
  "plain.json": { items: ["A"] },
  "love.json": { items: ["A"], selection: { levels: 2 } },
  "search.json": { items: ["A"], interaction: { search: true } },
  "faulty.json": { items: [{ label: "A", size: 9 }] },
};

const printed = ({ stdout }) => /^Features: (.*)$/m.exec(stdout)[1].split(", ");

test("the script has the features of every config, as printed with its size", () => {
  const { run, read } = project(FILES);
  const plain = printed(run("bundle", "plain.json", "--out", "js/picker.js"));
  expect(plain).toEqual(expect.arrayContaining(["validator", "tag", "handover", "webgl"]));
  const result = run("bundle", "love.json", "search.json", "--out", "js/picker.js");
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Wrote js.picker.js: .* \d+ kB gzipped/),
    stderr: "",
  });
  expect(printed(result).filter((name) => !plain.includes(name))).toEqual(expect.arrayContaining(["love", "search"]));
  expect(read("js/picker.js")).toBe(fitScript(builtScript(), printed(result)));
});

test("--with and --without take lists, and leaving out what a config needs gets a warning", () => {
  const { run } = project(FILES);
  const flags = ["--with", "field,search", "--with", "memory", "--without", "webgl, love"];
  const result = run("bundle", "love.json", "--out", "a.js", ...flags);
  expect(printed(result)).toEqual(expect.arrayContaining(["field", "trees", "search", "memory"]));
  expect(printed(result).filter((name) => /webgl|love/.test(name))).toEqual([]);
  expect(result).toMatchObject({ status: 0, stderr: "love.json needs love, and will report missing-feature.\n" });
});

test.each([
  [["plain.json"], 2, "Use it as"],
  [["plain.json", "--out", "a.js", "--with", "serch"], 2, "did you mean search?"],
  [["plain.json", "--out", "a.js", "--with", "love", "--without", "love"], 2, "Both --with and --without name love"],
  [["plain.json", "faulty.json", "--out", "a.js"], 1, "faulty.json:1:"],
  [["plain.json", "--out", "love.json"], 1, "is no Bubble Picker script"],
])("%j writes nothing", (args, status, message) => {
  const { run, list, read } = project(FILES);
  expect(run("bundle", ...args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(list()).toEqual(Object.keys(FILES).sort());
  expect(JSON.parse(read("love.json"))).toEqual(FILES["love.json"]);
});
