import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkConfig } from "../../../schema/check.ts";
import { readConfig } from "../../../schema/read.ts";
import { referenceMarkdown } from "../../../scripts/build/schema-reference.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { configWith, OPTIONS } from "./options.ts";

const PAGE = fromRoot("docs/config.md");
const page = readFileSync(PAGE, "utf8");
const reference = referenceMarkdown();

test("the reference page is current", async () => {
  const [prose] = page.split(/(?<=<!-- Derived from .* -->\n)/);
  await expect(`${prose}\n${reference}\n`).toMatchFileSnapshot(PAGE);
});

test("the page's example is a clean config", () => {
  expect(readConfig(/```json\n(.*?)```/s.exec(page)[1]).problems).toEqual([]);
});

// What these leave out is plain from their absence, or is said in their description.
const WITHOUT_DEFAULT = ["$schema", "id", "color", "gradient", "stops", "image", "icon", "href", "data", "children"];
WITHOUT_DEFAULT.push("caption", "related", "keywords", "translations", "pin", "extends", "path");
// Addresses may be data: URLs, which only the size of a file limits.
const WITHOUT_LIMIT = ["$schema", "image", "icon", "fontFile"];

test.each(OPTIONS)("$path has a title, a description, a range and a default", ({ key, steps, node, isRequired }) => {
  expect(node.title).toMatch(/^[A-Z]/);
  expect(node.description).toMatch(/^[A-Z].*\.$/);
  expect(reference).toMatch(new RegExp(`\`${key.replace("$", "\\$")}\`|### (\\w+\\.)?${key}\n`));

  const types = [node.type].flat();
  if (!node.enum && (types.includes("number") || types.includes("integer"))) {
    expect(node.minimum).toBeLessThan(node.maximum);
  }
  if (!node.enum && types.includes("string") && !WITHOUT_LIMIT.includes(key) && `${steps}` !== "results,url")
    expect(node.maxLength).toBeGreaterThan(0);
  if (types.includes("array")) expect(node.maxItems).toBeGreaterThan(0);

  if (isRequired || node.properties || WITHOUT_DEFAULT.includes(key) || steps[1] === "columns") return;
  expect(node.default).not.toBeUndefined();
  expect(checkConfig(configWith(steps, node.default)).problems).toEqual([]);
});
