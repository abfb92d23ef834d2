import { expect, test } from "./editor-page.ts";

test.use({ reducedMotion: "no-preference" });

const FEW = { items: ["Ash", "Beech", "Cedar", "Elm", "Fir", "Oak"], layout: { size: 70, height: 300 } };

/** From now on, the page keeps the furthest that a bubble's rim has been from its resting place. */
async function watchMoves(editor) {
  const resting = await editor.restingBubbles();
  await editor.picker.evaluate((picker, resting) => {
    cancelAnimationFrame(window.watching);
    window.furthest = 0;
    const watch = () => {
      for (const [at, { x, y, radius }] of picker.getBubbles().entries()) {
        const moved = Math.hypot(x - resting[at].x, y - resting[at].y) + Math.abs(radius - resting[at].radius);
        window.furthest = Math.max(window.furthest, moved);
      }
      window.watching = requestAnimationFrame(watch);
    };
    watch();
  }, resting);
}

const DRAGGED = { pointer: -1, density: 0.5, dragPull: 5, friction: 0.5, squish: 1 };

for (const [key, value] of Object.entries({ gravity: 2, damping: 2, restitution: 0.5, selectedPull: 4, ...DRAGGED })) {
  test(`a change of ${key} is shown at work, and chooses nothing`, async ({ editor, page }) => {
    await editor.openWith(FEW);
    await editor.openTab("Motion");
    await editor.openAllGroups();
    await watchMoves(editor);
    await editor.setOption(`physics.${key}`, value);
    if (key in DRAGGED) await page.waitForFunction(() => document.querySelector(".made-up-pointer"));
    await page.waitForFunction(() => window.furthest > 20);
    await expect(page.locator(".made-up-pointer")).toHaveCount(0);
    await expect(editor.picker).toHaveJSProperty("value", []);
    expect(await editor.config()).toEqual({ ...FEW, physics: { [key]: value } });
  });
}

test("Loop plays the entrance again and again, Slow motion slows the clock, and both end with the tab", async ({
  editor,
  page,
}) => {
  await editor.openWith(FEW);
  await editor.openTab("Motion");
  await editor.restingBubbles();
  await editor.picker.evaluate((picker) => {
    window.settles = 0;
    picker.addEventListener("bubble-settle", () => window.settles++);
  });
  await editor.button("Loop").click();
  await page.waitForFunction(() => window.settles > 1);

  // The time between two frames as the picker is told it, against the document's own.
  const pace = () =>
    page.evaluate(async () => {
      const frame = () =>
        new Promise((resolve) => requestAnimationFrame((told) => resolve([told, document.timeline.currentTime])));
      const first = await frame();
      for (let frames = 0; frames < 5; frames++) await frame();
      const last = await frame();
      return (last[0] - first[0]) / (last[1] - first[1]);
    });
  await editor.button("Slow motion").click();
  await expect.poll(pace).toBeCloseTo(0.25, 1);
  await editor.openTab("Look");
  await expect.poll(pace).toBeCloseTo(1, 1);
  await editor.openTab("Motion");
  await expect(editor.button("Loop")).toHaveAttribute("aria-pressed", "false");
});

test("floating bubbles hold still while an item is open", async ({ editor }) => {
  await editor.openWith({ ...FEW, physics: { mode: "float" } });
  await editor.row("Ash").click();
  await editor.restingBubbles();
  await watchMoves(editor);
  await editor.openTab("Look");
  await editor.page.waitForFunction(() => window.furthest > 20);
});
