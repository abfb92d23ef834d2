import { Shot } from "../support/shot.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const WORDS = { items: ["Ash", "Beech", "Cedar", "Elm", "Fir", "Oak"] };
const meanX = (bubbles) => bubbles.reduce((sum, { x }) => sum + x, 0) / bubbles.length;
const furthestMove = (before, after) =>
  Math.max(...before.map(({ x, y }, index) => Math.hypot(after[index].x - x, after[index].y - y)));

test("an edit reaches the same element before the next frame, and bubbles stay where they are", async ({
  editor,
  page,
}) => {
  await editor.openDraft(WORDS);
  await editor.button("Text").click();
  const before = await editor.restingBubbles();
  const element = await editor.picker.elementHandle();
  const weight = await editor
    .option("theme.fontWeight")
    .getByRole("slider")
    .evaluate((slider) => {
      slider.value = "900";
      slider.dispatchEvent(new Event("input"));
      return new Promise(requestAnimationFrame).then(
        () => document.querySelector("bubble-picker").config.theme.fontWeight,
      );
    });
  expect(weight).toBe(900);

  await editor.row("Elm").dblclick();
  await page.keyboard.type("Yew\n");
  const after = await editor.restingBubbles();
  expect(after.map(({ id }) => id)).toEqual(["Ash", "Beech", "Cedar", "Yew", "Fir", "Oak"]);
  expect(furthestMove(before, after)).toBeLessThan(before[0].radius / 4);
  expect(await element.evaluate((picker) => picker.isConnected)).toBe(true);
});

test("the preview takes device widths and a free one, and none of them changes the config", async ({
  editor,
  page,
}) => {
  await editor.openWith(WORDS);
  const width = () => editor.picker.evaluate((picker) => picker.offsetWidth);
  for (const [name, pixels] of Object.entries({ Phone: 375, Tablet: 768, Desktop: 1200 })) {
    await editor.choose(name);
    await expect.poll(width).toBe(pixels);
  }
  await expect(editor.picker).toBeInViewport({ ratio: 0.99 });
  await editor.clickBubble("Fir");
  await expect(editor.row("Fir")).toHaveAttribute("aria-selected", "true");

  await page.getByRole("textbox", { name: "Preview width" }).fill("500");
  await expect.poll(width).toBe(500);
  await expect(page.getByRole("radio", { name: "Free size" })).toBeChecked();
  const handle = await pointIn(page.getByTitle("Drag to try another width"));
  await editor.drag(handle, { ...handle, x: handle.x - 50 });
  await expect.poll(width).toBe(400);
  await expect(editor.button("Undo")).toBeDisabled();
});

test("the handle under the preview sets the height", async ({ editor, page }) => {
  await editor.openWith(WORDS);
  const handle = await pointIn(page.getByTitle("Drag to set the height"));
  await editor.drag(handle, { ...handle, y: handle.y + 40 });
  expect((await editor.config()).layout).toEqual({ height: 500 });
});

test("the page is light, dark or any colour, and the picker's dark options follow it", async ({ editor, page }) => {
  await editor.openWith({ ...WORDS, theme: { palette: ["red"], dark: { palette: ["lime"] } } });
  await expect.poll(() => editor.colorOf("Ash")).toBe("red");
  await editor.choose("Dark page");
  await expect.poll(() => editor.colorOf("Ash")).toBe("lime");
  await editor.choose("Coloured page");
  await editor.button("Pick the page colour").click();
  await page.getByRole("textbox", { name: "Colour code" }).fill("yellow");
  await page.keyboard.press("Escape");
  await expect.poll(() => editor.colorOf("Ash")).toBe("red");
  expect(new Shot(await editor.picker.screenshot()).pixel(12, 12)).toEqual([255, 255, 0]);
  await expect(editor.button("Undo")).toBeDisabled();
});

test("a shuffle is kept in the config, so the arrangement is the same next time", async ({ editor }) => {
  await editor.openWith(WORDS);
  const first = await editor.restingBubbles();
  await editor.button("Shuffle the layout").click();
  expect((await editor.config()).layout.seed).not.toBe(1);
  const shuffled = await editor.restingBubbles();
  expect(shuffled).not.toEqual(first);
  await editor.open();
  expect(furthestMove(shuffled, await editor.restingBubbles())).toBeLessThan(1);
});

test("in edit mode a click opens the item, a disabled one too, and selects nothing", async ({ editor, page }) => {
  await editor.openDraft({ items: ["Ash", { label: "Beech", disabled: true }, "Cedar"], selection: { max: 1 } });
  const label = editor.option("item.label").getByRole("textbox");
  await editor.clickBubble("Beech");
  await expect(label).toHaveValue("Beech");
  await editor.clickBubble("Ash");
  await expect(label).toHaveValue("Ash");
  await page.keyboard.down("Shift");
  await editor.clickBubble("Cedar");
  await page.keyboard.up("Shift");
  await expect(editor.inspector.getByRole("heading", { name: "2 items" })).toBeVisible();
  await expect(editor.picker).toHaveJSProperty("value", []);

  await editor.button("Show as selected").click();
  await expect(editor.picker).toHaveJSProperty("value", ["Ash", "Cedar"]);
  await expect(editor.button("Undo")).toBeDisabled();
});

