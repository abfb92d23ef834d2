// What validates in a repository runs on a page.
import { readdirSync, readFileSync } from "node:fs";
import { isCssColor } from "../../../cli/is-color.ts";
import { loadPicker } from "../../../cli/picker-file.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, test } from "../support/site.ts";

const FROZEN = fromRoot("test/fixtures/v1");
const ROW = {
  name: "Rock",
  slug: "rock",
  note: "",
  photo: "",
  emoji: "",
  tint: "",
  page: "",
  family: "",
  "sold out": "",
};
const LIVE_LIST = { data: { genres: [ROW] } };
const CORS = { "access-control-allow-origin": "*" };
const PAGE = '<!doctype html><script src="bubble-picker.js"></script><body>';

for (const name of readdirSync(FROZEN).filter((file) => file.startsWith("config-"))) {
  test(`the frozen ${name} opens whole on a page`, async ({ page, site }) => {
    const { readConfig } = await import(fromRoot("dist/node/validator.mjs"));
    const read = (file) => readConfig(readFileSync(`${FROZEN}/${file}`)).config;
    const { extends: base, ...own } = read(name);
    const config = base ? loadPicker(`${FROZEN}/${name}`).config : own;
    await page.route(/example\.com\/genres/, (route) => route.fulfill({ json: LIVE_LIST, headers: CORS }));
    for (const file of [name, base ?? name, "img/fjord.svg", "img/star.svg"])
      site.add(`v1/${file}`, readFileSync(`${FROZEN}/${file}`));
    await page.goto(site.add("page.html", PAGE));
    const opened = await page.evaluate(
      (src) =>
        new Promise((resolve) => {
          const picker = Object.assign(document.createElement("bubble-picker"), { src });
          picker.addEventListener("bubble-error", (event) => resolve(event.detail));
          picker.addEventListener("bubble-ready", () => resolve(picker.config));
          document.body.append(picker);
        }),
      `v1/${name}`,
    );
    expect(opened).toEqual(config);
    for (const entry of config.items) {
      const opensOnly = (entry.children || entry.lazy) && !(entry.selectable ?? config.selection?.parents !== "open");
      const role = entry.href ? "link" : opensOnly ? "button" : "checkbox";
      const label = entry.label ?? entry;
      const bubble =
        config.interaction?.choose === false
          ? page.getByRole("listitem").filter({ hasText: label })
          : page.getByRole(role, { name: label, exact: true });
      await expect(bubble.first()).toBeAttached();
    }
  });
}

// biome-ignore format: a table
const COLOURS = [
  "tomato", "RED", " red ", "transparent", "currentColor", "Canvas", "ButtonText", "#abc", "#abcd", "#AABBCC80",
  "rgb(1,2,3)", "rgb(1 2 3 / 50%)", "RGBA(300, 0, 0, .5)", "hsl(1turn 50% 50%)", "hwb(10 20% 30%)", "lab(50 20 -20)",
  "oklch(60% 0.2 none)", "color(display-p3 1 0 0)", "color-mix(in oklab, currentcolor 20%, blue)", "hsl(calc(2 * 20) 50% 50%)",
  "rgb(from red r g b / 50%)", "light-dark(white, black)", "var(--brand)", "rgb(var(--parts) / 50%)",
  "redd", "fff", "#ab", "#abcde", "#ggg", "rgb(1,2)", "rgb(1, 2 3)", "red blue", "red;", "red !important", "none", "0",
  "dark blue", "inherit", "initial", "unset", "url(a.png)", "linear-gradient(red, blue)", "light-dark(red)", "color(--hsv 0 1 1)",
];

test("the command and the widget agree on what is a colour", async ({ page, site }) => {
  await page.goto(site.add("page.html", PAGE));
  const accepted = await page.evaluate(async (colours) => {
    const verdicts = colours.map(
      (color) =>
        new Promise((resolve) => {
          const picker = Object.assign(document.createElement("bubble-picker"), { renderer: "css" });
          picker.addEventListener("bubble-error", () => resolve([]));
          picker.addEventListener("bubble-ready", () => resolve([color]));
          document.body.append(picker);
          picker.config = { items: [{ label: "A", color }] };
        }),
    );
    return (await Promise.all(verdicts)).flat();
  }, COLOURS);
  expect(accepted).toContain("tomato");
  expect(accepted).not.toContain("redd");
  expect(COLOURS.filter(isCssColor)).toEqual(accepted);
});
