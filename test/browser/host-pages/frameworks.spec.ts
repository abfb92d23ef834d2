import { createElement, useState } from "react";
import { renderToString } from "react-dom/server";
import { build } from "vite";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, SCRIPT, test } from "../support/picker-page.ts";
import { config, entriesOf, json, toggle } from "./libraries.ts";

test.use({ renderer: "css" });

test("an equal config does nothing, even a bad one or one from a getter", async ({ picker }) => {
  await picker.start(undefined);
  await picker.run(async (element) => {
    const makers = [
      () => ({ items: ["A", { label: "B", data: { when: new Date(0), act: () => {} } }], stray: 1 }),
      () => ({ items: [{ id: 1, label: "Tea", image: null }] }),
      () => ({ items: 7 }),
      () => '{"items": ["A"]}',
    ];
    for (const make of makers) {
      for (let turn = 0; turn < 3; turn++) {
        element.config = make();
        await probe.nextFrame();
        await probe.rest();
      }
    }
    const frames = probe.framesRequested;
    element.config = { items: ["A"] };
    window.framesAfter = probe.framesRequested - frames;
  });
  expect(await picker.details("ready")).toHaveLength(3);
  expect((await picker.details("error")).map(({ code }) => code)).toEqual(["unknown-key", "invalid-value"]);
  expect(await picker.run(() => framesAfter)).toBe(0);
});

test("what config reports is what shows, whoever changes the object", async ({ picker }) => {
  await picker.start(undefined);
  const states = await picker.run(async (element) => {
    const states = [];
    const note = async () => {
      await probe.rest();
      const shown = Array.from(element.shadowRoot.querySelectorAll("input"), ({ value }) => value);
      states.push(`${shown} / ${element.config.items}`);
      await probe.rest();
    };
    const own = { items: ["A"] };
    element.config = own;
    states.push(element.config === own);
    element.config.items.push("B");
    await note();
    element.config.items.push("B");
    await note();
    const mine = { items: ["C"] };
    element.config = mine;
    mine.items.push("D");
    await note();
    element.config = mine;
    await note();
    mine.items.push("E");
    element.addItem("F");
    await note();
    return states;
  });
  expect(states).toEqual([true, "A,B / A,B", "A,B / A,B", "C / C", "C,D / C,D", "C,D,F / C,D,F"]);
  expect((await picker.details("error")).map(({ code }) => code)).toEqual(["duplicate-id"]);
});

test("value, loved and their config may come in any order within a task", async ({ picker, site }) => {
  const next = { items: ["X", "Y", { label: "Z", selected: true }], selection: { levels: 2 } };
  site.add("next.json", next);
  await picker.start(undefined);
  const results = await picker.run(
    async (element, [first, next]) => {
      const parts = { value: ["Y", "X"], loved: ["X"], config: next, src: "next.json" };
      const results = [];
      for (const order of ["value loved config", "loved config value", "config loved value", "loved value src"]) {
        element.config = first;
        await probe.rest();
        const ready = new Promise((resolve) => element.addEventListener("bubble-ready", resolve));
        for (const key of order.split(" ")) element[key] = await parts[key];
        await ready;
        results.push(`${element.value} / ${element.loved}`);
      }
      element.value = ["A"];
      await new Promise((resolve) => setTimeout(resolve));
      element.config = first;
      return [...results, element.value];
    },
    [config, next],
  );
  expect(results).toEqual([...Array(4).fill("Y,X / X"), []]);
});

test('"false", as a framework writes it before the element is defined, switches nothing on', async ({
  picker,
  page,
}) => {
  const element = `<bubble-picker name="pick" renderer="css" config='${json}' disabled="false" required="false">`;
  await picker.visit(`<form>${element}</bubble-picker></form>${SCRIPT}`);
  expect(await picker.run((it) => [it.disabled, it.form.checkValidity()])).toEqual([false, true]);
  await toggle(page, "A");
  expect(await picker.submitted()).toEqual(["A"]);
});

test("a config that server rendering has dropped gets a hint, and only that", async ({ picker, page }) => {
  const dropped = renderToString(createElement("bubble-picker", { config }));
  const others = `<bubble-picker config="${{}}"></bubble-picker><bubble-picker config='${json}'></bubble-picker>`;
  await page.clock.install();
  await picker.visit(SCRIPT + dropped + others);
  await page.clock.fastForward(5000);
  const hints = async () => (await page.consoleMessages()).filter((line) => /JSON\.stringify/.test(line.text()));
  await expect.poll(hints).toHaveLength(2);
  expect(await picker.details("error")).toEqual([]);
});

/** Runs on the server and in the page. */
function Form({ h, useState, config, sent }) {
  const [value, setValue] = useState(["B"]);
  const ref = (element) => {
    if (element) element.onchange = () => setValue(element.value);
    if (element) element.defaultValue = value;
  };
  const props = { ref, name: "pick", renderer: "css", config, value: JSON.stringify(value) };
  const action = (data) => void sent.push(`${data.getAll("pick")}`);
  return h("form", { action }, h("bubble-picker", props), h("button", null, "Send"), h("output", null, `${value}`));
}

test("React hydrates a picker that is running, and a controlled value outlasts its form action", async ({
  picker,
  page,
  site,
}) => {
  const entry = `import { createElement as h, useState } from "react"; import { hydrateRoot } from "react-dom/client";
    window.sent = []; window.faults = [];
    window.hydrate = () => hydrateRoot(document.querySelector("main"), h(${Form}, { h, useState, sent, config: '${json}' }),
      { onRecoverableError: (error) => faults.push(error.message) });`;
  const [{ output }] = await build({
    configFile: false,
    root: fromRoot(),
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id.endsWith("app.js") ? id : null),
        load: (id) => (id.endsWith("app.js") ? entry : null),
      },
    ],
    build: { write: false, minify: false, lib: { entry: fromRoot("app.js"), formats: ["iife"], name: "app" } },
  });
  const html = renderToString(createElement(Form, { h: createElement, useState, config: json }));
  await picker.visit(`${SCRIPT}<main>${html}</main><script src="${site.add("app.js", output[0].code)}"></script>`);
  await picker.heard("ready");
  await picker.run((element) => {
    window.first = element;
    hydrate();
  });
  await picker.element.evaluate(async (element) => {
    while (!element.onchange && element.isConnected) await probe.nextFrame();
  });
  await toggle(page, "C");
  await expect(page.locator("output")).toHaveText("B,C");
  for (const count of [1, 2]) {
    const reset = page.evaluate(() => new Promise((resolve) => addEventListener("reset", () => resolve())));
    await page.getByText("Send").click();
    await reset;
    expect(await page.evaluate(() => sent)).toEqual(Array(count).fill("B,C"));
  }
  expect(await entriesOf(page)).toBe("pick=B&pick=C");
  expect(await page.evaluate(() => [faults, first.isConnected])).toEqual([[], true]);
});
