import { csvFormatRows, dsvFormat } from "d3-dsv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkConfig } from "../../../schema/check.ts";
import { walkItems } from "../../../schema/items.ts";
import { csvAddress } from "../../../widget/features/source/address.ts";
import { itemsFrom } from "../../../widget/features/source/items.ts";
import { readRows } from "../../../widget/features/source/rows.ts";
import { SEEDED } from "../schema/arbitraries.ts";

const CHECKS = { isColor: (text) => /^(red|teal|#\w+)$/.test(text) };

function read(reply, source = {}, known = []) {
  const warnings = [];
  const bytes =
    reply instanceof Buffer ? reply : Buffer.from(typeof reply === "string" ? reply : JSON.stringify(reply));
  const items = itemsFrom(readRows(bytes, source), { items: known, source }, (text) => warnings.push(text), CHECKS);
  return { items, warnings };
}
const clean = (items) => ({ items, warnings: [] });
const PAIR = clean([
  { label: "Café, crème", id: "1", size: 1.5 },
  { label: "Tea", id: "007" },
]);

test.each([
  ["commas", 'label,id,size\n"Café, crème",1,1.5\nTea,007,'],
  ["semicolons and a decimal comma", "label;id;size\r\nCafé, crème;1;1,5\r\nTea;007;\r\n"],
  ["quoted headings and semicolons", '"label";"id";"size"\nCafé, crème;1;1,5\nTea;007;'],
  ["tabs, and headings in any case", "ID \tLABEL\tSize\n1\tCafé, crème\t1.5\n007\t Tea "],
  ["a title and empty rows", 'Our drinks,,\n,,\nlabel,id,size\n\n"Café, crème",1,1.5\n,,\nTea,007,\n\n'],
  ["a row of groups above the headings", 'Drink,,Look\nlabel,id,size\n"Café, crème",1,1.5\nTea,007,'],
  ["Excel's line for the delimiter", "sep=;\nlabel;id;size\nCafé, crème;1;1,5\nTea;007;"],
  ["Windows-1252", Buffer.from('label,id,size\n"Café, crème",1,1.5\nTea,007,', "latin1")],
  ["UTF-16", Buffer.from('\ufefflabel,id,size\n"Café, crème",1,1.5\nTea,007,', "utf16le")],
  ["an id before the first other column", 'id,name,size\n1,"Café, crème",1.5\n007,Tea,'],
  ["JSON records", [{ label: "Café, crème", id: 1, size: 1.5 }, null, { id: "007", label: "Tea", size: null }]],
  [
    "JSON rows",
    [
      ["label", "id", "size"],
      ["Café, crème", 1, 1.5],
      ["Tea", "007"],
    ],
  ],
])("it reads %s", (_, reply) => expect(read(reply)).toEqual(PAIR));

test("a path and dotted keys lead into JSON", () => {
  const reply = { data: { posts: [{ title: { rendered: "<b>A</b>" }, images: [{ url: "a.png" }] }] } };
  const source = { path: "data.posts", columns: { label: "title.rendered", image: "images.0.url" } };
  expect(read(reply, source)).toEqual(clean([{ label: "<b>A</b>", image: "a.png" }]));
});

test("the column of labels is read for nothing else, and a label is never taken for a heading", () => {
  expect(read("Size\nS\nLabel\nXL")).toEqual(clean([{ label: "S" }, { label: "Label" }, { label: "XL" }]));
  expect(read("Name,Kind\nEMI,Label")).toEqual(clean([{ label: "EMI" }]));
});

test("a title is passed over where the labels' heading is known, and is otherwise warned of", () => {
  const tea = clean([{ label: "Tea" }]);
  expect(read("Our drinks\nlabel\nTea")).toEqual(tea);
  for (const text of ["Our drinks\n\nDrink\nTea", "Drink,\nDrink,Price\nTea,2", "Price,Drink\n2,Tea"]) {
    expect(read(text, { columns: { label: "Drink" } }), text).toEqual(tea);
  }
  expect(read("Our drinks,\nDrink,Price\nTea,2").warnings).toEqual([expect.stringContaining("title")]);
});

test("a bad cell is left out, and a bad row, each with its number", () => {
  const lines = ["label,color,size,href,image,disabled", "A,blurple,9,javascript:x(),file:///a.png,maybe", ",red", "A"];
  const { items, warnings } = read([...lines, "x".repeat(201), "B,,,,,,stray", "C,red,,,,YES"].join("\n"));
  expect(items).toEqual([{ label: "A" }, { label: "C", color: "red", disabled: true }]);
  expect(warnings.map((text) => text.split(" ", 3).join(" "))).toEqual([
    ...["image", "color", "size", "href", "disabled"].map((key) => `row 2: ${key}`),
    ...["row 3: label", "row 4: repeats", "row 5: label", "row 6: has"],
  ]);
  expect(read('[{"id":12345678901234567890,"label":"A"},"B"]').items).toEqual([{ label: "B" }]);
});

test.each([
  ["", /no items/],
  ["label\n\n", /no items/],
  ["Service unavailable", /no items/],
  ["[]", /no items/],
  [" <!doctype html><p>Sign in", /HTML page/],
  ["PK\x03\x04\x14\0a,b\nc,d", /other file|no items/],
  ["/*O_o*/\nsetResponse({\nrows: []})", /other file/],
  ['{"error":"quota"}', /source\.path/],
  ['[{"label":"A"}', /JSON/],
  ['label\nA\n"B\nC', /row 3 has an open quote/],
  [`label\n${Array.from({ length: 2001 }, (_, index) => index).join("\n")}`, /2,000 items/],
  [`label${"\na".repeat(5e6)}`, /500,000 cells/],
  ["label,parent\na,\nb,a\nc,b\nd,c\ne,d\nf,e", /4 levels/],
])("no list comes of reply %#", (reply, why) => expect(() => read(reply)).toThrow(why));

test("a lost column of labels or ids refuses the list, and any other is a warning", () => {
  for (const key of ["label", "id"]) expect(() => read("a\nb", { columns: { [key]: "x" } })).toThrow('no column "x"');
  expect(read("a\nb", { columns: { image: "x" } }).warnings).toEqual([expect.stringContaining('no column "x"')]);
});

test("an item keeps what the config has for it, unless the source gives it", () => {
  const gradient = { colors: ["red", "teal"] };
  const known = [
    { id: "r", label: "Rock", image: "r.png", gradient, caption: "Sold out", disabled: true, keywords: ["k"] },
    { label: "Pop", gradient, children: ["Synth", "Gone"] },
  ];
  const before = structuredClone(known);
  expect(read("label,image,color,caption,disabled\nRock,,,,\nSynth,,,,\nPop,p.png,red,New,", {}, known)).toEqual(
    clean([
      { id: "r", label: "Rock", image: "r.png", gradient, keywords: ["k"] },
      { label: "Pop", image: "p.png", color: "red", caption: "New", children: [{ label: "Synth" }] },
    ]),
  );
  expect(known).toEqual(before);
});

test("parents are rows by id or label, or else categories", () => {
  expect(read("id,label,parent\n2,B,1\n1,A,\n3,C,A\n4,D,Z")).toEqual({
    items: [
      {
        id: "1",
        label: "A",
        children: [
          { id: "2", label: "B" },
          { id: "3", label: "C" },
        ],
      },
      { id: "4", label: "D" },
    ],
    warnings: ['"D" cannot go under "Z"'],
  });
  expect(read("label,parent\nFig,Fruit\nRye,\nPear,Fruit").items).toEqual([
    { label: "Fruit", children: [{ label: "Fig" }, { label: "Pear" }] },
    { label: "Rye" },
  ]);
});

test("a parent is found whatever its case or its form in Unicode", () => {
  expect(read("label,parent\nA,Café\nB,CAFE\u0301\nC,Cafe").items).toEqual([
    { label: "Café", children: [{ label: "A" }, { label: "B" }] },
    { label: "Cafe", children: [{ label: "C" }] },
  ]);
  expect(read("label,parent\nTea,\nGreen,tea")).toEqual(clean([{ label: "Tea", children: [{ label: "Green" }] }]));
});

test("any labels come back as they were written, whatever the delimiter", () => {
  const word = fc.stringMatching(/^[a-c,;|"'<é]([a-c ]?[a-c,;|"'<é]){0,5}$/);
  fc.assert(
    fc.property(fc.uniqueArray(word, { minLength: 1 }), fc.constantFrom(...",;\t|"), (labels, mark) => {
      const text = dsvFormat(mark).formatRows([["label", "caption"], ...labels.map((label) => [label, label])]);
      expect(read(text)).toEqual(clean(labels.map((label) => ({ label, caption: label }))));
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("whatever the parents, the list is a valid config, and every row is in it or named in a warning", () => {
  const row = fc.tuple(fc.constantFrom(..."abcd"), fc.constantFrom(..."abcd", ""), fc.constantFrom(..."abcdz", ""));
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (rows) => {
      const { items, warnings } = read(csvFormatRows([["label", "id", "parent"], ...rows]));
      const ids = new Set();
      walkItems(items, ({ id, label }) => ids.add(id ?? label));
      expect(checkConfig({ items }).problems).toEqual([]);
      for (const [index, [label, id]] of rows.entries()) {
        expect(ids.has(id || label) || warnings.some((text) => text.startsWith(`row ${index + 2}`))).toBe(true);
      }
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

const SHEETS = "https://docs.google.com/spreadsheets";
test.each([
  ["/d/e/2PACX-1v_T/pubhtml", "/d/e/2PACX-1v_T/pub?output=csv"],
  ["/d/e/2PACX-1v_T/pubhtml?gid=7&single=true", "/d/e/2PACX-1v_T/pub?output=csv&gid=7"],
  ["/d/e/2PACX-1v_T/pub?output=xlsx", "/d/e/2PACX-1v_T/pub?output=csv"],
  ["/d/1aB-c/pubhtml", "/d/1aB-c/pub?output=csv"],
  ["/d/1aB-c/edit?usp=sharing", "/d/1aB-c/export?format=csv"],
  ["/u/1/d/1aB-c/edit#gid=42", "/u/1/d/1aB-c/export?format=csv&gid=42"],
  ["/d/e/2PACX-1v_T/pub?gid=0&single=true&output=csv"],
  ["/d/e/2PACX-1v_T/pub?output=tsv"],
  ["/d/1aB-c/gviz/tq?tqx=out:csv&sheet=Teas"],
])("the sheet %s is fetched as CSV", (link, address = link) =>
  expect(csvAddress(SHEETS + link)).toBe(SHEETS + address),
);
