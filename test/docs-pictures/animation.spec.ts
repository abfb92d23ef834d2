import { readFileSync } from "node:fs";
import { fromRoot } from "../../scripts/paths.ts";
import { expect, test } from "../browser/support/site.ts";
import { saveAnimation } from "./save.ts";

/** Milliseconds of a frame: four of the stepped clock's. */
const FRAME = 64;
const MOST_BYTES = 800_000;

test("the README's animation: the Travel picker enters, and three places are chosen", async ({ page, site }) => {
  const travel = JSON.parse(readFileSync(fromRoot("examples/travel/picker.json"), "utf8"));
  site.add("examples/travel/short.json", {
    ...travel,
    layout: { ...travel.layout, height: 360 },
    selection: { ...travel.selection, summary: false },
  });
  const html = `<!doctype html><body style="margin:0;font-family:system-ui">
    <bubble-picker src="short.json"></bubble-picker><script src="../../bubble-picker.js"></script>`;
  await page.setViewportSize({ width: 640, height: 360 });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1000);
  await page.goto(site.add("examples/travel/short.html", html), { waitUntil: "networkidle" });

  const frames = [];
  async function film(seconds) {
    for (let time = 0; time < seconds * 1000; time += FRAME) {
      await page.clock.runFor(FRAME);
      frames.push(await page.screenshot());
    }
  }
  const picker = page.locator("bubble-picker");
  const chosen = ["Japan", "Norway", "Kenya"];
  await film(0.95);
  for (const id of chosen) {
    const { x, y } = await picker.evaluate((element, id) => element.getBubbles().find((each) => each.id === id), id);
    await page.mouse.click(x, y);
    await page.mouse.move(0, 0);
    await film(0.7);
  }
  await film(0.5);

  expect(await picker.evaluate((element) => element.value)).toEqual(chosen);
  // A viewer that plays no animation shows the first frame, so the last one goes there.
  frames.unshift(frames.pop());
  expect(await saveAnimation("picker.webp", frames, FRAME)).toBeLessThan(MOST_BYTES);
});
