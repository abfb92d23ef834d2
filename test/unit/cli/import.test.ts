import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatConfig } from "../../../schema/format.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { fixture, treeOf } from "../import/run-import.ts";
import { project } from "./command.ts";

const itemsIn = (text) => JSON.parse(text).items;

test("the manual's example prints what the manual says, and writes a clean config", () => {
  const manual = readFileSync(fromRoot("docs/command.md"), "utf8");
  const [, csv, line, printed] = /```csv\n(.*?)```\s+```console\n\$ bubble-picker (.*?)\n(.*?)```/s.exec(manual);
  const { run } = project({ "hobbies.csv": csv });
  expect(run(...line.split(" "))).toEqual({ status: 0, stdout: printed, stderr: "" });
  expect([run("validate", "picker.json").status, run("format", "--check", "picker.json").status]).toEqual([0, 0]);
});

test("with no config named, the config alone goes to standard output", () => {
  const { status, stdout, stderr } = project({ "a.md": "## Soups\n- Laksa\n- **Pho**" }).run("import", "a.md");
  expect([status, stdout]).toEqual([
    0,
    formatConfig({
      version: 1,
      items: [{ label: "Soups", children: ["Laksa", "Pho"] }],
      selection: { parents: "open" },
    }),
  ]);
  expect(stderr).toContain("3 items");
});

test.each([
  ["a.csv", "Year,Rain\n2021,800\n2022,640", "--label Year", "2021"],
  ["a.csv", "Oslo,Norway\nRome,Italy", "--header none", "Oslo"],
  ["a.csv", "label;value\nA;1.600\nB;400", "--decimal comma", "A"],
  ["a.csv", fixture("shift-jis.csv"), "--encoding shift_jis", "東京"],
  ["a.csv", "Boats,Tents\nKayaks,Domes\nCanoes,Tipis\nRafts,", "--shape columns", "Boats"],
  ["a.txt", "Paris, France\nParis, Texas", "--separator lines", "Paris, France"],
  ["a.txt", "A > B > C > D > E > F\nA > G", "--levels 5", "A"],
  ["a.xlsx", fixture("workbook.xlsx"), "--sheet Countries", "Norway"],
])("ambiguous list %# writes nothing, and the flag that it names settles it", (name, content, flag, first) => {
  const { run, list, read } = project({ [name]: content });
  const { status, stderr } = run("import", name, "picker.json");
  expect([status, list()]).toEqual([1, [name]]);
  expect(stderr).toContain(flag);
  expect(run("import", name, "picker.json", ...flag.split(" ")).status).toBe(0);
  expect(itemsIn(read("picker.json")).map((item) => item.label ?? item)[0]).toBe(first);
});

test("--yes takes the likeliest answer and says so, but makes no labels of numbers", () => {
  const { run } = project({ "a.xlsx": fixture("workbook.xlsx"), "b.csv": "Year,Rain\n2021,800\n2022,640" });
  expect(run("import", "a.xlsx", "--yes")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Taken: Countries."),
  });
  expect(run("import", "b.csv", "--yes")).toMatchObject({ status: 1, stdout: "" });
});

test("flags correct the guesses, by heading or by letter", () => {
  const { run } = project({ "a.csv": "Hobby,Place,Members,Note\nDarts,Pub,12,old\nChess,Hall,30,new\nGo,Hall,3,new" });
  const { stdout } = run("import", "a.csv", "--skip", "members", "--group", "B", "--data", "Note", "--exclude", "4");
  expect(itemsIn(stdout)).toEqual([
    { label: "Pub", children: [{ label: "Darts", data: { Note: "old" } }] },
    { label: "Hall", children: [{ label: "Chess", data: { Note: "new" } }] },
  ]);
});

test("a config that is there is updated: its look and comments stay, and the changes are listed", () => {
  const before =
    '{\n"label": "Fruit",\n"items": [\n// The best\n{"id": "1", "label": "Fig", "color": "purple"},\n"Plum"]}';
  const { run, read } = project({ "picker.json": before, "a.csv": "id,name\n2,Lime\n1,Black fig" });
  const changes = "1 added, 1 changed, 1 removed, 0 unchanged.";
  expect(run("import", "a.csv", "picker.json", "--dry-run").stdout).toContain(changes);
  expect(read("picker.json")).toBe(before);

  expect(run("import", "a.csv", "picker.json").stdout).toContain(changes);
  expect(read("picker.json")).toMatch(/"Fruit".*"Lime".*\/\/ The best\n[^/]*"Black fig",\s+"color": "purple"/s);
  expect(read("picker.json")).not.toContain("Plum");
  expect(run("import", "a.csv", "picker.json").stdout).toContain("picker.json is up to date.");
});

