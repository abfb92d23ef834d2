import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { project } from "./command.ts";

const diff = (before, after) => project({ "old.json": before, "new.json": after }).run("diff", "old.json", "new.json");

function repository(files) {
  const made = project(files);
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd: made.path("") });
  git("init", "--quiet");
  git("add", "--all");
  git("commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message", "First");
  return made;
}

test("a new label fails only if it changes what is submitted", () => {
  const before = { items: ["Rock", "Hip hop"] };
  expect(diff(before, { items: ["Rock", "Rap"] })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      '`Rap` is submitted in its place. If it is the same item, give it `"id": "Hip hop"`',
    ),
  });
  expect(diff(before, { items: ["Rock", { id: "Hip hop", label: "Rap" }] })).toMatchObject({
    status: 0,
    stdout: "## `new.json`\n\n### Visitors\n\n- `Hip hop` now reads `Rap`.\n",
  });
});

test("another way to write the same picker is no change", () => {
  const after = { version: 1, items: [{ id: "A", label: "A", size: 1 }], layout: { gap: 4 }, selection: { max: null } };
  expect(diff({ items: ["A"] }, after)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Nothing changes/) });
});

test("each change is under its heading", () => {
  const { status, stdout } = diff(
    { items: ["A", "B", "C"], action: { url: "/a" }, selection: { max: 2 } },
    { items: [{ label: "B", children: ["A"] }, { label: "C", href: "/c" }, "D"], action: { url: "/b" }, results: {} },
  );
  expect(status).toBe(0);
  expect(stdout.replaceAll("`", "").split("\n").filter(Boolean).slice(1)).toEqual([
    "### Stored answers",
    "- C can no longer be chosen.",
    "- The id D is new.",
    '- action.url was "/a", and is now "/b".',
    "### Visitors",
    "- A is now under B.",
    '- C: href is now "/c".',
    "- D is added.",
    "- The items are in another order.",
    "- selection.max was 2, and is now unset.",
    "- Results are now on.",
  ]);
});

test("labels stay text in the Markdown", () => {
  const labels = ["<img src=x>", "`a` [b](c)", "``", "a\n# b"];
  const html = new MarkdownIt({ html: true }).render(diff({ items: [] }, { items: labels }).stdout);
  expect(new Set(html.match(/<\w+/g))).toEqual(new Set(["<h2", "<h3", "<ul", "<li", "<code"]));
  expect(html).toContain("<code>`a` [b](c)</code> is added");
});

test("a commit gives its own bases and pictures, and a folder its new and deleted pickers", () => {
  const { run, write, read, path } = repository({
    ".gitignore": "vendor",
    "vendor/top.json": { layout: { gap: 9 } },
    "p/brand.json": { extends: "../vendor/top.json", theme: { accent: "red" } },
    "p/a.json": { extends: "brand.json", items: [{ label: "A", image: "a.svg" }] },
    "p/a.svg": "<svg>old</svg>",
    "p/gone.json": { items: ["X", "Y"] },
    "p/tsconfig.json": { extends: "@tsconfig/strictest" },
    "p/rows.json": [{ label: "No picker" }],
  });
  expect(run("diff", "HEAD", "p")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Nothing changes/) });
  write("p/brand.json", { extends: "../vendor/top.json", theme: { accent: "blue" } });
  write("p/a.svg", "<svg>new</svg>");
  write("p/new.json", read("p/gone.json"));
  rmSync(path("p/gone.json"));
  const { status, stdout } = run("diff", "HEAD", "p");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /2 ids are gone.*a\.json.*"red".*"blue".*a.svg` has changed.*gone\.json.*gone.*new\.json.*new/s,
  );
  expect(run("diff", "HEAD", "p/gone.json").status).toBe(1);
  expect(run("diff", "HEAD:p/gone.json", "p/new.json").status).toBe(0);

  expect(run("preview", "p/a.json", "p/new.json", "--against", "HEAD", "--out", "x.html").status).toBe(0);
  for (const part of [btoa("<svg>old</svg>"), btoa("<svg>new</svg>"), "In HEAD", "The picker is new."]) {
    expect(read("x.html")).toContain(part);
  }
});

test.each([
  [["diff", "a.json"], "Use it as"],
  [["diff", "mian", "a.json"], "mian is no file, no folder and no commit"],
  [["diff", "HEAD", "b.json"], "b.json cannot be read"],
  [["diff", "HEAD:b.json", "a.json"], "HEAD:b.json is no file"],
  [["diff", "a.json", "."], "two files, or two folders"],
  [["diff", "a.json", "bad.json"], "bad.json:1:"],
  [["preview", "a.json", "--out", "x.html", "--against", "mian"], "no commit"],
])("%j compares nothing, and so does not pass", (args, message) => {
  const { run } = repository({ "a.json": { items: ["A"] }, "bad.json": '{"items": [}' });
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
