// The button's form rests on how each engine parses a form inside a paragraph or another form.
import { makeElement } from "../../markup/snippet.ts";
import { expect, test } from "./tab.ts";

test("each paste has a form of its own, and leaves the page's whole", async ({ tab, site }) => {
  const items = [{ label: "Tea", selected: true }];
  const picker = makeElement({ items, layout: { height: 100 }, action: { url: "/vote" } });
  await tab.goto(site.add("pastes.html", `<!doctype html><p>${picker}</p><form>${picker}<input name="a"></form>`));
  const found = await tab.run(() => ({
    sent: [...document.querySelectorAll("button, [name=a]")].map(({ form }) => [...new FormData(form).keys()]),
    heights: [...document.querySelectorAll("p > bubble-picker .bp-s, form > bubble-picker .bp-s")].map(
      (box) => box.offsetHeight,
    ),
  }));
  expect(found).toEqual({ sent: [["choices"], ["choices"], ["a"]], heights: [100, 100] });
});