test.each([
  [["a.csv", "--label", "Nmae"], 2, 'no filled column "Nmae"; did you mean "Name"?'],
  [["a.csv", "--branch", "Boats"], 2, 'no branch "Boats"'],
  [["a.csv", "--sheet", "2"], 2, 'no sheet "2"'],
  [["a.csv", "--header", "9"], 2, "row 9 is empty"],
  [["a.csv", "--exclude", "9"], 2, "no row 9"],
  [["a.csv", "--mode", "merge"], 2, "--mode takes one of update, replace, add"],
  [["a.csv", "--label"], 2, "--label takes a value."],
  [["b.csv"], 2, "b.csv cannot be read: there is no such file"],
  [["a.pdf"], 1, "a.pdf is a PDF."],
  [["a.csv", "faulty.json"], 1, "faulty.json:1:"],
  [["a.csv", "a.csv"], 2, "is the list itself"],
])("%j ends with %d, and changes no file", (args, status, message) => {
  const files = { "a.csv": "Name\nFig", "a.pdf": "%PDF-1.7", "faulty.json": '{"items": [{"label": "A", "size": 9}]}' };
  const { run, read, list } = project(files);
  expect(run("import", ...args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(Object.fromEntries(list().map((name) => [name, read(name)]))).toEqual(files);
});

test("an update needs the flags of the last import no more, and a new tree's parents only open", () => {
  const { run, read, write, list } = project({
    "a.csv": "Hobby,Place,Note\nDarts,Pub,old\nChess,Hall,new\nTest,Hall,new",
  });
  run("import", "a.csv", "picker.json", "--group", "Place", "--translation", "German=Note", "--exclude", "4");
  write("a.csv", "Hobby,Note,Place\nDarts,old,Pub\nTest,new,Hall\nChess,neu,Hall\nPool,alt,Pub");
  expect(run("import", "a.csv", "picker.json").stdout).toContain("1 added, 1 changed, 0 removed, 3 unchanged.");
  expect(JSON.parse(read("picker.json"))).toEqual({
    version: 1,
    items: [
      { label: "Pub", children: ["Darts", "Pool"] },
      { label: "Hall", children: ["Chess"] },
    ],
    selection: { parents: "open" },
    translations: { de: { items: { Darts: "old", Chess: "neu", Pool: "alt" } } },
  });
  write("picker.json.import", "<<<<<<< HEAD");
  expect(run("import", "a.csv", "picker.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is damaged"),
  });
  run("import", "a.csv", "picker.json", "--reading", "afresh");
  expect(list()).toEqual(["a.csv", "picker.json"]);
});

test("an upload that an update removes is named and saved, and --pair keeps it for a renamed item", () => {
  const items = ["Jazz", { label: "Hip hop", image: `data:image/png;base64,${btoa("picture")}` }];
  const { run, read, list } = project({ "a.json": { items }, "b.json": { items }, "a.txt": "Jazz\nRap" });
  expect(run("import", "a.txt", "a.json", "--dry-run").stdout).toMatch(
    /uploaded picture of “Hip hop”.*--pair "Hip hop=Rap"/s,
  );
  expect(run("import", "a.txt", "b.json", "--pair", "Hip hop=Rap").stdout).toContain("Rap keeps the id “Hip hop”");
  expect([itemsIn(read("b.json"))[1], list()]).toEqual([
    { ...items[1], id: "Hip hop", label: "Rap" },
    ["a.json", "a.txt", "b.json"],
  ]);
  expect(run("import", "a.txt", "a.json", "--pair", "Hip hop=Pop")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no new row "Pop"'),
  });
  run("import", "a.txt", "a.json");
  expect(list("images").map((name) => read(`images/${name}`))).toEqual(["picture"]);
});

test("--mode count writes a sheet's counts into a clean config", () => {
  const { run, read } = project({
    "poll.json": { items: ["Jazz", "Folk"], action: { url: "/vote" } },
    "a.csv": 'Timestamp,Music\n2026-01-02 10:00,"Jazz, Folk"\n2026-01-02 10:01,Jazz',
  });
  expect(run("import", "a.csv").stderr).toContain("add --mode count");
  expect(run("import", "a.csv", "poll.json", "--mode", "count")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--button remove"),
  });
  expect(run("import", "a.csv", "poll.json", "--mode", "count", "--button", "remove").stdout).toContain(
    "Jazz: 2 (100%)",
  );
  expect(JSON.parse(read("poll.json"))).toEqual({
    items: ["Jazz", "Folk"],
    results: { url: 'data:application/json,{"counts":{"Jazz":2,"Folk":1},"voters":2}' },
  });
  expect(run("validate", "poll.json").status).toBe(0);
});

test.each([
  ["a.yml", "- name: Fig\n- name: Plum"],
  ["a.opml", '<opml><body><outline text="Fig"/><outline text="Plum"/></body></opml>'],
])("the built command loads the reader for %s", (name, content) => {
  expect(itemsIn(project({ [name]: content }).run("import", name).stdout)).toEqual(["Fig", "Plum"]);
});

// People have files like this. Never edit it to make the test pass: mend the reader.
test("the flags that an earlier release kept still hold", () => {
  const { run, read } = project({
    "a.csv": "Hobby,Note,Place\nDarts,alt,Pub\nTest,neu,Hall\nChess,neu,Hall",
    "picker.json": { items: ["Darts", "Chess"] },
    "picker.json.import": readFileSync(fromRoot("test/fixtures/v1/picker.json.import")),
  });
  run("import", "a.csv", "picker.json");
  const { items, translations } = JSON.parse(read("picker.json"));
  expect([treeOf(items), translations]).toEqual([
    "Pub(Darts) Hall(Chess)",
    { de: { items: { Darts: "alt", Chess: "neu" } } },
  ]);
});

test("an update keeps what a reworded item submits, and says so where the list itself changes an id", () => {
  const { run, read } = project({
    "a.json": {
      items: [{ label: "Rock", related: ["hip hop"] }, "hip hop"],
      translations: { de: { items: { "hip hop": "Sprechgesang" } } },
    },
    "a.txt": "Rock\nHip Hop",
    "ids.csv": "id,label\nrock,Rock\nhip hop,Hip Hop",
  });
  expect(run("import", "a.txt", "a.json").status).toBe(0);
  expect(JSON.parse(read("a.json"))).toEqual({
    items: [
      { label: "Rock", related: ["hip hop"] },
      { id: "hip hop", label: "Hip Hop" },
    ],
    translations: { de: { items: { "hip hop": "Sprechgesang" } } },
  });
  expect(run("import", "a.txt", "a.json").stdout).toContain("up to date");
  expect(run("import", "ids.csv", "a.json").stdout).toMatch(/under a new id.*\n {2}“Rock” is now “rock”/);
});
