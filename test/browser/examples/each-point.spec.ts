import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { axeViolations } from "../support/axe.ts";
import { expect, test } from "./example-page.ts";
import { colorDistance, pixelsOf } from "./pixels.ts";

const chipsOf = (page) => page.locator("[part=chip-label]");

test("travel: a chosen place shows its picture and joins a shortlist of three", async ({ example, page }) => {
  await example.open("travel/");
  const shortlist = chipsOf(page);
  const kenya = await example.bubble("Kenya");
  await expect.poll(async () => Math.abs((await example.bubble("Kenya")).x - kenya.x)).toBeGreaterThan(10);
  await page.getByRole("button", { name: "Pause the motion" }).click();
  await example.tap("Japan");
  await expect(shortlist).toHaveText(["Japan"]);

  // Kenya's picture has a dark tree above the label, where its gradient is magenta.
  const redOfTree = async () => {
    const { x, y, radius } = await example.bubble("Kenya");
    return (await pixelsOf(example.picker))(x + radius * 0.35, y - radius * 0.33)[0];
  };
  expect(await redOfTree()).toBeGreaterThan(150);
  await example.tap("Kenya");
  await expect.poll(redOfTree).toBeLessThan(130);

  await example.tap("Peru");
  await example.click("Fiji");
  await expect(page.getByText("A trip has room for 3 places.").first()).toBeVisible();
  await expect(shortlist).toHaveText(["Japan", "Kenya", "Peru"]);

  await page.getByRole("button", { name: "Remove Kenya" }).click();
  await expect(shortlist).toHaveText(["Japan", "Peru"]);
  expect(await example.value()).toEqual(["Japan", "Peru"]);
});

test("hero: the logos part for the cursor, and are a list, not a choice", async ({ example, page }) => {
  await example.open("hero/");
  await expect(example.picker.getByRole("listitem")).toHaveCount(14);
  await expect(example.picker.getByRole("checkbox")).toHaveCount(0);
  const { x, y } = await example.bubble("Orbit");
  const box = await example.picker.boundingBox();
  await page.mouse.move(box.x + x, box.y + y);
  const nearest = async () =>
    Math.min(...(await example.bubbles()).map((each) => Math.hypot(each.x - x, each.y - y) - each.radius));
  await expect.poll(nearest).toBeGreaterThan(30);
});

test("pile: topics lie on the floor, and one can be lifted off it", async ({ example, page }) => {
  await example.open("pile/");
  const box = await example.picker.boundingBox();
  const top = (await example.bubbles()).sort((a, b) => a.y - b.y)[0];
  expect(top.y).toBeGreaterThan(box.height / 3);
  await example.pointAt(top.id);
  await page.mouse.down();
  await page.mouse.move(box.x + top.x, box.y + 80, { steps: 5 });
  await expect.poll(async () => (await example.bubble(top.id)).y).toBeLessThan(100);
  await example.settleAfter(() => page.mouse.up());
  expect((await example.bubble(top.id)).y).toBeGreaterThan(box.height / 3);
  expect(await example.value()).toEqual([]);
});

test("music: genres have sizes and icons, and the buttons drive the picker", async ({ example, page }) => {
  await example.open("music/");
  const pop = await example.bubble("pop");
  expect(pop.radius / (await example.bubble("folk")).radius).toBeCloseTo(2, 1);

  const whiteAboveLabel = async () => {
    const colorAt = await pixelsOf(example.picker);
    const line = Array.from({ length: 60 }, (_, step) => colorAt(pop.x - 30 + step, pop.y - pop.radius * 0.3));
    return line.filter((color) => colorDistance(color, [255, 255, 255]) < 60).length;
  };
  await expect.poll(whiteAboveLabel).toBeGreaterThan(2);

  const mix = chipsOf(page);
  await example.tap("jazz");
  await example.tap("rnb");
  await expect(mix).toHaveText(["Jazz", "R&B"]);
  await example.tap("rnb");
  await expect(mix).toHaveText(["Jazz", "R&B ♥"]);

  await page.getByRole("button", { name: "Surprise me" }).click();
  await expect(mix).toHaveCount(3);
  const value = await example.value();
  await page.goto("about:blank");
  await page.goBack();
  await expect.poll(example.value, "after Back").toEqual(value);
  await expect(mix).toHaveCount(3);

  await page.getByRole("button", { name: "Clear" }).click();
  await expect(mix).toHaveCount(0);
  expect(await example.value()).toEqual([]);
});

