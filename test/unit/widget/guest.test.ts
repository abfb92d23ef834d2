import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { fromRoot } from "../../../scripts/paths.ts";

test("outside compat/, only the element's own prototype has properties redefined", () => {
  const targets = globSync("widget/**/*.ts", { cwd: fromRoot(), ignore: "widget/core/compat/**" }).flatMap((file) =>
    Array.from(readFileSync(fromRoot(file), "utf8").matchAll(/definePropert\w+\(\s*([\w.]+)/g), ([, target]) => target),
  );
  expect([...new Set(targets)]).toEqual(["FormControl.prototype"]);
});
