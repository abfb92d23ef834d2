import fc from "fast-check";
import { expect, test } from "vitest";
import { Choices } from "../../../widget/core/model/choices.ts";
import { withoutItem } from "../../../widget/features/validator/without-item.ts";
import { modelOf } from "./model.ts";

const TREE = [{ label: "Rock", children: [{ label: "Punk", children: ["Oi"] }, "Indie"] }, "Jazz", "Folk"];
const IDS = ["Rock", "Punk", "Oi", "Indie", "Jazz", "Folk"];
const shownIds = (choices) => choices.shown().map(({ id }) => id);

const interaction = { removable: true };

function loaded(items, selection, emit) {
  const { choices, toggle, remove } = modelOf({ items, selection, interaction }, emit);
  return Object.assign(choices, { toggle, remove });
}

test("a blocked choice changes nothing, and deselecting makes room", () => {
  const choices = loaded(["A", "B", "C"], { max: 2, onLimit: "block" });
  choices.setValue(["B", "A"]);
  expect(choices.select("C")).toBeUndefined();
  expect([...choices.selected]).toEqual(["B", "A"]);
  choices.deselect("B");
  expect(choices.select("C")).toEqual([]);
  expect([...choices.selected]).toEqual(["A", "C"]);
});

test("replacing drops the oldest choice that is not locked", () => {
  const choices = loaded([{ label: "A", selected: true, disabled: true }, "B", "C"], { max: 2, onLimit: "replace" });
  choices.select("B");
  expect(choices.select("C").map(({ id }) => id)).toEqual(["B"]);
  expect([...choices.selected]).toEqual(["A", "C"]);
});

test("children show while their parent is selected, or they are", () => {
  const choices = loaded(TREE);
  expect(shownIds(choices)).toEqual(["Rock", "Jazz", "Folk"]);
  choices.setValue(["Rock", "Indie"]);
  expect(shownIds(choices)).toEqual(["Rock", "Punk", "Indie", "Jazz", "Folk"]);
  choices.deselect("Rock");
  expect(shownIds(choices)).toEqual(["Rock", "Indie", "Jazz", "Folk"]);
});

test("a removal takes the children along, until a reset", () => {
  const lost = [];
  const choices = loaded(TREE, {}, (type, detail) => type === "bubble-deselect" && lost.push(detail.id));
  choices.setValue(["Rock", "Oi", "Jazz"]);
  choices.remove("Rock");
  expect(lost).toEqual(["Rock", "Oi"]);
  expect(shownIds(choices)).toEqual(["Jazz", "Folk"]);
  choices.reset();
  expect(shownIds(choices)).toEqual(["Rock", "Jazz", "Folk"]);
});

test("a new config preselects only its new items", () => {
  const choices = loaded([{ label: "A", selected: true }, "B"]);
  choices.setValue(["B"]);
  choices.load({ items: [{ label: "A", selected: true }, "B", { label: "C", selected: true }] });
  expect([...choices.selected]).toEqual(["B", "C"]);
});

test("removing an item by the API recolours no other", () => {
  const choices = loaded(["A", "B", "C"]);
  choices.load({ items: ["B", "C", "D"] }, true);
  expect(choices.shown().map(({ slot }) => slot)).toEqual([1, 2, 3]);
});

test("after any steps, every selected item shows and the limit holds", () => {
  const id = fc.constantFrom(...IDS, "unknown");
  const step = fc.oneof(
    id.map((one) => (choices) => choices.select(one)),
    id.map((one) => (choices) => choices.toggle(one)),
    fc.array(id).map((ids) => (choices) => choices.setUpper(ids)),
    id.map((one) => (choices) => choices.remove(one)),
    fc.array(id).map((ids) => (choices) => choices.setValue(ids)),
    id.map((one) => (choices, selection) => choices.load({ items: withoutItem(TREE, one), selection, interaction })),
    fc.constant((choices) => choices.reset()),
  );
  const selections = fc.record({
    levels: fc.constantFrom(1, 2),
    max: fc.integer({ min: 1, max: 4 }),
    onLimit: fc.constantFrom("block", "replace"),
  });
  const check = (selection, steps) => {
    const choices = loaded(TREE, selection);
    for (const take of steps) {
      take(choices, selection);
      expect(choices.selected.size).toBeLessThanOrEqual(selection.max);
      const loved = IDS.filter((one) => choices.levelOf(one) > 1);
      expect(selection.levels > 1 ? [...choices.selected] : []).toEqual(expect.arrayContaining(loved));
      expect(shownIds(choices)).toEqual(expect.arrayContaining([...choices.selected]));
    }
  };
  fc.assert(fc.property(selections, fc.array(step, { maxLength: 25, size: "max" }), check), { seed: 3 });
});

test("with two levels, taps like, love and clear, and loving takes no further place", () => {
  const choices = loaded(["A", "B"], { levels: 2, max: 1 });
  const levels = [1, 2, 3, 4].map(() => choices.toggle("A") ?? choices.levelOf("A"));
  expect(levels).toEqual([1, 2, 0, 1]);
  expect(choices.select("B")).toBeUndefined();
});

test("the page's first value stands in for the config's, also after a reset", () => {
  const choices = new Choices();
  choices.first = ["B", "unknown"];
  choices.load({ items: [{ label: "A", selected: true }, "B"] });
  expect([...choices.selected]).toEqual(["B"]);
  choices.setValue(["A"]);
  choices.reset();
  expect([...choices.selected]).toEqual(["B"]);
});

test("links and groups are never selected, and their children can be reached", () => {
  const choices = loaded([
    { label: "Link", href: "/", selected: true, children: ["A"] },
    { label: "Group", selectable: false, children: ["B"] },
  ]);
  choices.setValue(["Link", "Group"]);
  expect([choices.select("Link"), choices.select("Group"), choices.selected.size]).toEqual([undefined, undefined, 0]);
  expect(shownIds(choices)).toEqual(["Link", "A", "Group"]);
  choices.setOpen("Group", true);
  expect(shownIds(choices)).toEqual(["Link", "A", "Group", "B"]);
});

test("appending entries gives what loading them does", () => {
  const items = [...TREE, { label: "Soul", selected: true, children: ["Funk"] }];
  const choices = loaded([]);
  for (const entry of items) choices.append(entry);
  expect(choices.shown()).toEqual(loaded(items).shown());
  expect(choices.get("Funk").path).toBe("items[3].children[0]");
});

test("withoutItem leaves its input alone and shares what did not change", () => {
  const before = structuredClone(TREE);
  const after = withoutItem(TREE, "Oi");
  expect(after[0].children).toEqual([{ label: "Punk", children: [] }, "Indie"]);
  expect(TREE).toEqual(before);
  expect(withoutItem(TREE, "Jazz")[0]).toBe(TREE[0]);
  expect(withoutItem(TREE, "unknown")).toBe(TREE);
});
