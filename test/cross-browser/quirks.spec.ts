// Faults that showed in one engine only. Each is checked in all that can show it.
import { PNG } from "pngjs";
import { expect, test } from "./tab.ts";

const layout = { height: 200, entrance: "none" };
const tag = (config, attributes = "") =>
  `<script src="bubble-picker.js" data-config='${JSON.stringify(config)}' ${attributes}></script>`;

test("labels take the page's serif font", async ({ tab }) => {
  async function look(pageFont, fontFamily) {
    await tab.visit(tag({ items: ["Illinois"], layout, theme: { fontFamily } }), `body{font-family:${pageFont}}`);
    await expect.poll(() => tab.get("activeRenderer")).toBe("webgl");
    await tab.rest();
    return tab.shot();
  }
  const named = '"DejaVu Serif", Georgia, serif';
  const inherited = await look(named);
  expect(inherited.differences(await look("monospace", named))).toBe(0);
  expect(inherited.differences(await look(named, "system-ui"))).toBeGreaterThan(100);
});

test("a large picture is smooth in a small bubble", async ({ tab, site }) => {
  const png = new PNG({ width: 900, height: 900 });
  // Stripes too fine to show: scaled down well they are an even grey, and otherwise coarse bands.
  png.data.fill(Buffer.from([0, 0, 0, 255, 255, 255, 255, 255]));
  const item = { label: ".", image: site.add("stripes.png", PNG.sync.write(png)) };
  const theme = { palette: ["blue"], showImages: "always", overlayOpacity: 0 };
  await tab.visit(tag({ items: [item], theme, layout: { ...layout, size: 112 } }));
  await expect.poll(() => tab.get("activeRenderer")).toBe("webgl");
  const { x, y } = await tab.bubble(".");
  await expect(async () => {
    const shot = await tab.shot();
    const row = Array.from({ length: 50 }, (_, at) => shot.pixel(x - 25 + at, y - 40)[0]);
    expect(Math.min(...row)).toBeGreaterThan(90);
    expect(Math.max(...row) - Math.min(...row)).toBeLessThan(24);
  }).toPass({ timeout: 20_000 });
});

test("the browser's validation message stays while bubbles move", { tag: "@webkit" }, async ({ tab, engine }) => {
  const theme = { palette: ["blue"], textColor: "blue" };
  const config = { items: ["A", "B", "C", "D"], layout, theme, physics: { drift: 1 }, selection: { min: 1 } };
  await tab.visit(
    `<form>${tag(config, 'data-name="pick"')}<button>Send</button></form>`,
    "html{background:blue}",
    "ready",
  );
  const blue = () => engine.screen.shot().count("blue");
  await tab.until(async () => {
    for (let frame = 0; frame < 5; frame++) await probe.nextFrame();
    return true;
  });
  const before = blue();
  await tab.click("Send");
  await expect.poll(() => before - blue(), "the message covers part of the page").toBeGreaterThan(3000);
  const start = await tab.bubble("A");
  await tab.run(async () => {
    for (let frame = 0; frame < 60; frame++) await probe.nextFrame();
  });
  expect(await tab.bubble("A")).not.toEqual(start);
  expect(before - blue()).toBeGreaterThan(3000);
});
