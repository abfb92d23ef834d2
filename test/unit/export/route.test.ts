import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldsOf } from "../../../markup/form-fields.ts";
import { explainReply } from "../../../markup/route/reply.ts";
import { judgeRoute, wayOf, withOneWayOut } from "../../../markup/route.ts";
import { serviceNamed, withAction, withAddress } from "../../../markup/services.ts";
import { checkConfig } from "../../../schema/check.ts";

const items = ["Rock", "Jazz", "Folk"];
const post = (url, more) => ({ items, selection: { min: 1 }, action: { url, method: "post", name: "c[]", ...more } });
const loving = (config) => ({ ...config, selection: { ...config.selection, levels: 2 } });
const GOOGLE = post("https://docs.google.com/forms/d/e/1/formResponse", {
  method: "submit",
  name: "entry.4",
  join: ", ",
});
const fields = fieldsOf(`<label>Note <input name="note" maxlength="8"></label>
  <select name="g[]" multiple><option value="r">Rock<option value="p">Pop</select>`);
const [source, LOCAL] = [{ url: "https://a.org/list.csv" }, { url: "http://localhost/list.csv" }];
const found = (config, destination) =>
  judgeRoute(config, destination).obstacles.map(({ level, code }) => `${level} ${code}`);

test.each([
  ["a form", { items }, { way: "form", name: "t[]" }, []],
  ["no form", { items }, { way: "form", name: "t[]", hasForm: false }, ["stop no-form"]],
  ["a form on PHP", { items }, { way: "form", name: "t", isPhp: true }, ["stop last-only"]],
  ["one choice on PHP", { items, selection: { max: 1 } }, { way: "form", name: "t", isPhp: true }, []],
  ["a framed field", { items }, { way: "field", field: "t", isFramed: true }, ["stop framed"]],
  ["a field and a button", post("/a"), { way: "field", field: "t" }, ["stop two-ways"]],
  ["both, knowingly", post("/a"), { way: "field", field: "t", keepsButton: true }, ["warning two-ways"]],
  ["a board in a form", { items, results: { url: "/r" } }, { way: "form", name: "t[]" }, ["stop board"]],
  ["loves into a field", loving({ items }), { way: "field", field: "t" }, ["warning loves-lost"]],
  ["ids into a field", { items: [{ id: "1", label: "A" }] }, { way: "field", field: "t" }, ["note ids"]],
  ["a comma into a field", { items: ["A, B", "C"] }, { way: "field", field: "t" }, ["note join-in-id"]],
  ["a label for a name", { items }, { way: "field", field: "Note", fields }, ["warning unknown-field"]],
  ["a short field", { items }, { way: "field", field: "note", fields }, ["warning field-too-short"]],
  [
    "own words into a menu",
    { items, interaction: { add: true } },
    { way: "field", field: "g", fields },
    ["warning not-an-option", "warning own-words-lost"],
  ],
  ["a live list with no items yet", { items: [], source }, { way: "form", name: "t[]" }, []],
  ["a live list on this computer", { items, source: LOCAL }, { way: "form", name: "t[]" }, ["warning source-address"]],
  ["a live list into a text", { items: ["A"], source }, { way: "field", field: "note", fields }, []],
  ["a live list into any field", { items, source }, { way: "field", field: "t" }, ["note source-options"]],
  [
    "a live list into a menu",
    { items: ["Pop"], source },
    { way: "field", field: "g", fields },
    ["warning source-options"],
  ],
  ["a live list in a poll on WordPress", { items, source }, { way: "site" }, ["warning source-unused"]],
  [
    "a live list and own words, counted by a sheet",
    { ...post("https://script.google.com/macros/s/1/exec"), source, results: {}, interaction: { add: true } },
    undefined,
    ["warning source-uncounted", "note own-words"],
  ],
  ["a button", post("https://a.org/in"), undefined, []],
  ["no minimum", { ...post("/in"), selection: {} }, undefined, ["warning empty-answer"]],
  ["a button to PHP", post("https://a.org/in.php", { name: "c" }), undefined, ["stop last-only"]],
  ["a stand-in", post("https://a.example/"), undefined, ["stop stand-in-address"]],
  ["an email address", post("me@example.com"), undefined, ["stop bad-address"]],
  ["a form's id for its address", post("xyzabcde"), undefined, ["warning bare-word"]],
  ["a home page", post("https://myshop.de"), undefined, ["warning home-page"]],
  ["Google Forms", GOOGLE, undefined, []],
  ["loves into Google Forms", loving(GOOGLE), undefined, ["warning loves-lost"]],
  ["Netlify's root", post("/", { join: ",", fields: { "form-name": "a" } }), undefined, ["warning netlify-root"]],
  ["results from Formspree", { ...post("https://formspree.io/f/a"), results: {} }, undefined, ["stop no-counts"]],
  ["a board", { items, results: { url: "https://a.org/r" } }, undefined, []],
  ["an empty path", { items, action: { url: "/tag/{choices}" } }, undefined, ["warning empty-answer"]],
  ["half the links", { items: [{ label: "A", href: "/a" }, "B"] }, { way: "links" }, ["warning unlinked"]],
  ["only links", { ...post("/a"), items: [{ label: "A", href: "/a" }] }, undefined, ["stop no-choices"]],
  ["a filter with no cards", { items }, { way: "filter" }, ["stop no-cards"]],
  ["a step of an onboarding", { items, selection: { remember: "k" }, action: { url: "/2" } }, { way: "remember" }, []],
  ["this site", { items }, { way: "site" }, []],
  ["nowhere", { items }, undefined, ["warning nowhere"]],
  ["nowhere, knowingly", { items }, { way: "nowhere", isChosen: true }, []],
])("%s", (_, config, destination, wanted) => {
  expect(found(config, destination)).toEqual(wanted);
  // Each fix leaves a valid config that is rid of its obstacle.
  for (const { code, fix } of judgeRoute(config, destination).obstacles.filter(({ fix }) => fix)) {
    const fixed = fix.change(config);
    expect(checkConfig(fixed).problems).toEqual([]);
    expect(judgeRoute(fixed, destination).obstacles.map((left) => left.code)).not.toContain(code);
  }
});