test("sign-up: shows what it would submit, needs two topics, and resets", async ({ example, page }) => {
  await example.open("sign-up/");
  const [body, verdict] = [page.locator("#body"), page.locator("#verdict")];
  const signUp = page.getByRole("button", { name: "Sign up" });
  await expect(verdict).toHaveText("Enter an email address.");

  await page.getByLabel("Name").fill("<b>A</b>");
  await page.getByLabel("Email").fill("a@example.com");
  await example.tap("film");
  await expect(page.getByText("Choose 1 more").first()).toBeVisible();
  await signUp.click();
  await expect(verdict).toHaveText("Choose at least 2 topics.");

  await example.tap("books");
  await expect(page.getByRole("definition")).toHaveText(["<b>A</b>", "a@example.com", "film", "books"]);
  await expect(body).toHaveText("name=%3Cb%3EA%3C%2Fb%3E&email=a%40example.com&topics%5B%5D=film&topics%5B%5D=books");
  await signUp.click();
  await expect(verdict).toContainText("Signed up.");
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole("button", { name: "Reset" }).click();
  await expect(body).toHaveText("name=&email=");
});

test("branching: children bud and fold, a long press removes, and a reset restores", async ({ example, page }) => {
  await example.open("branching/");
  const atFirst = (await example.ids()).sort();
  await example.tap("Music");
  await example.tap("Rock");
  await example.tap("Punk");
  await expect(chipsOf(page)).toHaveText(["Punk"]);
  expect(await example.ids()).toContain("Indie");

  await example.tap("Rock");
  expect(await example.ids()).toContain("Punk");
  expect(await example.ids()).not.toContain("Indie");

  await example.pointAt("Sport");
  await page.mouse.down();
  await expect.poll(example.ids).not.toContain("Sport");
  await page.mouse.up();
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole("searchbox").fill("indi");
  await expect.poll(example.ids).toEqual(["Indie"]);

  await page.getByRole("button", { name: "Start over" }).click();
  await expect(chipsOf(page)).toHaveCount(0);
  await expect.poll(async () => (await example.ids()).sort()).toEqual(atFirst);
});

test("catalogue: a department's children come from a JSON address", async ({ example }) => {
  await example.open("catalogue/");
  await example.tap("kitchen");
  await expect.poll(example.ids).toContain("Teapots");
});

test("stories: the choice filters the page, and is there on the next visit", async ({ example, page }) => {
  await example.open("stories/");
  await example.tap("Wildlife");
  await example.open("stories/");
  await expect(page.locator(".story:visible h2")).toHaveText(["Dusk on the savanna", "Lakes, peaks and bears"]);
});

test("welcome: the last page knows the answers of both steps", async ({ example, page }) => {
  await example.open("welcome/");
  await example.tap("Jazz");
  await page.getByRole("button", { name: "Next" }).click();
  await page.getByRole("checkbox", { name: "Running" }).press("Space");
  await page.getByRole("button", { name: "Finish" }).click();
  await expect(chipsOf(page)).toHaveText(["Jazz", "Running"]);
});

test("board: each city has its share", async ({ example, page }) => {
  await example.open("board/");
  await expect(page.getByRole("checkbox", { name: "Lisbon" })).toHaveAccessibleDescription(/^35%/);
});

test("plain: the script tag alone gives a working picker", async ({ example }) => {
  const [, body] = readFileSync(fromRoot("dist/examples/plain/index.html"), "utf8").match(/<body>(.*)<\/body>/s);
  expect(body.trim()).toBe('<script src="bubble-picker.js" data-config="picker.json"></script>');
  await example.open("plain/");
  await example.tap("Music");
  expect(await example.value()).toEqual(["Music"]);
});
