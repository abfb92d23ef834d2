import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { tidyText } from "../../../lists/cells/sheet.ts";
import { Refusal } from "../../../lists/refusal.ts";
import { checkConfig } from "../../../schema/check.ts";
import { fixture, fromCsv, fromFile, fromPaste, sourceOf } from "./run-import.ts";

const CLEAN = fixture("countries.csv").toString();
const GRID = Papa.parse(CLEAN.trim()).data;
const COUNTRIES = [
  { label: "Norway", color: "#0e56ff", size: 0.5, image: "img/norway.svg" },
  { label: "Côte d’Ivoire", color: "orange", size: 1.19, selected: true },
  { label: "Korea, South", color: "tomato", size: 1.53, image: "img/korea.svg" },
  { label: "Österreich", color: "#c01050", size: 0.64 },
  { label: "Perú", color: "seagreen", size: 1.23, image: "img/peru.svg" },
];

const written = (delimiter, change = (cell) => cell) =>
  Papa.unparse(
    GRID.map((row) => row.map(change)),
    { delimiter },
  );
const grouped = (locale) => (cell) => (/^\d+$/.test(cell) ? Number(cell).toLocaleString(locale) : cell);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a table reads like the clean one, with no question", () => {
  test.each([
    ["clean", CLEAN],
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["Excel's Unicode text", utf16(`\ufeff${written("\t")}`)],
    ["UTF-16 big-endian with no mark", utf16(CLEAN).swap16()],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["mixed line ends", CLEAN.replace("\n", "\r\n")],
    ["semicolons and points between thousands", written(";", grouped("de"))],
    ["narrow spaces between thousands", written(";", grouped("fr"))],
    ["lakhs and crores", written(",", grouped("en-IN"))],
    ["a sep= line", `sep=|\n${written("|")}`],
    ["a header in capitals", CLEAN.replace(/.*/, (line) => line.toUpperCase())],
    ["spaces around quoted cells", GRID.map((row) => row.map((cell) => `"${cell}"`).join(" , ")).join("\n")],
    ["empty rows", `\n,,,,\n${CLEAN.replaceAll("\n", "\n\n")},,,,\n`],
    ["an empty first column", CLEAN.replace(/^(?=.)/gm, ",")],
    ["decomposed accents", CLEAN.normalize("NFD")],
    ["a NUL and a terminal's colours", CLEAN.replace("Norway", "\x1b[32mNorway\x1b[0m\0")],
    ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ])("%s", async (_, content) => {
    expect(await fromCsv(content)).toMatchObject({ items: COUNTRIES, asked: [], notes: [], remarks: [] });
  });

  test("cells pasted from a spreadsheet, and a Markdown table", async () => {
    expect((await fromPaste(written("\t"))).items).toEqual(COUNTRIES);
    const lines = [GRID[0], GRID[0].map(() => "---"), ...GRID.slice(1)].map((row) => `| ${row.join(" | ")} |`);
    expect((await fromPaste(lines.join("\n"))).items).toEqual(COUNTRIES);
  });

  test("a JSON list of records", async () => {
    const records = Papa.parse(CLEAN.trim(), { header: true, dynamicTyping: true }).data;
    expect((await fromFile("countries.json", JSON.stringify(records))).items).toEqual(COUNTRIES);
  });
});

test("titles, totals, footnotes and repeated headers are left out, each with a word", async () => {
  const result = await fromCsv(`Where to go\nExported:,2024\n\n${CLEAN}${GRID[0]}\nTotal,,131380000,,\n\nSource: me\n`);
  expect(result.items).toEqual(COUNTRIES);
  expect(result.leftOut).toEqual([
    "Above the header: “Where to go” and “Exported:, 2024”.",
    expect.stringMatching(/^Row 10, .*: Repeats the header.$/),
    "Row 11, “Total, 131380000”: Looks like a total.",
    "Row 13, “Source: me”: Looks like a footnote.",
  ]);
  expect(result.remarks).toEqual([
    "10: Repeats the header. It is left out.",
    "11: Looks like a total. It is left out.",
    "13: Looks like a footnote. It is left out.",
  ]);
  expect((await fromCsv("Sales,Brand\n3,Shell\n2,Esso\n5,Total")).labels).toEqual(["Shell", "Esso"]);
  expect((await fromCsv("Brand,Sales\nShell,3\nTotal,2", { ticks: [[3, true]] })).labels).toContain("Total");
});

