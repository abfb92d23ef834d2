import fc from "fast-check";
import { expect, test } from "vitest";
import { asTaps } from "../../../widget/core/model/as-taps.ts";
import { fold } from "../../../widget/core/model/fold.ts";
import { modelOf } from "./model.ts";

const COUNT = 12;
const id = fc.nat(COUNT + 1).map((at) => `i${at}`);
const rarely = fc.nat(5).map((number) => number === 0);
const traits = fc.record({
  under: fc.nat(COUNT),
  exclusive: rarely,
  selectable: fc.constantFrom(null, null, true, false),
  href: rarely.map((isLink) => (isLink ? "/" : undefined)),
  related: fc.array(id, { maxLength: 3 }),
});
const trees = fc.array(traits, { minLength: 1, maxLength: COUNT, size: "max" }).map((list) => {
  const all = list.map(({ under: _, ...item }, at) => ({ ...item, label: `i${at}`, children: [] }));
  return all.filter((item, at) => list[at].under >= at || !all[list[at].under].children.push(item));
});
const selections = fc.record({
  parents: fc.constantFrom("choose", "open"),
  levels: fc.constantFrom(1, 2),
  max: fc.option(fc.integer({ min: 1, max: 4 })),
  onLimit: fc.constantFrom("block", "replace"),
});
const steps = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("toggle"), id) },
  fc.tuple(fc.constantFrom("add", "remove", "search"), fc.oneof(id, fc.constant(""))),
  fc.tuple(fc.constant("unchoose"), fc.array(id)),
);

test("over any tree and any commands, the rules hold and the events tell the whole story", () => {
  const check = (items, selection, list) => {
    const told = new Set();
    const emit = (type, detail) => {
      if (type === "bubble-select") told.add(detail.id);
      if (type === "bubble-deselect") expect(told.delete(detail.id)).toBe(true);
    };
    const { choices, ...commands } = modelOf({ items, selection, interaction: { add: true, removable: true } }, emit);
    commands.search = (text) => choices.narrowTo(fold(text));
    for (const [command, argument] of list) {
      commands[command](argument);
      const { chosen, selected } = choices;
      const loved = [...choices.all.keys()].filter((one) => choices.levelOf(one) > 1);
      const shown = choices.shown();
      expect([...selected]).toEqual([...told]);
      expect(selected.size).toBeLessThanOrEqual(selection.max ?? Infinity);
      expect([...loved].filter((one) => !selected.has(one))).toEqual([]);
      expect(
        chosen.filter(({ item, opensOnly }) => item.href || opensOnly || (item.exclusive && selected.size > 1)),
      ).toEqual([]);
      expect(new Set(shown).size, "nothing shows twice").toBe(shown.length);
      if (choices.query) continue;
      expect(
        chosen.filter((choice) => !shown.includes(choice)),
        "no choice is hidden",
      ).toEqual([]);
      for (const { children, open, id: parent } of shown) {
        const missing = children.filter((child) => open && choices.get(child.id) && !shown.includes(child));
        expect(
          missing.map((child) => child.id),
          `under ${parent}`,
        ).toEqual([]);
      }
      expect(choices.top.filter((top) => choices.get(top.id) && !shown.includes(top))).toEqual([]);
    }
  };
  fc.assert(fc.property(trees, selections, fc.array(steps, { maxLength: 30, size: "max" }), check), {
    seed: 19,
    numRuns: 400,
  });
});

test("a choice from the address, memory, Back or before the script is what taps in that order give", () => {
  const flat = fc
    .array(fc.record({ exclusive: rarely, disabled: rarely, selected: rarely }), {
      minLength: 1,
      maxLength: COUNT,
      size: "max",
    })
    .map((list) => list.map((item, at) => ({ ...item, label: `i${at}`, selected: item.selected && item.disabled })));
  const check = (items, selection, ids) => {
    const [tapped, given] = [modelOf({ items, selection }), modelOf({ items, selection })];
    for (const one of ids) tapped.toggle(one);
    given.choices.setValue(asTaps(given.choices, ids));
    expect([...given.choices.selected]).toEqual([...tapped.choices.selected]);
  };
  fc.assert(fc.property(flat, selections, fc.uniqueArray(id), check), { seed: 31, numRuns: 2000 });
});
