import { makeOnePasteIn } from "../../../markup/snippet.ts";
import { builtScript } from "../fitted-scripts/built-script.ts";
import { distance, furthestMove, outside } from "../support/geometry.ts";
import { lateReply } from "../support/late-reply.ts";
import { expect, numbered, test, underBothPainters } from "../support/picker-page.ts";

const inMode = (mode, more) => ({ items: numbered(6), theme: { palette: ["blue"] }, physics: { mode }, ...more });
const button = (picker) => picker.element.locator("[part=pause]");
const later = (picker, seconds) => picker.turn(seconds).then(picker.bubbles);

underBothPainters(() => {
  for (const mode of ["float", "rise"]) {
    test(`in ${mode}, a tap hits what was under the finger, and the button stops every frame`, async ({ picker }) => {
      await picker.openByHand(inMode(mode));
      const before = await later(picker, 4);
      expect(furthestMove(before, await later(picker, 1))).toBeGreaterThan(20);
      const [target] = (await picker.bubbles()).toSorted((a, b) => b.radius - a.radius);
      await picker.shows((shot) => expect(shot.colorIn(target, 0, 0.6)).toBe("blue"));
      const finger = picker.pointer();
      await finger.down(target);
      await picker.turn(0.4);
      await finger.up();
      expect(await picker.value()).toEqual([target.id]);

      await button(picker).click();
      await picker.rest();
      await expect(button(picker)).toHaveAccessibleName("Resume the motion");
      const paused = await picker.bubbles();
      expect([await picker.turn(1), await picker.value(), outside(paused)]).toEqual([0, [target.id], []]);
      expect(Math.min(...paused.map(({ radius }) => radius))).toBeGreaterThan(25);
      await button(picker).press("Enter");
      expect(furthestMove(paused, await later(picker, 2))).toBeGreaterThan(20);
    });
  }
});