describe("code pages", () => {
  test.each([
    ["windows-1251.csv", ["Москва", "Санкт-Петербург", "Казань"]],
    ["windows-1250.csv", ["Łódź", "Kraków", "Gdańsk", "Białystok"]],
    ["shift-jis.csv", ["東京", "大阪", "さっぽろ"]],
    ["mac-roman.csv", ["Zürich", "São Paulo", "Málaga"]],
  ])("%s is guessed, and asked about", async (name, labels) => {
    expect(await fromCsv(fixture(name))).toMatchObject({ labels, asked: ["Encoding"] });
  });

  test("Windows-1252 keeps its curly quotes, and the answer overrules the guess", async () => {
    const bytes = Buffer.from(CLEAN.replace("’", "\x92"), "latin1");
    expect(await fromCsv(bytes)).toMatchObject({ items: COUNTRIES, asked: ["Encoding"] });
    const answered = await fromCsv(bytes, { codePage: "windows-1251" });
    expect([answered.labels[4], answered.asked]).toEqual(["Perъ", []]);
  });

  test("a config in a code page says how it was read", async () => {
    const label = fixture("windows-1251.csv").subarray(7, 13);
    const source = await sourceOf(
      "picker.json",
      Buffer.concat([Buffer.from('{"items":["'), label, Buffer.from('"]}')]),
    );
    expect(source.config.items).toEqual(["Москва"]);
    expect(source.warnings[0]).toMatch(/read as Cyrillic.*save the file as UTF-8/);
  });
});

describe("workbooks", () => {
  test("the sheet with the table is read, and the choice is asked about", async () => {
    const result = await fromFile("workbook.xlsx", fixture("workbook.xlsx"));
    expect(result).toMatchObject({ items: COUNTRIES, asked: ["Sheet"] });
    expect(result.remarks).toEqual(["9: Looks like a total. It is left out."]);
  });

  test("dates are days as the sheet shows them, and a real 1.234 is not in doubt", async () => {
    const result = await fromFile("misnamed.csv", fixture("workbook.xlsx"), { sheet: 2 });
    expect(result).toMatchObject({ labels: ["01/02/2024", "02/02/2024", "03/02/2024"], asked: [] });
  });
});

test("any cells come back from any delimiter and quoting", async () => {
  const label = fc.string({ unit: fc.constantFrom(...'ab ,;|"\n\té<&1'), maxLength: 12 }).filter(tidyText);
  const labels = fc.uniqueArray(label, { minLength: 1, selector: tidyText });
  await fc.assert(
    fc.asyncProperty(labels, fc.constantFrom(",", ";", "\t", "|"), fc.boolean(), async (given, delimiter, quotes) => {
      const csv = Papa.unparse([["label", "color"], ...given.map((text) => [text, "red"])], { delimiter, quotes });
      expect((await fromCsv(csv)).items).toEqual(given.map((text) => ({ label: tidyText(text), color: "red" })));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any table gives a valid config or a refusal, and every row comes in or is remarked on", async () => {
  const words = ["label", "id", "parent", "size", "color", "image", "icon", "value", "a", "b", "a-2", "1.234", "-5"];
  const cell = fc.oneof(
    fc.constantFrom(...words, "", "red blue", "C:\\a.png", "x:y", '"'),
    fc.string({ maxLength: 4 }),
  );
  const table = fc.array(fc.array(cell, { maxLength: 5 })).map((rows) => rows.map((row) => row.join()).join("\n"));
  await fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: table, weight: 4 }, fc.uint8Array()), async (content) => {
      const result = await fromCsv(content).catch((error) => expect(error).toBeInstanceOf(Refusal) && null);
      if (!result?.lines) return;
      expect(checkConfig({ items: result.items }).problems).toEqual([]);
      const unexplained = result.lines.filter(({ item, remarks }) => !item && remarks.length === 0);
      if (result.roles.includes("label")) expect(unexplained).toEqual([]);
    }),
    { seed: 2, numRuns: 1000 },
  );
});
