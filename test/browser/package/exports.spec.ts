import { readFileSync } from "node:fs";
import { publint } from "publint";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, test } from "../support/site.ts";
import { createConsumer } from "./consumer.ts";
import { pick } from "./recipes.ts";

let consumer = null;

test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  consumer = await createConsumer("npm pack");
  consumer.borrow("react", "@types/react");
});
test.afterAll(() => consumer?.remove());

test("publint has nothing to say", async () => {
  const tarball = new Uint8Array(readFileSync(consumer.spec)).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});

test("Are The Types Wrong passes", async () => {
  const report = await consumer.run(
    fromRoot("node_modules/.bin/attw"),
    consumer.spec,
    "--profile",
    "esm-only",
    "--no-definitely-typed",
  );
  expect(report).toContain("bubble-picker/validator");
});

test("the types fit the recipes, and catch mistakes", async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "preserve",
    jsx: "react-jsx",
    types: [],
    lib: ["es2022", "dom"],
  };
  consumer.write({
    ...pick("main.ts", "App.tsx"),
    "element.tsx": `
      import config from "./picker.json?picker";
      export const fine = <bubble-picker config={config} value={["A"]} onbubble-select={(event) => event.detail.id} />;
      // @ts-expect-error
      export const wrong = <bubble-picker required={config.label} />;`,
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["*.ts", "*.tsx"] }),
    "mistakes.ts": `
      import type { Config } from "bubble-picker";
      import { checkConfig } from "bubble-picker/validator";
      const picker = document.querySelector("bubble-picker")!;
      picker.config = checkConfig({}).config;
      // @ts-expect-error
      picker.value = [{ label: "Rock" }];
      // @ts-expect-error
      picker.addEventListener("bubble-error", (event) => event.detail.item);
      // @ts-expect-error
      export const config: Config = { items: [], layout: { entrance: "sideways" } };`,
  });
  expect(await consumer.run(fromRoot("node_modules/.bin/tsc"), "-p", ".")).toBe("");
});

test("every export loads in Node, and leaves no global behind", async () => {
  consumer.write({
    "load.mjs": `
      import { createRequire } from "node:module";
      const before = Object.keys(globalThis);
      await import("bubble-picker");
      await import("bubble-picker/react");
      await import("bubble-picker/vite");
      const validator = await import("bubble-picker/validator");
      const require = createRequire(import.meta.url);
      console.log(JSON.stringify({
        added: Object.keys(globalThis).filter((name) => !before.includes(name)),
        validator: Object.keys(validator),
        code: validator.checkConfig({ items: [{ label: "A", color: "redd" }] }).problems[0].code,
        schema: require("bubble-picker/config.schema.json").title,
        script: require.resolve("bubble-picker/bubble-picker.js").split("/").at(-1),
      }));`,
  });
  expect(JSON.parse(await consumer.run(process.execPath, "load.mjs"))).toEqual({
    added: [],
    validator: ["checkConfig", "readConfig"],
    code: "invalid-color",
    schema: "Bubble Picker config",
    script: "bubble-picker.js",
  });
});

test("the validator recipe", async () => {
  consumer.write({ ...pick("check.mjs"), "picker.json": '{"items": ["A", "B"],\n"lable": "Q"}' });
  const output = await consumer.run(process.execPath, "check.mjs");
  expect(output).toBe('line 2: lable is not an option; did you mean "label"?\n2 items\n');
});