test("a bubble is renamed by a double click, duplicated and deleted by the keys", async ({ editor, page }) => {
  await editor.openDraft({ items: ["Ash", "Beech", "Cedar"] });
  await editor.clickBubble("Beech", { clickCount: 2 });
  await expect(page.getByRole("textbox", { name: "Item name" })).toBeFocused();
  await page.keyboard.type("Birch\n");
  await editor.clickBubble("Ash");
  await page.keyboard.press("Delete");
  await editor.clickBubble("Cedar");
  await page.keyboard.press("ControlOrMeta+d");
  expect((await editor.config()).items).toEqual(["Birch", "Cedar", "Cedar copy"]);
});

test("a list that pans brings the open item into view, and its bar opens no item", async ({ editor }) => {
  await editor.openWith({ items: [..."ABCDEFGHIJKLMNOPQRST"], layout: { size: 180 } });
  const { id } = (await editor.restingBubbles()).reduce((last, other) => (other.x > last.x ? other : last));
  const { width } = await editor.picker.boundingBox();
  const rightEdge = async () => (await editor.restingBubbles()).find((bubble) => bubble.id === id).x + 90;
  expect(await rightEdge()).toBeGreaterThan(width);
  await editor.row(id).click();
  expect(await rightEdge()).toBeLessThanOrEqual(width);

  const before = meanX(await editor.restingBubbles());
  await editor.picker.getByTitle("More choices").first().dblclick();
  expect(meanX(await editor.restingBubbles())).toBeGreaterThan(before + 100);
  await editor.picker.locator("[part=track]").click();
  await expect(editor.row(id)).toHaveAttribute("aria-selected", "true");
});

test("half-typed text goes to its own item when another bubble is clicked", async ({ editor }) => {
  await editor.openWith({ items: ["Ash", "Beech"] });
  await editor.row("Ash").click();
  await editor.option("item.image").getByRole("textbox").fill("ash.png");
  await editor.clickBubble("Beech");
  expect((await editor.config()).items).toEqual([{ label: "Ash", image: "ash.png" }, "Beech"]);
});

test("try mode keeps the rules, shows the values, and never changes the config", async ({ editor, page }) => {
  const config = { ...WORDS, selection: { min: 2, max: 2 }, interaction: { removable: true } };
  await editor.openWith(config);
  await editor.choose("Try");
  const values = page.getByRole("status", { name: "Selected values" });
  await editor.clickBubble("Oak");
  await expect(values).toContainText("Choose at least 2.");
  await editor.clickBubble("Ash");
  await editor.clickBubble("Elm");
  await expect(values.locator("code")).toHaveText(["Oak", "Ash"]);
  await editor.picker.getByRole("checkbox", { name: "Fir" }).press("Delete");
  await expect(editor.picker.getByRole("checkbox")).toHaveCount(5);

  await editor.button("Start over").click();
  await expect(values).toContainText("Nothing is selected.");
  await editor.picker.getByRole("checkbox", { name: "Fir" }).press("Delete");
  await editor.clickBubble("Oak");
  await editor.choose("Edit");
  await expect(editor.picker.getByRole("checkbox")).toHaveCount(6);
  await expect(editor.picker).toHaveJSProperty("value", []);
  await expect(editor.button("Undo")).toBeDisabled();
  expect(await editor.config()).toEqual(config);
});

test("the gravity centre is dragged in the preview or on its pad, and the bubbles follow", async ({ editor, page }) => {
  await editor.openWith({ ...WORDS, layout: { size: 70 } });
  const middle = meanX(await editor.restingBubbles());
  await editor.openTab("Motion");
  await editor.drag(await pointIn(page.getByTitle("Drag to move the centre")), await pointIn(editor.picker, 0.2, 0.4));
  expect((await editor.config()).physics).toEqual({ center: [0.2, 0.4] });
  await expect.poll(async () => meanX(await editor.bubbles())).toBeLessThan(middle - 100);

  await editor.openAllGroups();
  const pad = editor.option("physics.center").locator(".point-pad");
  await editor.drag(await pointIn(pad, 0.2, 0.4), await pointIn(pad, 1.2, 0.5));
  expect((await editor.config()).physics).toEqual({ center: [1, 0.5] });
  await expect.poll(async () => meanX(await editor.bubbles())).toBeGreaterThan(middle + 100);
});

test.describe("in motion", () => {
  test.use({ reducedMotion: "no-preference" });
  const FEW = { items: ["Ash", "Beech", "Cedar"], layout: { size: 70, height: 200 } };

  test("the gravity slider changes the running simulation while it is held", async ({ editor }) => {
    await editor.openWith({ ...FEW, layout: { ...FEW.layout, entrance: "none" }, physics: { gravity: 0 } });
    await editor.openTab("Motion");
    await editor.setOption("physics.center", 0.1);
    const adrift = meanX(await editor.restingBubbles());
    const slider = editor.option("physics.gravity").getByRole("slider");
    await editor.drag(await pointIn(slider, 0.05), await pointIn(slider, 0.7), () =>
      expect.poll(async () => meanX(await editor.bubbles())).toBeLessThan(adrift - 100),
    );
  });

  test("the entrance is played again, to the same arrangement", async ({ editor }) => {
    await editor.openWith(FEW);
    const before = await editor.restingBubbles();
    const path = await editor.button("Replay the entrance").evaluate(async (button) => {
      const picker = document.querySelector("bubble-picker");
      const frames = [];
      let isSettled = false;
      button.click();
      picker.addEventListener("bubble-settle", () => (isSettled = true));
      while (!isSettled) frames.push(await new Promise(requestAnimationFrame).then(() => picker.getBubbles()));
      return frames;
    });
    expect(Math.max(...path.map((frame) => furthestMove(before, frame)))).toBeGreaterThan(100);
    expect(furthestMove(before, path.at(-1))).toBeLessThan(10);
  });
});
