import { expect, test } from "vitest";
import { odsCell, odsOf, odsRow } from "./open-document-of.ts";
import { fromFile, fromPaste } from "./run-import.ts";
import { workbookOf } from "./workbook-of.ts";

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Twelve levels, each of which holds the one before ten times. */
const aliases = (first, wrap = (list) => list) =>
  [`l0: &l0 ${first}`, ...times(12, (at) => `l${at + 1}: &l${at + 1} ${wrap(`[${times(10, () => `*l${at}`)}]`)}`)].join(
    "\n",
  );

const GROWS = /stands for over 100 times its size/;
const THIN_TABLE = `${"|a".repeat(250)}|\n${"|-".repeat(250)}|\n${"|b\n".repeat(250)}\n`;

test.each([
  ["aliases of empty lists.yml", () => aliases("[]"), GROWS],
  ["merges of empty maps.yml", () => aliases("{}", (list) => `{ <<: ${list} }`), GROWS],
  ["aliases of a long text.yml", () => `- &a ${"x".repeat(100_000)}\n${"- *a\n".repeat(1000)}`, GROWS],
  ["long.yml", () => "- Apple\n".repeat(2_400_000), /too long to read as YAML.*CSV/],
  ["many documents.yml", () => "---\n- Apple\n".repeat(200_000), /too long to read as YAML/],
  ["full sheets.ods", () => odsOf(times(40, () => odsRow(odsCell("Fig"), 1_048_576))), GROWS],
  ["sheets that each fit.ods", () => odsOf(times(40, () => odsRow(odsCell("Fig"), 20_000))), GROWS],
  ["repeated cells.ods", () => odsOf([odsRow(odsCell("Fig ".repeat(500), 200), 1000)]), GROWS],
  ["many sheets.ods", () => odsOf(times(1001, () => odsRow(odsCell("Fig")))), /more than 1,000 sheets/],
  ["packed.xlsx", () => workbookOf({ rows: "<row><c><v>1</v></c></row>".repeat(900_000) }), GROWS],
  ["thin tables.md", () => THIN_TABLE.repeat(100), /too long to read as Markdown/],
])("%s is refused for the work that the whole file would take", { timeout: 30_000 }, async (name, make, message) => {
  await expect(fromFile(name, make())).rejects.toThrow(message);
});

test("pasted YAML that is over a limit is not read line by line instead", async () => {
  await expect(fromPaste(`tags: [a]\n${aliases("[]")}`)).rejects.toThrow(GROWS);
});

test("aliases and merges of a usual size are read, each with the anchor that stands before it", async () => {
  const yaml = [
    "- &fruit { name: Fig, color: &tint red }",
    "- { name: Kale, color: &tint green }",
    "- { <<: *fruit, name: Plum }",
    "- { name: Leek, color: *tint }",
  ];
  const { items } = await fromFile("a.yml", yaml.join("\n"));
  expect(items.map(({ label, color }) => `${label} ${color}`)).toEqual([
    "Fig red",
    "Kale green",
    "Plum red",
    "Leek green",
  ]);
  await expect(fromFile("a.yml", "- Fig\n- *plum")).rejects.toMatchObject({
    details: ["Line 2: The alias *plum has no anchor."],
  });
});