test("the sample is what arrives", () => {
  const sampleOf = (config, destination) => judgeRoute(config, destination).sample;
  const tree = { items: [{ label: "P", children: ["A", "B"] }], selection: { parents: "open", levels: 2 } };
  expect(sampleOf(tree, { way: "form", name: "t[]" }).entries).toEqual([
    ["t[]", "A"],
    ["t[]", "B"],
    ["t-loved[]", "A"],
  ]);
  expect(sampleOf(tree, { way: "field", field: "t" }).entries).toEqual([["t", "A, B"]]);
  expect(sampleOf({ items }, { way: "field", field: "g", fields }).entries).toEqual([
    ["g[]", "r"],
    ["g[]", "p"],
  ]);
  expect(sampleOf(loving(GOOGLE)).entries).toEqual([["entry.4", "Rock, Jazz"]]);
  expect(sampleOf({ items: ["R&B", "é"], action: { url: "/t/{choices}?a=1#top", join: "+" } }).address).toBe(
    "/t/R%26B+%C3%A9?a=1#top",
  );
  expect(sampleOf({ items, action: { url: "/s?a=1#top" } }).address).toBe("/s?a=1&choices=Rock&choices=Jazz#top");
});

test("what is published never has two ways out, and its sample keeps to the limits", () => {
  const way = fc.constantFrom("form", "field", "links", "button", "site", "filter", "remember", "results");
  const selection = fc.record({ min: fc.nat(1), max: fc.integer({ min: 1, max: 3 }) });
  fc.assert(
    fc.property(way, selection, fc.boolean(), (way, selection, hasResults) => {
      const config = { ...post("/a"), selection, ...(hasResults && { results: { url: "/r" } }) };
      const destination = { way, name: "t[]", field: "t" };
      const { sample, obstacles } = judgeRoute(withOneWayOut(config, destination), destination);
      expect(obstacles.filter(({ code }) => ["two-ways", "board"].includes(code))).toEqual([]);
      expect(sample?.value.length ?? 0).toBeLessThanOrEqual(selection.max);
      expect(wayOf(config)).toBe(hasResults ? "results" : "button");
    }),
    { seed: 7 },
  );
});

test.each(["filter", "remember", "nowhere"])("a button that sends goes with %s only if it is kept", (way) => {
  const config = { ...post("/a"), filter: { items: ".post" }, selection: { min: 1, remember: "k" } };
  expect(withOneWayOut(config, { way }).action).toBeUndefined();
  const kept = withOneWayOut(config, { way, keepsButton: true });
  expect(kept).toEqual(config);
  expect(JSON.stringify(judgeRoute(kept, { way, keepsButton: true }))).not.toMatch(/Nothing is sent|go nowhere/);
  const next = withOneWayOut({ ...config, action: { url: "/next" } }, { way });
  expect(next.action?.url).toBe(way === "nowhere" ? undefined : "/next");
});

test.each([
  ["me@example.com", /email address/],
  ["mailto:me@example.com", /email address/],
  ["Ann <me@example.com>", /email address/],
  ["me@example.com;you@example.com", /email address/],
  ["my form", /not an address/],
  ["htps://a.org/in", /not an address/],
  ["https//a.org/in", /not an address/],
  ["https://https://a.org/in", /not an address/],
  ["https://me@example.com", /not an address/],
  ["https://a,org/in", /not an address/],
  ['"https://a.org/in"', /not an address/],
  ["tel:+49170", /not an address/],
  ["https://formspree.io/f/…", /has a gap/],
  ["https://docs.google.com/document/d/1abc/edit", /takes no answers/],
  ["https:/a.org/in", /not an address/],
  ["myshop.de", /not a whole address/],
  ["www.myshop.de/", /not a whole address/],
  ["https://docs.google.com/spreadsheets/d/1abc/edit#gid=0", /sheet’s own link/],
  ["https://script.google.com/macros/s/A/dev", /ends in \/exec/],
  ["https://forms.gle/abc", /pre-filled link/],
])("the address %s is refused", (typed, reason) => {
  expect(() => withAddress({}, serviceNamed("Another service, or my server"), typed)).toThrow(reason);
});

