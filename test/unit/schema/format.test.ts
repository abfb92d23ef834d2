import fc from "fast-check";
import { expect, test } from "vitest";
import { collectComments, listComments } from "../../../cli/comments.ts";
import { formatConfig } from "../../../schema/format.ts";
import { parseJson } from "../../../schema/parse.ts";
import { SEEDED, wellFormedConfig } from "./arbitraries.ts";

const reformat = (text) => formatConfig(parseJson(text).value, collectComments(text));

test("options come in the schema's order, then unknown keys; nothing is added or dropped", () => {
  const item = { data: { z: [], a: {} }, stray: 1, size: 1, label: "B", id: undefined };
  expect(formatConfig({ physics: { center: [0, 1] }, items: ["A", item], label: "Q" })).toBe(`{
  "label": "Q",
  "items": [
    "A",
    {
      "label": "B",
      "size": 1,
      "data": {
        "z": [],
        "a": {}
      },
      "stray": 1
    }
  ],
  "physics": {
    "center": [0, 1]
  }
}
`);
});

test("comments follow their values", () => {
  const text = `// Owned by the web team
    { "physics": { "center": [0, /* low */ 1] /* tuned */, "gravity": 2, // was 1
      },
      // Alphabetical
      "items": ["A", // the default
        // "B",
      ], "theme": { /* later */ } } // the end`;
  expect(reformat(text)).toBe(`// Owned by the web team
{
  // Alphabetical
  "items": [
    "A" // the default
    // "B",
  ],
  "theme": {
    /* later */
  },
  "physics": {
    "gravity": 2, // was 1
    "center": [
      0,
      /* low */
      1
    ] /* tuned */
  }
}
// the end
`);
});

test("formatting keeps every value, and changes nothing the second time", () => {
  fc.assert(
    fc.property(wellFormedConfig, (config) => {
      const text = formatConfig(config);
      expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(config)));
      expect(reformat(text)).toBe(text);
    }),
    SEEDED,
  );
});

test("comments between any two tokens are all kept, and stay put the second time", () => {
  const gap = fc.constantFrom("", "", "", "\n", "/* # */", '// # "\r\n', "\n/* #\n  more */ ", "/* # */ // #\n");
  fc.assert(
    fc.property(wellFormedConfig, fc.array(gap, { minLength: 7, maxLength: 23 }), (config, gaps) => {
      const tokens = [...JSON.stringify(config).match(/"(?:[^"\\]|\\.)*"|[^"{}[\]:,]+|./gs), ""];
      let count = 0;
      const text = tokens
        .map((token, index) => gaps[index % gaps.length].replace(/#/g, () => count++) + token)
        .join("");
      const formatted = reformat(text);
      const numbers = listComments(formatted).map((comment) => Number(/\d+/.exec(comment.text)));
      expect(numbers.sort((a, b) => a - b)).toEqual([...Array(count).keys()]);
      expect(parseJson(formatted).value).toEqual(JSON.parse(JSON.stringify(config)));
      expect(reformat(formatted)).toBe(formatted);
    }),
    { ...SEEDED, numRuns: 150 },
  );
});
