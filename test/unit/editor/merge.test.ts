import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeEdits } from "../../../editor/document/merge-edits.ts";
import { renameItem } from "../../../editor/document/naming.ts";
import { mapItems, placeEntries, removeItems, shiftItems } from "../../../editor/document/tree-edits.ts";
import { itemsById, pairItems } from "../../../lists/plan/pair-items.ts";
import { checkConfig } from "../../../schema/check.ts";
import { anyLabel, anyTree, parentsOf, SEEDED } from "./trees.ts";

const photo = (label) => ({ label, image: "a.png" });

test.each([
  ["a rename and a photo", ["A", "B2", "C"], [photo("A"), "B", "C"], [photo("A"), "B2", "C"]],
  ["a rename and a photo of one item", ["A", "B2", "C"], ["A", photo("B"), "C"], ["A", photo("B2"), "C"]],
  ["two new items", ["X", "A", "B", "C"], ["A", "B", "Y", "C"], ["X", "A", "B", "Y", "C"]],
  ["a new order and a deletion", ["C", "A", "B"], ["B", "C"], ["C", "B"]],
  ["a new item and another list", ["A", "B", "C", "D"], ["X", "Y"], ["X", "Y", "D"]],
  [
    "a move and a photo",
    [{ label: "A", children: ["B"] }, "C"],
    ["A", photo("B"), "C"],
    [{ label: "A", children: [photo("B")] }, "C"],
  ],
])("%s both survive", (_, mine, theirs, items) => {
  expect(mergeEdits({ items: ["A", "B", "C"] }, { items: mine }, { items: theirs })).toEqual({ config: { items } });
});

const under = (label, ...children) => ({ label, children });

test.each([
  ["two names", ["A1", "B", "C"], ["A2", "B", "C"]],
  ["a photo and a deletion", [photo("A"), "B", "C"], ["B", "C"]],
  ["a deletion and a new child", ["B", "C"], [under("A", "New"), "B", "C"]],
  ["each inside the other", [under("A", "B"), "C"], [under("B", "A"), "C"]],
  ["two orders", ["B", "A", "C"], ["A", "C", "B"]],
])("%s clash, and either can be had without losing another change", (_, mine, theirs) => {
  const base = { items: ["A", "B", "C"] };
  const { config, clash } = mergeEdits(base, { items: mine, label: "Mine" }, { items: theirs, layout: { gap: 4 } });
  expect(config).toEqual({ items: mine, label: "Mine", layout: { gap: 4 } });
  expect(clash.takeTheirs({ ...config, label: "Later" })).toEqual({
    items: theirs,
    label: "Later",
    layout: { gap: 4 },
  });
});

test("options that clash are named, and limits that contradict each other are a clash", () => {
  const items = ["A", "B", "C"];
  expect(mergeEdits({ items }, { items, label: "X" }, { items, label: "Y" }).clash.subjects).toEqual(["“Question”"]);
  const [mine, theirs] = [{ min: 3 }, { max: 2 }].map((selection) => ({ items, selection }));
  const { config, clash } = mergeEdits({ items }, mine, theirs);
  expect([config, clash.takeTheirs(config)]).toEqual([mine, theirs]);
});

test("a translation and a suggestion follow the other side's rename", () => {
  const theirs = { items: ["A", { label: "B", related: ["A"] }], translations: { de: { items: { A: "a" } } } };
  expect(mergeEdits({ items: ["A", "B"] }, { items: ["A2", "B"] }, theirs)).toEqual({
    config: { items: ["A2", { label: "B", related: ["A2"] }], translations: { de: { items: { A2: "a" } } } },
  });
});

test.each([
  ["several renames", ["Tea", "Kaffee", "Saft"], { Tea: "Tea", Coffee: "Kaffee", Juice: "Saft" }],
  [
    "a rename beside a new item",
    ["Tea", "Milk", "Iced coffee", "Juice"],
    { Tea: "Tea", Coffee: "Iced coffee", Juice: "Juice" },
  ],
  ["capitals and a new order", ["JUICE", "TEA"], { Tea: "TEA", Juice: "JUICE" }],
  ["another list", ["Red", "Green", "Blue"], {}],
])("items are known through %s", (_, after, pairs) => {
  expect(Object.fromEntries(pairItems(["Tea", "Coffee", "Juice"], after))).toEqual(pairs);
});

const anyEdits = fc.array(fc.tuple(fc.nat(5), fc.nat(11), fc.nat(11), anyLabel), { maxLength: 3 });

function edited(entries, edits) {
  const items = edits.reduce((list, [kind, at, other, label], step) => {
    const ids = [...itemsById(list).keys()];
    const [id, parentId = null] = [ids[at % ids.length], ids[other]];
    if (!id) return list;
    const next = [
      () => renameItem(list, id, label),
      () => removeItems(list, new Set([id])),
      () => shiftItems(list, new Set([id]), 1),
      () => placeEntries(list, [`New ${step}`], { parentId, beforeId: null }),
      () => placeEntries(list, [itemsById(list).get(id).item], { parentId, beforeId: null }),
      () => mapItems(list, (item, each) => (each === id ? { ...item, caption: `Caption ${other}` } : item)),
    ][kind]();
    return checkConfig({ items: next }).config ? next : list;
  }, entries);
  return { items };
}

test("any two edits give a valid picker, with every new item unless a clash is told", () => {
  const merges = ({ entries }, myEdits, theirEdits) => {
    const [base, mine, theirs] = [{ items: entries }, edited(entries, myEdits), edited(entries, theirEdits)];
    const { config, clash } = mergeEdits(base, mine, theirs);
    expect(checkConfig(config).config).not.toBeNull();
    if (clash) expect(checkConfig(clash.takeTheirs(config)).config).not.toBeNull();
    const isNew = (id) => id.startsWith("New");
    const added = [mine, theirs].flatMap(({ items }) => [...parentsOf(items).keys()].filter(isNew));
    if (!clash) expect([...parentsOf(config.items).keys()]).toEqual(expect.arrayContaining(added));
    const alone = mergeEdits(base, structuredClone(base), theirs);
    expect([[...parentsOf(alone.config.items)], alone.clash]).toEqual([[...parentsOf(theirs.items)], undefined]);
  };
  fc.assert(fc.property(anyTree, anyEdits, anyEdits, merges), { ...SEEDED, numRuns: 1000 });
});

test("a change to an item survives whatever the other side did", () => {
  const survives = ({ entries, one }, theirEdits) => {
    const mine = { items: mapItems(entries, (item, id) => (id === one ? { ...item, keywords: ["mine"] } : item)) };
    const { config } = mergeEdits({ items: entries }, mine, edited(entries, theirEdits));
    expect([...itemsById(config.items).values()].filter(({ item }) => item.keywords)).toHaveLength(1);
  };
  fc.assert(fc.property(anyTree, anyEdits, survives), SEEDED);
});