test.each([
  "https://bücher.example.org:8443/in?to=me@example.com",
  "http://[::1]:8080/in",
  "//a.org/in",
  "/my answers/",
  "../in.php",
  "?sent=1",
  "tag/{choices}",
])("the address %s is taken", (typed) => {
  expect(withAddress({}, serviceNamed("Another service, or my server"), typed).url).toBe(typed);
});

test("a pasted form's options are named as visitors read them", () => {
  const labels = ["<div>Tea</div><div>€2</div>", '<img alt="Coffee">', "Juice<span hidden>Sold out</span>"];
  const [{ options }] = fieldsOf(labels.map((html) => `<label><input type="radio" name="d">${html}</label>`).join(""));
  expect(options.map(({ label }) => label)).toEqual(["Tea €2", "Coffee", "Juice"]);
});

test.each([
  ['<div id="q">Drinks</div><div role="group" aria-labelledby="q">', ""],
  ['<div role="group" aria-label="Drinks">', ""],
  ['<span id="q">Drinks</span><div>', 'aria-labelledby="q own"'],
])("a pasted group is named by %s", (group, named) => {
  const box = `<label><input type="checkbox" name="d" ${named}>Tea</label>`;
  expect(fieldsOf(`<form>${group}${box}${box}</div></form>`)[0].label).toBe("Drinks");
});

test("a service refuses another's address, and a new button asks for one choice", () => {
  expect(() => withAddress({}, serviceNamed("Formspree"), "https://a.org/in")).toThrow(/formspree\.io\/f/);
  expect(withAction({ items }, { url: "/a" }).selection).toEqual({ min: 1 });
  expect(withAction({ items, action: { url: "/b" } }, { url: "/a" }).selection).toBeUndefined();
});

test.each([
  [{}, "success", /accepted/],
  [{ text: '{"ok":false,"error":"No key"}' }, "error", /turned the test down.*No key/],
  [{ ok: false, status: 404 }, "error", /nothing at this address/],
  [{ redirected: true, url: "https://a.org/in/" }, "error", /lost on the way/],
  [{ redirected: true, url: "https://a.org/thanks", text: "<!doctype html>" }, "success", /accepted/],
  [{ text: "<!DOCTYPE html>" }, "warning", /whole web page/],
])("the reply %j is explained", (more, tone, message) => {
  const reply = { ok: true, status: 200, redirected: false, url: "https://a.org/in", text: "{}", ...more };
  expect(explainReply(post(reply.url), "https://a.org/in", reply)).toEqual({
    tone,
    message: expect.stringMatching(message),
  });
});

test("a pasted page gives the fields that bubbles can fill, and no others", () => {
  const box = (name, value, type = "checkbox") =>
    `<label><input type="${type}" name="${name}" value="${value}"><span>${value}</span></label>`;
  const html = `<form role="search"><input name="s"></form><FORM>
    <input type="hidden" name="_wpcf7" value="4"><input type="hidden" name="source"><input name="trap" tabindex="-1">
    <label for="m">E-mail *</label><input id="m" type="email" name="mail">
    <label for="t">Caf&eacute;s <span aria-hidden="true">!</span> *</label><textarea id="t" name="wpforms[fields][2]"></textarea>
    <input type="hidden" name="genres[]" value="">
    <fieldset><legend>Genres</legend>${box("genres[]", "Rock")}${box("genres[]", "R&amp;B")}</fieldset>
    <div><label>Size</label><div>${box("size", "S", "radio")}${box("size", "L", "radio")}</div></div>
    <div id="input_1">${box("input_1.1", "Tea")}${box("input_1.2", "Rye")}</div>
    <label>Land <select name="land"><option value="">Choose<option>Peru<option value=no>Norway</select></label>
    ${box("consent", "I agree")}<script>"<input name=x>"</script></FORM>`;
  expect(
    fieldsOf(html).map(({ name, label, kind, options }) => [name, label, kind, options.map(({ value }) => value)]),
  ).toEqual([
    ["source", "", "hidden", []],
    ["wpforms[fields][2]", "Cafés", "text", []],
    ["genres", "Genres", "checkboxes", ["Rock", "R&B"]],
    ["size", "Size", "radios", ["S", "L"]],
    ["#input_1", "", "checkboxes", ["Tea", "Rye"]],
    ["land", "Land", "select", ["Peru", "no"]],
  ]);
  expect(fieldsOf(`${"<div>".repeat(3000)}<input name=a>`)).toHaveLength(1);
});
