import fc from "fast-check";
import { expect, test } from "vitest";
import { resolveSettings } from "../../../schema/defaults.ts";
import { addressOf, entriesOf, wasDiverted } from "../../../widget/features/button/entries.ts";

const settingsOf = (action) => resolveSettings({ items: [], action }, false);

test.each([
  ["https://a.test/answers", "https://a.test/answers/", true],
  ["https://a.test/answers/?poll=1", "https://a.test/answers?poll=1", true],
  ["https://a.test/answers?poll=1", "https://a.test/Answers/index.php", true],
  ["http://a.test/answers", "https://a.test/answers", true],
  ["https://a.test/", "https://www.a.test/", true],
  ["https://a.test/answers", "https://new.test/answers", true],
  ["https://a.test/answers", "https://a.test/de/answers", true],
  ["https://a.test/answers.php", "https://a.test/answers", true],
  ["https://a.test/answers", "https://a.test/login?next=%2Fanswers", true],
  ["https://a.test/answers", "https://a.test/users/sign_in", true],
  ["https://a.test/answers", "https://a.test/Login.aspx", true],
  ["https://a.test/sign-in", "https://a.test/sign-in/thanks", false],
  ["https://a.test/answers", "https://a.test/answers", false],
  ["https://a.test/answers", "https://a.test/answers/?sent=1", false],
  ["https://a.test/answers", "https://a.test/answers/17", false],
  ["https://a.test/answers", "https://a.test/your-answers", false],
  ["https://a.test/api/contact", "https://a.test/contact", false],
  ["https://a.test/contact.php", "https://a.test/contact.html", false],
  ["https://a.test/", "https://a.test/thanks/", false],
  ["https://forms.test/", "https://a.test/", false],
  ["https://script.test/macros/s/1/exec", "https://content.test/macros/echo?user_content_key=k&lib=l", false],
])("a post to %s that arrives at %s was diverted: %s", (posted, reached, diverted) =>
  expect(wasDiverted(posted, reached)).toBe(diverted),
);

test("any ids read back from {choices}, in a path and in a query", () => {
  const settings = settingsOf({ url: "https://a.test/x{choices}/?q={choices}" });
  fc.assert(
    fc.property(fc.array(fc.string({ unit: "grapheme", minLength: 1 }), { minLength: 1 }), (ids) => {
      const { pathname, search } = new URL(addressOf(settings, ids));
      for (const text of [pathname.slice(2, -1), search.slice(3)])
        expect(text.split(",").map(decodeURIComponent)).toEqual(ids);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("choices in the address leave the query, and stay in a post's body", () => {
  const entries = (method) =>
    entriesOf(settingsOf({ url: "/{choices}", method }), { name: "", value: ["A"], loved: [] });
  expect([entries("get"), entries("post")]).toEqual([[], [["choices", "A"]]]);
});
