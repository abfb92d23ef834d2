import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { gunzipSync, strFromU8 } from "fflate";
import { expect, test } from "vitest";
import { completeAddress } from "../../../markup/addresses.ts";
import { fieldSelector } from "../../../markup/field-selector.ts";
import { configOfParts, makePackedParts } from "../../../markup/packed-snippet.ts";
import { SERVICES, serviceOf, switchService, withAddress } from "../../../markup/services.ts";
import { makeOnePasteIn } from "../../../markup/snippet.ts";
import { readLimit } from "../../../markup/typed-limit.ts";
import { makeWordPressBlock } from "../../../markup/wordpress-block.ts";
import { checkConfig } from "../../../schema/check.ts";

const unit = fc.constantFrom("</script>", "<!--", "-->", "'", '"', "&amp;", "\\", "{{", "{%", "$&", "é", "🎸", "x");
const text = fc.string({ unit, minLength: 1 });
const named = (name) => SERVICES.find((service) => service.name === name);

test("a one-paste snippet is ASCII, ends only at its end, and holds the same config and code", () => {
  fc.assert(
    fc.property(text, (label) => {
      const snippet = makeOnePasteIn("tag", JSON.stringify(label), { items: [label] }, { name: label });
      const [, json, code] = /^<script data-name="[^"<>]*" data-config='([^<>&']*)'>(.*)<\/script>$/.exec(snippet);
      expect(snippet).toMatch(/^[ -~]+$/);
      expect(json).not.toMatch(/\{[{%#]/);
      expect(code).not.toMatch(/<\/script|<!--/i);
      expect([JSON.parse(json), runInNewContext(code)]).toEqual([{ items: [label] }, label]);
    }),
    { seed: 7 },
  );
});

test("packed parts keep to any limit, and together hold the code and the config", () => {
  const noise = (length) => Array.from({ length }, (_, index) => Math.sin(index).toString(36)).join("é");
  const code = noise(9000);
  fc.assert(
    fc.property(fc.integer({ min: 24_000, max: 150_000 }), fc.nat(7000), (limit, length) => {
      const config = { items: [{ label: "A", data: noise(length) }] };
      const { parts, form } = makePackedParts(code, config, {}, limit, "paint");
      expect(parts.filter((part) => part.length > limit)).toEqual([]);
      const pieces = [...parts.join("").matchAll(/-\d+">([\w+/=.]+)<\/script>/g)].map(([, piece]) => piece);
      expect(strFromU8(gunzipSync(Buffer.from(pieces.join("").split(".")[0], "base64")))).toBe(code);
      for (const part of parts) expect(/\(async.*(?=<\/script>$)/s.exec(part)[0]).not.toMatch(/[<&]|\{[{%#]/);
      const json = /config='([^']*)'/.exec(parts.at(-1))?.[1] ?? configOfParts(parts.toReversed().join("\n"));
      expect(JSON.parse(json)).toEqual(config);
      expect(parts.at(-1).includes("<label")).toBe(form === "paint");
    }),
    { seed: 7, numRuns: 15 },
  );
  expect(makePackedParts(code, { items: [] }, {}, 5000)).toBeNull();
  const { parts } = makePackedParts(code, { items: [{ label: "A", data: noise(7000) }] }, {}, 50_000);
  expect(() => configOfParts(parts.toSpliced(1, 1).join(""))).toThrow(/lacks part 2\./);
  expect(() =>
    configOfParts(parts.join("").replace(/.{8}(?=<\/script>\n<script>\(async[^<]*<\/script>$)/, "")),
  ).toThrow(/cut short/);
});

test.each([
  ["50000", 50_000],
  ["50k", 50_000],
  [" 50 KB ", 50_000],
  ["50.000", 50_000],
  ["50 000 characters", 50_000],
  ["62,5k", 62_500],
  ["1.5 MB", 1_500_000],
  ["lots", undefined],
  ["0", undefined],
])("the limit %j is %s", (typed, limit) => expect(readLimit(typed)).toBe(limit));

test("a WordPress block stays one comment, and its config has nothing that an Author's filter changes", () => {
  fc.assert(
    fc.property(text, (label) => {
      const [, json] = /^<!-- wp:bubble-picker\/picker (.*) \/-->$/.exec(
        makeWordPressBlock({ items: [label] }, { field: label }),
      );
      expect(json).not.toMatch(/--|[<>&]|\\"/);
      const attributes = JSON.parse(json);
      expect(attributes.config).not.toMatch(/[<>&]/);
      expect([JSON.parse(attributes.config), attributes.for]).toEqual([{ items: [label] }, label]);
    }),
    { seed: 7 },
  );
});

test.each([
  ["Formspree", "formspree.io/f/abc", { url: "https://formspree.io/f/abc", method: "post", join: ", " }],
  ["Formspree, with its CAPTCHA on", "https://formspree.io/f/abc", { method: "submit" }],
  [
    "Google Forms",
    "https://docs.google.com/forms/d/e/1F/viewform?usp=pp_url&entry.42=any",
    { url: "https://docs.google.com/forms/d/e/1F/formResponse", name: "entry.42", method: "submit", join: ", " },
  ],
  ["Google Sheets", "https://script.google.com/macros/s/A/exec", { method: "post" }],
  ["Netlify Forms", null, { url: "/__forms.html", method: "post", fields: { key: "1", "form-name": "bubble-picker" } }],
  ["Another service, or my server", "/", { method: "post", name: "choices[]" }],
  ["Another service, as a plain form", "/collect", { method: "submit" }],
  ["Another page of my site", "results.html", { url: "results.html" }],
])("%s is set up the same from any other service, and is known again", (name, address, wanted) => {
  const service = named(name);
  const setUp = (action) => (address ? withAddress(action, service, address) : action);
  const mine = { label: "Go", fields: { key: "1" } };
  const fresh = setUp(switchService(mine, undefined, service));
  expect(fresh).toMatchObject({ ...mine, ...wanted });
  expect(checkConfig({ items: [], action: fresh }).problems).toEqual([]);
  expect(serviceOf(fresh)).toBe(service);
  for (const other of SERVICES)
    expect(setUp(switchService(switchService(fresh, service, other), other, service))).toEqual(fresh);
});

test("a link to a Google form that is not pre-filled is refused with the mend", () => {
  const link = "https://docs.google.com/forms/d/e/1F/viewform?usp=sharing";
  expect(() => withAddress({}, named("Google Forms"), link)).toThrow(/not a pre-filled link/);
});

test.each([
  ["www.shop.de", "https://www.shop.de"],
  ["shop.fi/tee", "https://shop.fi/tee"],
  ["example.com", "https://example.com"],
  ["myshop.de", "https://myshop.de"],
  ["ada@example.org", "mailto:ada@example.org"],
  ["thanks.html", "thanks.html"],
  ["pages/tea", "pages/tea"],
  [" /tea ", "/tea"],
])("the address %j is taken as %s", (typed, address) => expect(completeAddress(typed, true)).toBe(address));

test("a field is named by a selector, or by anything else as its name", () => {
  for (const selector of ["#topics", ".field select", "select[name=a]"]) expect(fieldSelector(selector)).toBe(selector);
  for (const name of ["contact[topics]", "entry.42", "Your topics"])
    expect(fieldSelector(name)).toContain(`[name='${name}']`);
});