test.describe(() => {
  test.use({ renderer: "css" });

  test("the bubble with the focus holds still and whole, and Tab goes on to the button", async ({ picker }) => {
    await picker.openByHand(inMode("rise"));
    await picker.turn(3);
    await picker.press("Tab");
    const [held] = await later(picker, 1);
    const [last] = await later(picker, 15);
    expect([distance(held, last) < 2, last.radius > 25, outside([last])]).toEqual([true, true, []]);
    await picker.press("Tab");
    expect(await picker.focused()).toBe("Pause the motion");
    expect(distance(last, (await later(picker, 1))[0])).toBeGreaterThan(10);
  });

  test("the button comes and goes with endless motion, and never with reduced motion", async ({ picker }) => {
    await picker.open(inMode("float"));
    await expect(button(picker)).toHaveCount(0);
    await picker.openByHand(inMode("gather", { physics: { drift: 0.5 } }));
    await picker.turn(1);
    await expect(button(picker)).toHaveCount(1);
    await picker.set(inMode("fall"));
    await expect(button(picker)).toHaveCount(0);
  });

  test("without choosing, the bubbles are a list with no value, and the links among them work", async ({
    picker,
    page,
  }) => {
    const config = { items: [{ label: "A", selected: true }, "B"], selection: { min: 1, counter: true } };
    await picker.open(
      { ...config, interaction: { choose: false } },
      { attributes: "required", wrap: (tag) => `${tag}<button>Next</button>` },
    );
    await picker.tap("B");
    await picker.assign({ value: ["B"] });
    await expect(picker.element.getByRole("listitem")).toHaveText(["A", "B"]);
    await expect(picker.element.getByRole("checkbox")).toHaveCount(0);
    expect([await picker.value(), await picker.submitted(), await picker.actions()]).toEqual([[], [], []]);
    expect(await picker.run((element) => element.form.checkValidity())).toBe(true);
    await picker.press("Tab");
    await expect(page.getByRole("button")).toBeFocused();

    await picker.set({ items: ["A", { label: "B", href: "#b" }], interaction: { choose: false } });
    await expect(picker.element.getByRole("link")).toHaveCount(1);
    await picker.tap("B");
    expect(page.url()).toMatch(/#b$/);

    await picker.set({ items: ["A", "B"] });
    await picker.tap("A");
    expect(await picker.submitted()).toEqual(["A"]);
    await expect(picker.element.getByRole("checkbox")).toHaveCount(2);
    await expect(picker.element.getByRole("list")).toHaveCount(0);
  });

  test("a link that has floated off its control is still the one that is followed", async ({ picker, page }) => {
    const items = numbered(6).map((label) => ({ label, href: `#${label}` }));
    await picker.openByHand({ items, physics: { mode: "float", gravity: 5 }, interaction: { choose: false } });
    await picker.turn(3);
    for (const { label } of items) {
      await picker.turn(0.4);
      const { x, y } = await picker.bubble(label);
      // Up and to the left of its middle, where the pause button never is.
      await page.mouse.click(x - 15, y - 15);
      await expect(page).toHaveURL(({ hash }) => hash === `#${label}`);
    }
  });

  test("narrow values come and go with the width, and the choice stays", async ({ picker, page }) => {
    const narrow = { below: 400, layout: { height: 200 }, theme: { finish: "gloss" } };
    await picker.open({ items: ["A", "B"], layout: { height: 300 }, narrow }, { box: null });
    await picker.tap("A");
    for (const [width, height] of [
      [360, 200],
      [480, 300],
    ]) {
      await page.setViewportSize({ width, height: 400 });
      await expect.poll(() => picker.get("offsetHeight")).toBe(height);
    }
    expect(await picker.value()).toEqual(["A"]);
  });

  test("bubbles follow an element that they avoid, and a broken selector is reported", async ({ picker, page }) => {
    const css = "h1{position:absolute;margin:0;top:0;left:0;width:150px;height:300px}";
    await picker.open({ items: numbered(6), layout: { avoid: "h1" } }, { css, wrap: (tag) => `${tag}<h1>Title</h1>` });
    const edges = async (side) => (await picker.bubbles()).map(({ x, radius }) => x + side * radius);
    expect(Math.min(...(await edges(-1)))).toBeGreaterThan(150);
    await page.locator("h1").evaluate(({ style }) => style.setProperty("left", "250px"));
    await expect.poll(async () => Math.max(...(await edges(1)))).toBeLessThan(250);
    await picker.set({ items: numbered(6), layout: { avoid: "h1[" } });
    expect(await picker.details("error")).toMatchObject([{ path: "layout.avoid", fatal: false }]);
  });
});

test.describe("the exported markup", () => {
  const config = { items: numbered(8), layout: { height: 300, entrance: "top", stagger: 3 } };
  /** How many bubbles show as the markup goes. */
  const WATCH = `<script>addEventListener("bubble-ready", () => (window.started = true), true);
    new MutationObserver(() => { const picker = document.querySelector("bubble-picker");
      if (window.started && !picker.querySelector(".bp")) window.shown ??= picker.getBubbles();
    }).observe(document, { childList: true, subtree: true })</script>`;
  const whole = (page) =>
    page
      .waitForFunction(() => window.shown)
      .then((shown) => shown.jsonValue())
      .then((bubbles) => bubbles.filter(({ radius }) => radius > 20).length);

  test.beforeEach(({ picker }) => picker.page.emulateMedia({ reducedMotion: "no-preference" }));

  test("gives way to the entrance once it scrolls into view", async ({ picker, page }) => {
    await picker.visit(`<div style="height:2000px"></div>${makeOnePasteIn("paint", builtScript(), config, {})}`);
    await picker.heard("ready");
    await expect(page.locator(".bp")).toHaveCount(0);
    await picker.run(async (element) => {
      probe.takeClock();
      element.scrollIntoView();
      // WebGL takes some frames to start.
      while (element.getBubbles().every(({ radius }) => radius)) {
        await probe.frameWanted();
        probe.turn(1 / 60);
      }
    });
    const early = (await later(picker, 0.9)).filter(({ radius }) => radius);
    expect(early.length).toBeGreaterThan(0);
    expect(early.length).toBeLessThan(4);
  });

  test("holds the entrance back while a slow scroll brings the picker in", async ({ picker, page }) => {
    await page.addInitScript(() => addEventListener("DOMContentLoaded", () => probe.takeClock()));
    const markup = makeOnePasteIn("paint", builtScript(), config, {}).replace(" ", ' renderer="css" ');
    await picker.visit(`<div style="height:1000px"></div>${markup}`);
    await expect(page.locator(".bp")).toHaveCount(0);
    const started = [];
    for (const pixels of [10, 40, 70, 100, 130, 160]) {
      await picker.run(async (_, pixels) => {
        scrollTo(0, 1000 - innerHeight + pixels);
        for (let frame = 0; frame < 3; frame++) await probe.nextFrame();
      }, pixels);
      started.push((await later(picker, 0.2)).some(({ radius }) => radius));
    }
    expect(started).toEqual([false, false, false, false, false, true]);
  });

  test("with reduced motion gives way to the mode's own arrangement", async ({ picker, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const floating = { ...config, physics: { mode: "float" } };
    await picker.open(floating, { box: null });
    const own = await picker.bubbles();
    await picker.visit(makeOnePasteIn("paint", builtScript(), floating, {}));
    await picker.heard("settle");
    expect(furthestMove(own, await picker.bubbles())).toBeLessThan(1);
  });

  for (const [delay, name, bubbles] of [
    [700, "makes its entrance if a slow script comes while the bubbles are held back", 0],
    [2000, "keeps bubbles that have shown for a while before the script comes", 8],
  ]) {
    test(name, async ({ picker, page, site }) => {
      const script = lateReply(site, "late.js", builtScript().code);
      const markup = makeOnePasteIn("paint", "", config, {});
      const painted = `<script>performance.getEntriesByType = () => [{ startTime: performance.now() - ${delay} }]</script>`;
      await picker.visit(`${WATCH}${painted}${markup}<script async src="late.js"></script>`);
      script.release();
      expect(await whole(page)).toBe(bubbles);
    });
  }

  test("keeps its bubbles for somebody who is choosing when the script comes", async ({ picker, page, site }) => {
    const script = lateReply(site, "late.js", builtScript().code);
    const markup = makeOnePasteIn("paint", "", config, { name: "pick" });
    await picker.visit(`${WATCH}<form>${markup}</form><script async src="late.js"></script>`);
    await page.getByLabel("n2").check();
    script.release();
    expect([await whole(page), await picker.submitted()]).toEqual([8, ["n2"]]);
  });
});
