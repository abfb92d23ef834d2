import fc from "fast-check";
import { expect, test } from "vitest";
import { labelOfFile, matchFiles } from "../../../editor/document/pictures/file-names.ts";

test.each([
  ["costa_rica.jpg", "Costa Rica"],
  ["isle-of-man.png", "Isle of Man"],
  ["Hip-Hop.jpg", "Hip-Hop"],
  ["18 - 24.jpg", "18 - 24"],
  ["18-24.jpg", "18-24"],
  ["Cafe\u0301.jpg", "Café"],
  ["Ludwig_van_Beethoven.webp", "Ludwig van Beethoven"],
  [".png", "Picture"],
])("%s is the item %s", (name, label) => expect(labelOfFile(name)).toBe(label));

test("a file finds the item that is most like it, by label or id, at any depth", () => {
  const items = ["C", "C#", "R&B", { label: "Places", children: ["Türkiye", { id: "fr", label: "France" }] }];
  const names = ["c#.png", "c.png", "r-and-b.png", "turkiye.jpg", "FR.svg", "c.jpg", "peru.jpg"];
  expect(matchFiles(names, items)).toEqual(["C#", "C", "R&B", "Türkiye", "fr", undefined, undefined]);
});

test("files that are named after the labels each find their own item", () => {
  const label = fc.stringMatching(/^[aAé1#][-_ aAé1#&]{0,3}[aAé1#]$/);
  const check = (labels) => {
    const names = labels.toReversed().map((each) => `${each.normalize("NFD")}.jpg`);
    expect(matchFiles(names, labels)).toEqual(labels.toReversed());
  };
  fc.assert(fc.property(fc.uniqueArray(label, { maxLength: 12 }), check), { seed: 1 });
});
