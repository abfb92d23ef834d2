import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { makeHtmlFile, makeZip } from "../../../editor/export/bundles.ts";
import { addressWarning } from "../../../markup/addresses.ts";
import { makePage } from "../../../markup/page.ts";
import { makeSnippet } from "../../../markup/snippet.ts";
import { sourceOf } from "../import/run-import.ts";

const UPLOAD = "data:image/png;base64,AQID";
const png = (bytes) => ({ type: "image/png", bytes: Uint8Array.from(bytes) });

test("no label puts a character that HTML reads into a snippet or a page", () => {
  const unit = fc.constantFrom("</script>", "<!--", "<script>", "'", '"', "&amp;", "\\", "\u2028", "$&", "é", " ");
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (label) => {
      const config = { label, items: [label] };
      const snippet = /^<script src="a.js" async data-config='([^<>&']*)'><\/script>$/;
      expect(JSON.parse(snippet.exec(makeSnippet({ scriptUrl: "a.js", config }))[1])).toEqual(config);
      const page = /<title>[^<]*<\/title>.*<h1 dir="auto">[^<]*<\/h1>.*<bubble-picker config='([^<>&']*)'>/s;
      expect(JSON.parse(page.exec(makePage(config, ""))[1])).toEqual(config);
    }),
    { seed: 7 },
  );
});

test("a linked snippet escapes its settings", () => {
  expect(
    makeSnippet({ scriptUrl: " /a.js?b&c ", config: "p.json", height: 300, name: "tags[]", target: '[id="x"]>p' }),
  ).toBe(
    '<script src="/a.js?b&amp;c" data-config="p.json" data-height="300" data-name="tags[]" data-target="[id=&quot;x&quot;]&gt;p" async></script>',
  );
});

test("inlined code means the same, but cannot end its element", () => {
  const code = '["</SCRIPT>", `<!--`, /<!--/u.test("<" + "!--")]';
  const inlined = /<script>(.*)<\/script>/.exec(makePage({ items: [] }, code))[1];
  expect(inlined).not.toMatch(/<\/script|<!--/i);
  expect(runInNewContext(inlined)).toEqual(runInNewContext(code));
});

test.each([
  ["http://localhost:5173/a.js", /local/],
  ["http://127.0.0.1/a.js", /local/],
  ["http://[::1]:8080/a.js", /local/],
  ["https://192.168.1.20/a.js", /local/],
  ["https://my-mac.local/a.js", /local/],
  ["file:///a.js", /local/],
  ["C:\\site\\a.js", /local/],
  ["http://example.com/a.js", /Use https/],
  ["example.com/a.js", /needs https/],
  [" ", /empty/],
  ["https://localhost.example.com/a.js", /^null$/],
  ["/js/a.js", /^null$/],
  ["bubble-picker.js", /^null$/],
])("the address %j", (address, warning) => {
  expect(String(addressWarning(address))).toMatch(warning);
});

test("a ZIP holds each picture once under a safe name, and imports back", async () => {
  const items = [
    { label: "../São Paulo", image: UPLOAD, icon: "🎸", children: [{ label: "Again", icon: UPLOAD }] },
    { label: "são paulo", image: "https://example.com/a" },
    { label: "Lost", image: "img/lost.png" },
  ];
  const pictures = new Map([
    [UPLOAD, png([1, 2, 3])],
    ["https://example.com/a", png([4])],
  ]);
  const zip = makeZip({ items }, { script: "code", notices: "", pictures });
  expect([zip.inside, zip.outside]).toEqual([[UPLOAD, "https://example.com/a"], ["img/lost.png"]]);
  const files = unzipSync(zip.bytes);
  expect(Object.keys(files).slice(4)).toEqual(["images/sao-paulo.png", "images/sao-paulo-2.png"]);
  expect(JSON.parse(strFromU8(files["picker.json"])).items[0].children[0].icon).toBe("images/sao-paulo.png");
  const back = (await sourceOf("picker.zip", zip.bytes)).config.items;
  expect(back).toEqual([items[0], { label: "são paulo", image: "data:image/png;base64,BA==" }, items[2]]);
});

test("an HTML file leaves out a picture that would take its config past the limit", () => {
  const items = ["a.png", "a.png", "b.png"].map((image, index) => ({ label: `${index}`, image }));
  const pictures = new Map([
    ["a.png", { type: "image/png", bytes: new Uint8Array(9 * 2 ** 20) }],
    ["b.png", png([4])],
  ]);
  expect(makeHtmlFile({ items }, { script: "code", notices: "", pictures })).toMatchObject({
    inside: ["b.png"],
    outside: ["a.png"],
  });
});
