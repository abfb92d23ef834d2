import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { runnerImport } from "vite";
import { makeOnePasteIn } from "../../../markup/snippet.ts";
import { checkConfig } from "../../../schema/check.ts";
import { merge } from "../../../schema/extend.ts";
import { readConfig } from "../../../schema/read.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { wellFormedConfig } from "../../unit/schema/arbitraries.ts";
import { expect, test } from "../support/picker-page.ts";
import { builtScript } from "./built-script.ts";

// Templates import their pictures, which takes Vite. It sets NODE_ENV, which other tests' builds must not inherit.
const hadMode = "NODE_ENV" in process.env;
const { TEMPLATES } = (await runnerImport(fromRoot("editor/templates/templates.ts"))).module;
if (!hadMode) delete process.env.NODE_ENV;
const FROZEN = fromRoot("test/fixtures/v1");
const FORMS = ["paint", "tag", "element"];
const FIELD =
  '<select name="pick" multiple><option>Rye<option>Oats<optgroup label="Drinks"><option>Tea<option>Milk</optgroup></select>';

test.use({ viewport: { width: 600, height: 700 } });

test.beforeEach(async ({ page, site }) => {
  // Configs name addresses on other sites.
  await page.route(
    (url) => !url.href.startsWith(site.url()),
    (route) => route.abort(),
  );
  for (const name of readdirSync(`${FROZEN}/img`)) site.add(`img/${name}`, readFileSync(`${FROZEN}/img/${name}`));
});

/** Pastes the picker into a form, and presses the first two bubbles that can be chosen, the first of them twice. */
async function use(picker, script, { config, form = "paint", field }) {
  // Export merges a base, so a paste names none.
  const { extends: _base, ...own } = config;
  const paste = makeOnePasteIn(form, script, own, field ? { field: "select" } : { name: "pick" });
  await picker.visit(`<form>${paste}${field ?? ""}</form>`);
  await picker.heard("settle");
  await picker.rest();
  const atFirst = await picker.bubbles();
  for (const index of [0, 1, 0]) {
    const controls = await picker.element.locator("input:is([type=checkbox],[type=radio]):enabled").all();
    await controls[index]?.press("Space");
    await picker.rest();
  }
  const state = {
    atFirst,
    bubbles: await picker.bubbles(),
    painter: await picker.get("activeRenderer"),
    submitted: await picker.page.evaluate(() => [...new FormData(document.forms[0])]),
    events: await picker.actions(),
    // News is spoken after a delay.
    roles: (await picker.element.ariaSnapshot()).replace(/^- status.*$/m, ""),
  };
  const errors = await picker.details("error");
  expect(errors.filter(({ code }) => code === "missing-feature")).toEqual([]);
  await picker.page.evaluate(() => localStorage.clear());
  return state;
}

async function expectSame(picker, given) {
  const script = builtScript();
  const whole = await use(picker, script.code, given);
  let shot = null;
  // Pictures arrive after the bubbles do.
  await expect(async () => {
    const [before, now] = [shot, await picker.shot()];
    shot = now;
    expect(before?.differences(now)).toBe(0);
  }).toPass();
  expect(await use(picker, script, given)).toEqual(whole);
  await picker.shows((now) => expect(now.differences(shot)).toBe(0));
  return whole;
}

function readFrozen(name) {
  const { items, ...own } = readConfig(readFileSync(`${FROZEN}/${name}`)).config;
  return own.extends ? merge(readFrozen(own.extends), own) : { ...own, items };
}

const frozen = readdirSync(FROZEN)
  .filter((name) => /^config-.*\.json$/.test(name))
  .map((name) => ({ name, config: readFrozen(name) }));

for (const { name, config } of [...TEMPLATES, ...frozen]) {
  test(`${name} looks and submits the same on its fitted script`, async ({ picker }) => {
    const { bubbles } = await expectSame(picker, { config });
    expect(bubbles.length > 0).toBe(config.items.length > 0);
  });
}

test("so does a picker that takes over a field", async ({ picker }) => {
  const { submitted } = await expectSame(picker, { config: { items: [] }, form: "tag", field: FIELD });
  expect(submitted).not.toEqual([]);
});

const randomConfigs = fc.sample(
  wellFormedConfig.map((config) => checkConfig(config).config).filter((config) => config?.items.length > 0),
  { seed: 27, numRuns: 18 },
);

for (const [offset, form] of FORMS.entries()) {
  test(`random configs lack no feature, as ${form}`, async ({ picker }) => {
    test.slow();
    const script = builtScript();
    for (const config of randomConfigs.filter((_, index) => index % FORMS.length === offset)) {
      const whole = await use(picker, script.code, { config, form });
      expect(await use(picker, script, { config, form }), JSON.stringify(config)).toEqual(whole);
    }
  });
}
