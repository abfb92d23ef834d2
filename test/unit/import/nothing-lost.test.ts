import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { odsCell, odsOf, odsRow } from "./open-document-of.ts";
import { fromFile, fromPaste } from "./run-import.ts";

const fromMarkdown = (text) => fromFile("list.md", text);
const textsOf = ({ lines }) => lines.flatMap(({ item }) => item?.label ?? []);

describe("Markdown", () => {
  test("front matter stands only at the start, and is named as left out", async () => {
    const between = await fromPaste("- Kale\n\n---\nFruit:\n- Apple\n\n---\n\n- Milk");
    expect([textsOf(between), between.leftOut]).toEqual([["Kale", "Fruit", "Apple", "Milk"], []]);
    expect(await fromMarkdown("---\ntags:\n- draft\n---\n- Kale\n- Milk")).toMatchObject({
      labels: ["Kale", "Milk"],
      leftOut: [expect.stringMatching(/^Front matter.*: 2 lines, from line 2\.$/)],
    });
  });

  test("an item after a deep list is read, or the file is refused", async () => {
    const nested = (depth) => Array.from({ length: depth }, (_, at) => `${"  ".repeat(at)}- Level ${at}\n`).join("");
    for (const depth of [49, 50]) expect((await fromMarkdown(`${nested(depth)}- Last`)).labels).toContain("Last");
    for (const deep of [nested(51), nested(200), `${">".repeat(200)} Deep\n\n`]) {
      await expect(fromMarkdown(`${deep}- Last`)).rejects.toThrow(/nests over 50 levels deep at line \d+/);
    }
  });

  test("tables past the fiftieth are named", async () => {
    const tables = Array.from({ length: 52 }, (_, at) => `| Name ${at} |\n|--|\n| Fig |\n`);
    expect((await fromMarkdown(tables.join("\n"))).leftOut).toEqual([expect.stringMatching(/first 50: 2 lines/)]);
  });

  test("whatever stands between the items, each comes in or something is named as left out", async () => {
    const between = ["", "---", "===", "```", "~~~", "<!--", "-->", "<script>", "<div>", "Fruit:", "> ", "[a]:", "#"];
    const parts = fc.array(fc.option(fc.constantFrom(...between), { freq: 3 }), { maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(parts, async (given) => {
        const lines = [null, ...given].map((part, at) => part ?? `- Item ${at}`);
        const result = await fromMarkdown(lines.join("\n"));
        const items = lines.filter((line) => line.startsWith("- Item")).map((line) => line.slice(2));
        if (result.leftOut.length === 0) expect(textsOf(result)).toEqual(expect.arrayContaining(items));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test.each([
    "- **Tea** - Black | $2.00\n- **Milk** | $3.00",
    "- **Tea** - Black | $2.00\n- Milk | $3.00",
    "- **Tea**: $2.00\n- **Milk** $3.00",
    "- **Tea** · $2.00\n- **Milk**, $3.00",
    "- [Tea](/tea) – Black\n- [Milk](/milk) from the farm",
  ])("names lose their explanations all alike: %j", async (text) => {
    expect((await fromPaste(text)).labels).toEqual(["Tea", "Milk"]);
  });

  test("a bold word is no name of its own in a list without explanations", async () => {
    expect((await fromPaste("- **Red** wine\n- **J**azz\n- 18 - 24")).labels).toEqual(["Red wine", "Jazz", "18 - 24"]);
  });
});

describe("XML", () => {
  test.each([
    "<item><id>fr</id>French</item><item><id>de</id>German</item>",
    "<item>French<id>fr</id></item><item>\n <id>de</id>\n German\n</item>",
    '<item id="fr"><b>F</b>rench</item><item id="de">Ger<i>m</i>an</item>',
  ])("an element's text counts wherever it stands: %j", async (items) => {
    expect((await fromFile("a.xml", `<list>${items}</list>`)).items).toEqual([
      { id: "fr", label: "French" },
      { id: "de", label: "German" },
    ]);
  });

  test("OPML gives the words alone, and names its comments", async () => {
    const outlines = [
      '<outline text="&lt;b&gt;Caf&lt;/b&gt;&amp;eacute;"/>',
      '<outline text="To do" isComment="true"><outline text="Ask Bo"/></outline>',
      '<outline text="&lt;a href=&quot;/r&quot;&gt;R&amp;amp;B&lt;/a&gt;&lt;br/&gt;live" isComment="false"/>',
      '<outline text="&lt;div&gt; &amp; 1 &lt; 2"/>',
    ];
    expect(await fromFile("a.opml", `<opml><body>${outlines.join("")}</body></opml>`)).toMatchObject({
      tree: "Café R&B live <div> & 1 < 2",
      leftOut: ["1 comment, with anything below: “To do”."],
    });
  });

  test.each([
    "<list>\n<item>&#x110000;</item></list>",
    '<list>\n<item name="&#99999999999;"/></list>',
    '<office:document xmlns:office="o">\n<text:p>&#1114112;</text:p></office:document>',
  ])("a reference to no character is refused with its line: %j", async (xml) => {
    await expect(fromFile("a.xml", xml)).rejects.toMatchObject({
      details: [expect.stringMatching(/^Line 2: “&#\w+;” stands for no character/)],
    });
  });
});

test("an ODS cell gives its own words, without drawings or phonetic guides", async () => {
  const ruby =
    "<text:ruby><text:ruby-base>東京</text:ruby-base><text:ruby-text>とうきょう</text:ruby-text></text:ruby>";
  const drawn = (shape, text) =>
    `<table:table-cell><draw:${shape}><text:p>New!</text:p></draw:${shape}><text:p>${text}</text:p></table:table-cell>`;
  const cells = [odsCell("Name"), odsCell(ruby), drawn("rect", "Oslo"), drawn("ellipse", "Lima"), drawn("g", "Bern")];
  const file = odsOf([cells.map((cell) => odsRow(cell)).join("")]);
  expect((await fromFile("a.ods", file)).labels).toEqual(["東京", "Oslo", "Lima", "Bern"]);
});
