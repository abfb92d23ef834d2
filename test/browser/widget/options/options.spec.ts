import { OPTIONS } from "../../../unit/schema/options.ts";
import { expect, test, underBothPainters } from "../../support/picker-page.ts";
import { ACTION_CASES } from "./action-cases.ts";
import { ITEM_CASES, THEME_CASES } from "./look-cases.ts";
import { ARRANGEMENT_CASES, MOTION_CASES, USUAL_CONFIG } from "./motion-cases.ts";
import { PAGE_CASES, RULE_CASES } from "./rule-cases.ts";

const paths = OPTIONS.map(({ path }) => path);
const casesAt = (prefix, cases) =>
  Object.entries(cases).flatMap(([key, each]) => (paths.includes(prefix + key) ? [[prefix + key, each]] : []));
// A theme's case also serves wherever the schema lets that key be overridden.
const LOOKS = {
  theme: casesAt("theme.", THEME_CASES),
  "dark theme": casesAt("theme.dark.", THEME_CASES),
  "item override": casesAt("items.0.", THEME_CASES),
  item: casesAt("items.0.", ITEM_CASES),
};

function withValue(config, path, value) {
  const copy = structuredClone(config);
  const steps = path.split(".");
  steps.slice(0, -1).reduce((holder, step) => (holder[step] ??= {}), copy)[steps.at(-1)] = value;
  return copy;
}

/** The reset makes the selection that of the config. */
const show = (picker, config) =>
  picker.run((element, config) => {
    element.config = config;
    element.form.reset();
    return probe.rest();
  }, config);

test("every option in the schema has a case", () => {
  const tables = [MOTION_CASES, ARRANGEMENT_CASES, RULE_CASES, PAGE_CASES, ACTION_CASES];
  const covered = [
    ...Object.values(LOOKS).flatMap((cases) => cases.map(([path]) => path)),
    ...tables.flatMap(Object.keys),
  ];
  const sections = ["theme", "theme.dark", "layout", "physics", "selection", "interaction", "action", "messages"];
  expect([...covered, ...sections].toSorted()).toEqual(paths.toSorted());
});

underBothPainters(() => {
  test.use({ viewport: { width: 220, height: 220 } });

  for (const [name, cases] of Object.entries(LOOKS)) {
    test(`each ${name} option shows`, async ({ picker }) => {
      await picker.open(
        { items: ["-"] },
        { box: [220, 220], attributes: name === "dark theme" ? 'scheme="dark"' : "" },
      );
      for (const [path, { value, item, theme, rest, sees }] of cases) {
        await test.step(path, async () => {
          const items = [{ id: "A", label: "Hill", ...item }];
          const config = { items, theme: { palette: ["blue"], ...theme }, layout: { size: 120 }, ...rest };
          await show(picker, config);
          const [before, plain] = [await picker.shot(), await picker.bubble("A")];
          expect(() => sees(before, plain, before), "without the option").toThrow();
          await show(picker, withValue(config, path, value));
          await picker.shows((shot, { A }) => sees(shot, A, before));
        });
      }
    });
  }
});

test.describe(() => {
  // The painters share all of this, and the CSS one costs nothing for a frame that is never shown.
  test.use({ renderer: "css", hasTouch: true });

  for (const [path, { values, by, measure, box, config = USUAL_CONFIG }] of Object.entries(MOTION_CASES)) {
    test(`${path} has its effect`, async ({ picker }) => {
      const results = [];
      for (const value of values) {
        await picker.openByHand(withValue(config, path, value), { box });
        results.push(await measure(picker));
      }
      expect(results[1] - results[0], `${results.join(" and ")}`).toBeGreaterThanOrEqual(by);
    });
  }

  for (const [path, check] of Object.entries({ ...ARRANGEMENT_CASES, ...PAGE_CASES })) {
    test(`${path} has its effect`, ({ picker }) => check(picker));
  }

  for (const [kind, cases] of Object.entries({
    "rule and message": RULE_CASES,
    "option of the button": ACTION_CASES,
  })) {
    test(`each ${kind} has its effect`, async ({ picker }) => {
      // The page's title serves as a card to filter, and only a card that shows is counted.
      await picker.open({ items: ["-"] }, { css: "head,title{display:block;position:fixed;bottom:0}" });
      for (const [path, check] of Object.entries(cases)) await test.step(path, () => check(picker));
    });
  }
});
