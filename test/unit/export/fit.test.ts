import { runInNewContext } from "node:vm";
import { parse } from "acorn";
import { analyze } from "eslint-scope";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fitScript, withPieces } from "../../../markup/fit.ts";
import { piecesOf } from "../../../scripts/build/widget-pieces.ts";
import { FEATURE_NAMES } from "../../../widget/for-markup.ts";
import { builtScript } from "../../browser/fitted-scripts/built-script.ts";

/** `k` is shadowed once, and the minifier has moved an effect into the value of `m`. */
const SMALL = `/*! banner */
!function(){var r=(n,f)=>log(n+f()),k=log("shared"),t=log("table"),late;class A{}A.x=log("static");late=log("late");
let unused=()=>A,m=(log("moved"),1);r("a",()=>[k,t,A].length);(function(){log("core")})();
r("b",()=>[k,late].length);r("c",k=>0);if(log("test"))log("then");else log("else")}();`;

test.each([
  [[], "moved core test then"],
  [["a"], "shared table static moved a3 core test then"],
  [["b"], "shared late moved core b2 test then"],
  [["c"], "moved core c0 test then"],
  [["c", "a", "b"], "shared table static late moved a3 core b2 c0 test then"],
])("%j keeps what it reaches, in order, and no other effect", (features, expected) => {
  const code = fitScript(withPieces(SMALL, piecesOf(SMALL, ["a", "b", "c"])), features);
  const heard = [];
  runInNewContext(code, { log: (word) => heard.push(word) });
  expect(heard.join(" ")).toBe(expected);
  expect(code).toMatch(/^\/\*! banner/);
});

test("a feature that is not registered fails the build by name", () => {
  expect(() => piecesOf(SMALL, ["a", "d"])).toThrow('register("d"');
});

test("a table of another build leaves the script whole", () => {
  const newer = SMALL.replace("banner", "newer banner");
  expect(fitScript(withPieces(newer, piecesOf(SMALL, ["a"])), [])).toBe(newer);
});

function unresolvedNames(code) {
  const program = parse(code, { ecmaVersion: 2022, ranges: true });
  const { globalScope } = analyze(program, { ecmaVersion: 2022, fallback: "iteration" });
  return [...new Set(globalScope.through.map(({ identifier }) => identifier.name))];
}

test("any set of features gives a script that parses, has just those, and lacks no name", () => {
  const script = builtScript();
  const globals = unresolvedNames(script.code);
  const examples = [[], FEATURE_NAMES, ...FEATURE_NAMES.map((name) => [name])].map((names) => [names]);
  const [, register] = /([\w$]+)\("finishes"[,)]/.exec(script.code);
  fc.assert(
    fc.property(fc.subarray(FEATURE_NAMES), (features) => {
      const code = fitScript(script, features);
      expect(unresolvedNames(code).filter((name) => !globals.includes(name))).toEqual([]);
      expect(FEATURE_NAMES.filter((name) => code.includes(`${register}("${name}"`))).toEqual(features);
    }),
    { seed: 27, numRuns: examples.length + 10, examples, endOnFailure: true },
  );
});
