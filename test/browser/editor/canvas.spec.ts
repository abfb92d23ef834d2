import { Pointer } from "../support/pointer.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const TREES = { items: ["Ash", "Beech", "Cedar", "Elm"], layout: { size: 80, height: 400 } };
const firstItem = async (editor) => (await editor.config()).items[0];

test("a drag pins one bubble in one undo step, moves no crowd, and Escape calls it off", async ({ editor, page }) => {
  await editor.openWith(TREES);
  const corner = await pointIn(editor.picker, 0.15, 0.25);
  await editor.drag(await editor.placeOf("Ash"), corner, async () => {
    await editor.button("Unpin").waitFor();
    const { x } = await pointIn(editor.picker);
    const others = await Promise.all(TREES.items.slice(1).map((id) => editor.placeOf(id)));
    // They close the gap, and stay around the middle instead of following the pointer.
    expect(Math.max(...others.map((other) => other.x))).toBeGreaterThan(x);
    expect(Math.min(...others.map((other) => Math.abs(other.x - x)))).toBeLessThan(40);
  });
  expect(await firstItem(editor)).toEqual({ label: "Ash", pin: [0.15, 0.25] });
  const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
  expect(distance(await editor.placeOf("Ash"), corner)).toBeLessThan(4);
  await expect(editor.picker).toHaveJSProperty("value", []);

  await editor.drag(corner, await pointIn(editor.picker, 0.8, 0.8), () => page.keyboard.press("Escape"));
  expect((await firstItem(editor)).pin).toEqual([0.15, 0.25]);
  await editor.button("Unpin").click();
  expect(await firstItem(editor)).toBe("Ash");
  await editor.button("Undo").click();
  await editor.button("Undo").click();
  expect(await editor.config()).toEqual(TREES);
  await expect(editor.button("Undo")).toBeDisabled();
});

test("a handle sizes the picked bubble, and keys do what both drags do", async ({ editor, page }) => {
  await editor.openWith(TREES);
  await editor.clickBubble("Ash");
  const centre = await editor.placeOf("Ash");
  const handle = await pointIn(page.getByTitle("Drag to size it"));
  await editor.drag(handle, { x: 2 * handle.x - centre.x, y: 2 * handle.y - centre.y });
  expect(await firstItem(editor)).toEqual({ label: "Ash", size: 2 });
  await editor.button("Undo").click();
  expect(await editor.config()).toEqual(TREES);

  await editor.option("item.pin").getByRole("checkbox").check();
  await editor.setOption("item.pin", 0.3);
  const [, down] = (await firstItem(editor)).pin;
  await editor.picker.getByRole("checkbox", { name: "Ash" }).focus();
  for (const key of ["Shift+ArrowRight", "Shift+ArrowRight", "+", "+", "-"]) await page.keyboard.press(key);
  await expect(page.getByTestId("announcement")).toHaveText("Size 1.05.");
  expect(await firstItem(editor)).toEqual({ label: "Ash", pin: [0.34, down], size: 1.05 });
});

test("a list that pans is dragged along, and says that it takes no pin or mode", async ({ editor }) => {
  const config = {
    items: Array.from({ length: 80 }, (_, at) => `${at}`),
    layout: { size: 90 },
    physics: { mode: "fall" },
  };
  await editor.openWith(config);
  await editor.openTab("Motion");
  await expect(editor.option("physics.mode")).toContainText("too long for its box");
  const from = await editor.placeOf("12");
  await editor.drag(from, { ...from, x: from.x - 150 });
  expect((await editor.placeOf("12")).x).toBeLessThan(from.x - 100);
  expect(await editor.config()).toEqual(config);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a finger pins the bubble that it has picked", async ({ editor, page, context }) => {
    await editor.openWith(TREES);
    const place = await editor.placeOf("Ash");
    await page.touchscreen.tap(place.x, place.y);
    await page.getByTitle("Drag to size it").waitFor();
    await new Pointer(await context.newCDPSession(page), "touch").swipe(await editor.placeOf("Ash"), 0, -90);
    expect((await editor.placeOf("Ash")).y).toBeCloseTo(place.y - 90, -1);
    expect((await firstItem(editor)).pin).toHaveLength(2);
  });
});
