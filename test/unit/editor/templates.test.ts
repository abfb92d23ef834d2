import { expect, test } from "vitest";
import { TEMPLATE_QUESTIONS } from "../../../advice/template-questions.ts";
import { TEMPLATES } from "../../../editor/templates/templates.ts";
import { isStandInAddress } from "../../../markup/addresses.ts";
import { checkConfig } from "../../../schema/check.ts";
import { resolveSettings } from "../../../schema/defaults.ts";
import { toItem } from "../../../schema/items.ts";

const ALL = JSON.stringify(TEMPLATES);

test("templates are sound, preselect nothing, and name no address that leads anywhere", () => {
  expect(TEMPLATES.flatMap(({ config }) => checkConfig(config).problems)).toEqual([]);
  expect(ALL).not.toContain('"selected"');
  const addresses = [...ALL.matchAll(/"(?:url|href)":"(.*?)"/g)].map(([, address]) => address);
  expect(addresses.length).toBeGreaterThan(1);
  expect(addresses.filter((address) => !isStandInAddress(address))).toEqual([]);
});

test.each(
  "search counter levels grow href action summary add related keywords exclusive caption filter remember param results".split(
    " ",
  ),
)("a template shows off %s", (key) => {
  expect(ALL).toContain(`"${key}":`);
});

test("advice knows each template's question by three of its own items", () => {
  for (const { name, config } of TEMPLATES.filter(({ config }) => config.label)) {
    expect(TEMPLATE_QUESTIONS[config.label], name).toHaveLength(3);
    expect(
      config.items.map((entry) => toItem(entry).label),
      name,
    ).toEqual(expect.arrayContaining(TEMPLATE_QUESTIONS[config.label]));
  }
});

test("no two templates differ in colour alone", () => {
  const shapes = TEMPLATES.filter(({ config }) => config.theme).map(({ config }) => {
    const { finish, unselected, fontFamily, showImages, panel } = resolveSettings(config, false).theme;
    return [finish, unselected, fontFamily, showImages, panel === "transparent", config.physics?.mode].join();
  });
  expect(new Set(shapes).size).toBe(shapes.length);
});
