import { expect, test } from "vitest";
import { project } from "./command.ts";

const BRAND = {
  $schema: "./config.schema.json",
  theme: { palette: ["navy"], fontFile: "a.woff2", panel: { colors: ["white", "ivory"] } },
  selection: { max: 3, counter: true },
};
const FILES = { "brand/brand.json": BRAND, "brand/a.woff2": "wOF2", "brand/logo.svg": "<svg/>" };
const picker = (rest = {}) => ({ extends: "../brand/brand.json", items: ["A", "B"], ...rest });
const faults = ({ stdout }) => stdout.split("\n").filter((line) => /:\d+:\d+: /.test(line));

test("validate names the file that holds a fault, and tells a base's once", () => {
  const { run } = project({
    "brand/brand.json": '{\n"physics": {"gravty": 2},\n"selection": {"min": 3},\n"theme": {"fontFile": "gone.woff2"}}',
    "p/a.json": picker(),
    "p/b.json": picker({ items: [{ label: "A", size: 9 }] }),
  });
  const result = run("validate", "**/*.json");
  expect(result.status).toBe(1);
  expect(faults(result)).toEqual([
    expect.stringMatching(/^brand.brand.json:2:13: physics.gravty is not an option/),
    expect.stringMatching(/^brand.brand.json:4:\d+: theme.fontFile is "gone.woff2", which is not a file/),
    expect.stringMatching(/^p.a.json:1:1: selection.min is 3, above the number of items/),
    expect.stringMatching(/^p.b.json:1:\d+: items\[0\].size is 9/),
  ]);
  expect(faults(run("validate", "p/a.json")).sort()).toEqual(faults(result).slice(0, 3));
});

test("a base is valid by itself, even one that leaves an address to its pickers, but is no picker", () => {
  const { run } = project({ ...FILES, "form.json": { action: { method: "post" }, source: { path: "data" } } });
  expect(run("validate", "brand/brand.json")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("as a base"),
  });
  expect(run("embed", "brand/brand.json")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("no items"),
  });
  expect(run("validate", "form.json").status).toBe(0);
  expect(run("format", "form.json").status).toBe(0);
});

test.each([
  ["leads back", { extends: "a.json" }, /^b.json:1:12: .*circle: a.json > b.json > a.json/],
  ["is not JSON", '{"theme": }', /^b.json:1:11: /],
  ["is a list", "[]", /^b.json:1:1: The config is a list/],
  ["has a base that is missing", { extends: "c.json" }, /^b.json:1:12: .*c.json cannot be read/],
  ["has a base on the web", { extends: "https://example.com/c.json" }, /^b.json:1:12: .*only a page can fetch/],
  ["has a number for a base", { extends: 5 }, /^b.json:1:12: extends is 5/],
  ["has items that are no list", { items: 5 }, /^b.json:1:10: items is 5/],
])("a base that %s stops every command", (_, base, message) => {
  const { run, list } = project({ "a.json": { extends: "b.json" }, "b.json": base });
  expect(run("validate", "a.json")).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  for (const command of [["embed"], ["edit"], ["bundle", "--out", "x.js"]]) {
    expect(run(...command, "a.json")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  }
  expect(list()).toEqual(["a.json", "b.json"]);
});

test("five bases are followed and not six, as on a page", () => {
  const chain = [0, 1, 2, 3, 4, 5].map((n) => [`${n}.json`, { extends: `${n + 1}.json` }]);
  const { run } = project({ ...Object.fromEntries(chain), "6.json": { items: ["Top"] } });
  expect(run("validate", "1.json").status).toBe(0);
  expect(run("validate", "0.json").stdout).toContain("limit of 5");
});

test("embed, bundle and preview merge the base, whose files lie beside it", () => {
  const { run, read } = project({
    ...FILES,
    "brand/list.json": { extends: "brand.json", items: [{ label: "Logo", image: "./logo.svg", icon: "⭐" }] },
    "p/a.json": { extends: "../brand/list.json", selection: { max: null } },
  });
  const { stdout } = run("embed", "p/a.json");
  expect(JSON.parse(/config='(.*?)'/s.exec(stdout)[1])).toEqual({
    items: [{ label: "Logo", image: "../brand/logo.svg", icon: "⭐" }],
    theme: { ...BRAND.theme, fontFile: "../brand/a.woff2" },
    selection: { counter: true },
  });
  expect(run("bundle", "brand/brand.json", "p/a.json", "--out", "x.js").stdout).toMatch(/header.*font.*pictures/);
  expect(run("preview", "brand/brand.json", "p/a.json", "--out", "x.html").status).toBe(0);
  expect(read("x.html")).toContain(btoa("<svg/>"));
});

test("format keeps a null and a part of a gradient, and adds no items", () => {
  const own = { extends: "../brand/brand.json", theme: { panel: { angle: 90 }, palette: null } };
  const remote = { extends: "https://example.com/a.json", theme: { palette: null } };
  const { run, read } = project({ ...FILES, "p/a.json": own, "p/b.json": remote });
  expect(run("format", "**/*.json").status).toBe(0);
  const written = ["p/a.json", "p/b.json", "brand/brand.json"].map((name) => JSON.parse(read(name)));
  expect(written).toEqual([own, remote, BRAND]);
  expect(run("format", "--check", "**/*.json").status).toBe(0);
});

test("import updates the merged picker, and writes only the difference", () => {
  const { run, read } = project({
    "base.json": { items: [{ label: "Rock", color: "red" }, "Jazz"], selection: { min: 2 }, layout: { gap: 9 } },
    "a.json": '{"extends": "base.json" // Ours\n}',
    "same.txt": "Rock\nJazz",
    "one.txt": "Rock",
  });
  expect(run("import", "same.txt", "a.json").status).toBe(0);
  expect(read("a.json")).toBe('{\n  "extends": "base.json" // Ours\n}\n');
  expect(run("import", "one.txt", "a.json").stdout).toContain("a list of its own");
  expect(JSON.parse(read("a.json").replace("// Ours", ""))).toEqual({
    extends: "base.json",
    items: [{ label: "Rock", color: "red" }],
    selection: { min: 1 },
  });
});

test("--advice fails on an unreadable label, once for the list, and judges dark colours too", () => {
  const { run } = project({
    "brand/brand.json": { theme: { palette: ["oklch(97% 0 0)"], textColor: "white" } },
    "p/a.json": picker(),
    "p/dark.json": picker({ theme: { textColor: "black", dark: { textColor: "#eee" } } }),
    "p/page.json": picker({ theme: { textColor: "var(--ink)" } }),
    "p/route.json": picker({ theme: null, action: { url: "http://localhost:3000/", method: "post" } }),
  });
  expect(run("validate", "p/*.json").status).toBe(0);
  const result = run("validate", "--advice", "p/*.json");
  expect(result.status).toBe(1);
  expect(faults(result).slice(0, 2)).toEqual([
    expect.stringMatching(/^p.a.json:1:43: “A” and 1 more: Low contrast: 1 to 1\./),
    expect.stringMatching(/^p.dark.json:.*Low contrast: 1 to 1, on a dark page/),
  ]);
  expect(result.stdout).not.toContain("page.json");
  expect(result.stdout).toMatch(/route.json.*only your computer/);
});
