import { existsSync, readdirSync, readFileSync } from "node:fs";
import { readConfig } from "../../../schema/read.ts";
import { fromRoot } from "../../../scripts/paths.ts";
import { axeViolations } from "../support/axe.ts";
import { expect, test } from "./example-page.ts";
import { colorDistance, pixelsOf } from "./pixels.ts";

const FOLDERS = readdirSync(fromRoot("examples"))
  .filter((name) => existsSync(fromRoot("examples", name, "index.html")))
  .map((name) => `${name}/`);

const SCREENS = {
  "a light desktop": { viewport: { width: 1280, height: 800 }, colorScheme: "light" },
  "a dark phone": { viewport: { width: 360, height: 740 }, colorScheme: "dark", hasTouch: true, isMobile: true },
};

// These rules ask for a heading and landmarks, and the plain page's point is that it has nothing but the script.
const PAGE_OUTLINE = /^(landmark-one-main|page-has-heading-one|region):/;

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(`on ${screen}`, () => {
    test.use(options);

    for (const folder of ["", ...FOLDERS]) {
      test(`examples/${folder} paints every bubble in view and is accessible`, async ({ example, page }) => {
        const { config, problems } = readConfig(readFileSync(fromRoot("dist/examples", folder, "picker.json")));
        expect(problems).toEqual([]);

        await example.open(folder);
        // Floating bubbles would move on before the picture is taken.
        if (config.physics?.mode === "float") await page.getByRole("button", { name: "Pause the motion" }).click();
        const bubbles = await example.bubbles();
        expect(bubbles).toHaveLength(config.items.length);

        const { width, height } = await example.picker.boundingBox();
        const colorAt = await pixelsOf(example.picker);
        const background = colorAt(1, 1);
        expect(Math.max(...background) < 128, "the page is dark").toBe(options.colorScheme === "dark");
        // The long list pans.
        const wanted =
          folder === "countries/" ? bubbles.filter(({ x, radius }) => Math.min(x, width - x) > radius + 40) : bubbles;
        expect(wanted.length).toBeGreaterThanOrEqual(Math.min(bubbles.length, 5));
        for (const { id, x, y, radius } of wanted) {
          expect(Math.min(x, y, width - x, height - y), `${id} is in view`).toBeGreaterThan(radius - 1);
          // The upper point may fall on a label of three lines. Hero's bubbles are white, so there the logo counts.
          const points =
            folder === "hero/"
              ? [-0.3, -0.15, 0, 0.15, 0.3].map((share) => [share, share])
              : [0.5, 0.7].map((down) => [-0.5, down]);
          const distances = points.map(([across, down]) =>
            colorDistance(colorAt(x + radius * across, y + radius * down), background),
          );
          expect(Math.max(...distances), id).toBeGreaterThan(25);
        }

        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(options.viewport.width);
        const violations = await axeViolations(page);
        expect(violations.filter((line) => !(folder === "plain/" && PAGE_OUTLINE.test(line)))).toEqual([]);
      });
    }
  });
}

test("the gallery links to every example, and every link on every page leads somewhere", async ({ page, site }) => {
  const links = new Set();
  for (const folder of ["", ...FOLDERS]) {
    await page.goto(site.url(`examples/${folder}`));
    const found = await page.evaluate(() => Array.from(document.querySelectorAll("a"), ({ href }) => href));
    if (folder === "")
      expect(found).toEqual(expect.arrayContaining(FOLDERS.map((name) => site.url(`examples/${name}`))));
    for (const link of found) links.add(link);
  }
  for (const link of links) {
    expect(link).toContain(site.url());
    expect((await page.request.get(link)).status(), link).toBe(200);
  }
});

test("every picture and icon is an image that a browser can draw", async ({ page, site }) => {
  const files = ["art", "icons", "logos"].flatMap((folder) =>
    readdirSync(fromRoot("examples", folder))
      .filter((name) => name.endsWith(".svg"))
      .map((name) => `${folder}/${name}`),
  );
  await page.goto(site.add("examples/blank.html", "<!doctype html>"));
  const broken = await page.evaluate(async (sources) => {
    const results = await Promise.allSettled(sources.map((src) => Object.assign(new Image(), { src }).decode()));
    return sources.filter((_, index) => results[index].status === "rejected");
  }, files);
  expect(files).toContain("art/japan.svg");
  expect(broken).toEqual([]);
});
