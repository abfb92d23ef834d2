import fc from "fast-check";
import { OPTIONS } from "../../../unit/schema/options.ts";
import { expect, test, underBothPainters } from "../../support/picker-page.ts";
import { plainImage } from "../../support/pictures.ts";

/** For each option directly under a path: either end of its range, or any of its choices. */
function extremesUnder(prefix) {
  const options = OPTIONS.filter(({ path, key }) => path === `${prefix}.${key}`).flatMap(({ key, node }) => {
    const values = node.enum ?? (node.type === "boolean" ? [false, true] : [node.minimum, node.maximum]);
    return values.includes(undefined) ? [] : [[key, fc.constantFrom(...values)]];
  });
  return fc.record(Object.fromEntries(options), { requiredKeys: [] });
}

const LABELS = ["A", "Rhythm and Blues Classics", "東京の音楽", "W".repeat(200), "🎸"];
const config = fc.record({
  theme: extremesUnder("theme"),
  layout: extremesUnder("layout"),
  physics: extremesUnder("physics"),
  items: fc.array(extremesUnder("items.0"), { minLength: 1, maxLength: 8 }).map((items) =>
    items.map((item, index) => ({
      ...item,
      id: `n${index}`,
      label: LABELS[index % LABELS.length],
      ...[{}, { icon: "🎷" }, { image: plainImage("lime") }][index % 3],
    })),
  ),
});
const box = fc.constantFrom([240, 200], [30, 200], [240, 30], [2, 2]);

underBothPainters((renderer) => {
  test("options at the ends of their ranges, in any box, paint and come to rest", async ({ picker }) => {
    await picker.openByHand({ items: [] });
    await picker.rest();
    for (const sample of fc.sample(fc.record({ config, box }), { seed: 1, numRuns: 25 })) {
      const { events, bubbles } = await picker.run(async (element, { config, box: [width, height] }) => {
        element.style.cssText = `width:${width}px;height:${height}px`;
        for (let frame = 0; frame < 2; frame++) await probe.nextFrame();
        probe.events.length = 0;
        element.config = config;
        element.replay();
        const names = () => probe.events.map(({ name }) => name);
        const most = 7 + (config.layout.stagger ?? 0);
        for (let second = 0; second < most && !names().includes("settle"); second++) probe.turn(1, 10);
        return { events: names(), bubbles: element.getBubbles() };
      }, sample);
      const message = JSON.stringify(sample);
      expect(events, message).toEqual(["ready", "settle"]);
      expect(
        bubbles.map(({ x, y, radius }) => Number.isFinite(x + y) && radius > 0),
        message,
      ).toEqual(sample.config.items.map(() => true));
      // An exception while WebGL paints would only show as a change of painter.
      expect(await picker.get("activeRenderer"), message).toBe(renderer);
    }
  });
});
