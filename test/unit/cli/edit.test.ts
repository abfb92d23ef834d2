import { rmSync, symlinkSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { formatConfig } from "../../../schema/format.ts";
import { project } from "./command.ts";

const UPLOAD = `data:image/png;base64,${btoa("pixels")}`;

async function session(files) {
  const folder = project(files);
  const address = await folder.edit("site/a.json");
  const token = address.hash.replace("#file=", "");
  // Not fetch, which will not send a Host of our choosing and tidies paths.
  const ask = (path, { headers, method, body } = {}) =>
    new Promise((resolve, reject) => {
      const options = { path, method, headers: { "x-bubble-token": token, ...headers } };
      const onResponse = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
      request(address.origin, options, onResponse).on("error", reject).end(body);
    });
  const opened = JSON.parse((await ask("/file")).body);
  return {
    ...folder,
    address,
    ask,
    opened,
    picture: (path, key = token) => ask(`/file/image?${new URLSearchParams({ token: key, path })}`),
    async save(config, revision = opened.revision, headers = {}) {
      const { status, body } = await ask("/file", {
        method: "PUT",
        headers,
        body: JSON.stringify({ config, revision }),
      });
      return { status, ...JSON.parse(body) };
    },
  };
}

test("the file opens, and saves again and again in canonical form", async () => {
  const { address, opened, save, read } = await session({
    "site/a.json": Buffer.from('\ufeff{"items":["Café"]}', "utf16le"),
  });
  expect(address.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/editor\/#file=\w{48}$/);
  expect(opened).toMatchObject({ name: "a.json", config: { items: ["Café"] } });
  const first = await save({ items: ["B"] });
  expect(await save({ items: ["C"], stray: 1 }, first.revision)).toMatchObject({ status: 200 });
  expect(read("site/a.json")).toBe(formatConfig({ items: ["C"], stray: 1 }));
});

test("uploads become files beside the config; a picture that was inline stays inline", async () => {
  const inline = { label: "Old", image: "data:image/gif;base64,AAAA" };
  const { save, read, list, picture } = await session({ "site/a.json": { items: [inline] } });
  const child = { label: "Child", image: UPLOAD, icon: "data:image/svg+xml,%3Csvg/%3E" };
  const edited = { items: [inline, { label: "../Crème brûlée", image: UPLOAD, children: [child] }] };
  const { config, revision } = await save(edited);
  const [old, { image, children }] = config.items;
  expect(image).toMatch(/^images\/creme-brulee-\w+\.png$/);
  expect([old, children[0].image]).toEqual([inline, image]);
  expect([read(`site/${image}`), read(`site/${children[0].icon}`)]).toEqual(["pixels", "<svg/>"]);
  expect(read("site/a.json")).toBe(formatConfig(config));
  expect(await picture(image)).toMatchObject({ status: 200, body: "pixels" });
  // As after an undo, which brings the data: addresses back.
  expect(await save(edited, revision)).toMatchObject({ status: 200, config });
  expect(list("site/images")).toHaveLength(2);
});

test("a font is saved and served as a picture is", async () => {
  const { save, read, picture } = await session({ "site/a.json": { items: [] }, "site/other.woff2": "wOF2" });
  const theme = {
    fontFamily: "Brand Sans, serif",
    fontFile: `data:application/octet-stream;base64,${btoa("wOF2 glyphs")}`,
  };
  const { fontFile } = (await save({ items: [], theme })).config.theme;
  expect(fontFile).toMatch(/^fonts\/brand-sans-\w+\.woff2$/);
  expect(read(`site/${fontFile}`)).toBe("wOF2 glyphs");
  expect(await picture(fontFile)).toMatchObject({ status: 200, body: "wOF2 glyphs" });
  expect((await picture("other.woff2")).status).toBe(404);
});

test("comments follow items that move or are renamed, and outlive those that go", async () => {
  const { save, read } = await session({
    "site/a.json": `{"items": [
      "A", // first
      "B", // second
      {"label": "C", /* big */ "size": 2},
      "D" // fourth
    ], "physics": {"gravity": 2 /* heavy */}}`,
  });
  await save({ items: ["C", "Bee", "A"] });
  expect(read("site/a.json")).toBe(`{
  "items": [
    "C",
    "Bee", // second
    "A" // first
    /* big */
    // fourth
  ]
  /* heavy */
}
`);
});

test("a file that changed or went away on disk is not overwritten", async () => {
  const { save, write, read, list, path } = await session({ "site/a.json": { items: ["A"] } });
  const mine = { items: [{ label: "Mine", image: UPLOAD }] };
  write("site/a.json", '{"items":["B"]}');
  expect(await save(mine)).toEqual({ status: 409, message: expect.stringContaining("changed on disk") });
  expect([read("site/a.json"), list("site")]).toEqual(['{"items":["B"]}', ["a.json"]]);
  rmSync(path("site/a.json"));
  expect(await save(mine)).toEqual({ status: 409, message: expect.stringContaining("moved or deleted") });
  expect(list("site")).toEqual([]);
});

test("of two saves from one revision, one wins", async () => {
  const { save, read, list } = await session({ "site/a.json": { items: [] } });
  const replies = await Promise.all(["A", "B"].map((label) => save({ items: [{ label, image: UPLOAD }] })));
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(read("site/a.json")).toBe(formatConfig(replies.find(({ config }) => config).config));
  expect(list("site/images")).toHaveLength(1);
});

test("what cannot be saved is refused with the reason, and nothing is written", async () => {
  const { save, ask, read } = await session({ "site/a.json": '{"items":[]}', "site/images": "a file" });
  for (const [options, reason] of [
    [{ size: 9 }, "items[0].size is 9"],
    [{ image: "blob:x" }, "ends with its tab"],
    [{ image: "data:image/png;base64,@" }, "damaged picture"],
    [{ image: UPLOAD }, "An upload cannot be written"],
  ]) {
    expect(await save({ items: [{ label: "A", ...options }] })).toEqual({
      status: 422,
      message: expect.stringContaining(reason),
    });
  }
  expect((await ask("/file", { method: "PUT", body: "{" })).status).toBe(422);
  expect(read("site/a.json")).toBe('{"items":[]}');
});

test("only its own page, with the token, is answered", async () => {
  const { address, ask, save, opened, picture, read } = await session({ "site/a.json": '{"items":[]}' });
  for (const headers of [
    { "x-bubble-token": "" },
    { "x-bubble-token": "0".repeat(48) },
    { host: `example.com:${address.port}` },
    { origin: "https://example.com" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "same-site" },
  ]) {
    expect((await ask("/file", { headers })).status).toBe(403);
    expect((await save({ items: ["X"] }, opened.revision, headers)).status).toBe(403);
  }
  expect((await picture("a.png", "wrong")).status).toBe(403);
  expect((await ask("/editor/", { headers: { host: "example.com" } })).status).toBe(403);
  expect((await ask("/file", { headers: { origin: address.origin } })).status).toBe(200);
  expect(read("site/a.json")).toBe('{"items":[]}');
});

test("only pictures that the config names are served", async () => {
  const named = ["img/a%20b.svg", "../logo.png", "notes.txt", "link.png", "gone.png"];
  const { picture, ask, path } = await session({
    "site/a.json": { items: named.map((image) => ({ label: image, image })) },
    "site/img/a b.svg": "<svg/>",
    "site/other.png": "other",
    "site/notes.txt": "notes",
    "logo.png": "logo",
  });
  symlinkSync("notes.txt", path("site/link.png"));
  expect(await picture("img/a%20b.svg")).toMatchObject({
    body: "<svg/>",
    headers: { "content-type": "image/svg+xml", "content-security-policy": "sandbox" },
  });
  expect((await picture("../logo.png")).body).toBe("logo");
  for (const url of ["other.png", "img/../other.png", "a.json", ...named.slice(2)]) {
    expect((await picture(url)).status, url).toBe(404);
  }
  for (const url of ["/site/a.json", "/../package.json", "/editor/..%2f..%2fpackage.json"]) {
    expect((await ask(url)).status, url).toBe(404);
  }
});

test("a file that could not be opened or saved whole is refused at the start, as is a port in use", async () => {
  const { run, address } = await session({
    "site/a.json": { items: [] },
    "colour.json": { items: [{ label: "A", color: "redd" }] },
    "twice.json": '{"items": [], "items": []}',
  });
  expect(run("edit", "colour.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("colour.json:1:32: items[0].color"),
  });
  expect(run("edit", "twice.json")).toMatchObject({ status: 1, stderr: expect.stringContaining("set twice") });
  expect(run("edit", "site/a.json", "--port", address.port)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("it is taken"),
  });
});
