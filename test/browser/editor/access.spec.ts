import { axeViolations } from "../support/axe.ts";
import { Pointer } from "../support/pointer.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const WITH_ADVICE = {
  items: [{ label: "Rock", children: ["Punk"], image: "missing.png" }, "Jazz"],
  selection: { min: 1 },
};

for (const [colorScheme, surface] of [
  ["light", "rgb(255, 255, 255)"],
  ["dark", "rgb(26, 27, 33)"],
]) {
  test(`it follows the ${colorScheme} scheme, with no axe violation in any panel`, async ({ editor, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await editor.openWith(WITH_ADVICE);
    await expect(editor.inspector).toHaveCSS("background-color", surface);
    const check = async (state) => expect.soft(await axeViolations(page), state).toEqual([]);

    await editor.button("1 thing to check").click();
    await check("advice");
    await editor.row("Rock").click();
    for (const tab of ["Rules", "Motion", "Layout", "Look", "Item"]) {
      await editor.openTab(tab);
      await editor.openAllGroups();
      await check(tab);
    }
    await editor.option("item.color").getByRole("button").first().click();
    await check("the gradient editor");
    await editor.row("Jazz").dblclick();
    await check("renaming");

    await editor.openTemplate("Hero");
    await editor.choose("Phone");
    await editor.row("Orbit").click();
    await editor.option("item.pin").getByRole("checkbox").check();
    await editor.button("Unpin").waitFor();
    await editor.findOption("size");
    await editor.option("layout.size").waitFor();
    await check("a headline, a pin, and a search in a narrow preview");

    await editor.openTemplate("Mood");
    await editor.choose("Try");
    await editor.openTab("JSON");
    await page.getByRole("textbox", { name: "Config as JSON" }).fill('{ "items": [1], "label": "A" }');
    await expect(page.getByRole("button", { name: "Line 1" })).toBeVisible();
    await check("try mode, a notice and faulty JSON");
    await editor.button("Templates").click();
    await editor.button("Start empty").waitFor();
    await check("templates");

    await editor.openWith({ items: 1 });
    await check("a banner");
  });
}

test("a picker is made with the keyboard alone", async ({ editor, page }) => {
  async function tabTo(target, key = "Tab") {
    await target.waitFor({ state: "attached" });
    for (let presses = 0; presses < 40 && !(await target.evaluate((node) => node.matches(":focus"))); presses++) {
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
  }
  await editor.open();
  await tabTo(editor.button("Templates"));
  await page.keyboard.press("Enter");
  await tabTo(editor.button("Start empty"));
  await page.keyboard.press("Enter");
  await expect(editor.button("Templates")).toBeFocused();

  await tabTo(editor.button("Add item"));
  await page.keyboard.type("\nTea\n\nCoffee\n");
  await tabTo(page.getByRole("tree"));
  await page.keyboard.press("Alt+ArrowUp");
  await tabTo(editor.picker.getByRole("checkbox").first());
  await page.keyboard.press("End");
  await page.keyboard.press("Space");
  await expect(editor.inspector.getByRole("heading", { name: "Tea" })).toBeVisible();

  const fill = editor.option("item.color").getByRole("button").first();
  await tabTo(fill);
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("button", { name: "#e11d48" }));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await expect(fill).toBeFocused();
  await tabTo(page.getByRole("tab", { name: "Item" }), "Shift+Tab");
  await page.keyboard.press("End");
  await tabTo(editor.option("selection.max").getByRole("textbox"));
  await page.keyboard.press("ArrowUp");

  const { items, selection } = await editor.config();
  expect(items).toMatchObject(["Coffee", { label: "Tea", gradient: { colors: ["#e11d48", expect.any(String)] } }]);
  expect(selection).toEqual({ max: 1 });
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("on a tablet, either way up, every part is in view and works", async ({ editor, page, context }) => {
    await editor.openWith({ items: ["A", "B", "C"] });
    for (const [width, height, id] of [
      [1024, 768, "B"],
      [768, 1024, "C"],
    ]) {
      await page.setViewportSize({ width, height });
      for (const part of [editor.picker, editor.inspector, editor.button("Export"), editor.button("Delete")]) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
      const { x, y } = await editor.placeOf(id);
      await page.touchscreen.tap(x, y);
      await expect(editor.option("item.label").getByRole("textbox")).toHaveValue(id);
    }
    const finger = new Pointer(await context.newCDPSession(page), "touch");
    await finger.swipe(await pointIn(editor.row("C").locator("[data-part=grip]")), 0, -86);
    expect((await editor.config()).items).toEqual(["C", "A", "B"]);
  });

  test("on a phone the header is one row, and each pane is one tap away and fits", async ({ editor, page }) => {
    await editor.openWith({ items: ["A", "B", "C"] });
    const panes = { List: editor.row("C"), Settings: editor.button("Candy"), Preview: editor.picker };
    for (const width of [320, 390]) {
      await page.setViewportSize({ width, height: 700 });
      expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(60);
      for (const [name, content] of Object.entries(panes)) {
        await editor.button(name).tap();
        await expect(content).toBeInViewport({ ratio: 0.99 });
        const parts = page.locator("button:visible, input:visible, bubble-picker");
        const rights = await parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().right));
        expect(Math.max(...rights), name).toBeLessThanOrEqual(width);
        if (width === 390) expect(await axeViolations(page), name).toEqual([]);
      }
    }
    const { x, y } = await editor.placeOf("B");
    await page.touchscreen.tap(x, y);
    await expect(editor.option("item.label").getByRole("textbox")).toHaveValue("B");
    await editor.openTab("Look");
    await editor.button("Palette").tap();
    await editor.button("Pastel").tap();
    expect((await editor.config()).theme.palette[0]).toBe("#ffc9d6");
    await expect(editor.picker).toBeInViewport({ ratio: 0.99 });
  });
});

test("a panel stays in the window and closes in the usual ways, in a browser with no popover", async ({
  editor,
  page,
}) => {
  await page.addInitScript(() => {
    for (const key of ["popover", "showPopover", "hidePopover", "togglePopover"]) delete HTMLElement.prototype[key];
  });
  await page.setViewportSize({ width: 1000, height: 640 });
  await editor.openWith({ items: ["A", "B"] });
  await editor.button("Palette").click();
  const [opener, panel] = [editor.button("Edit fill 8"), page.getByRole("dialog")];
  await expect(page.locator("[popover]")).toHaveCount(0);
  const ways = [
    () => page.keyboard.press("Escape"),
    () => opener.click(),
    () => page.getByRole("searchbox", { name: "Search items" }).click(),
    () => page.keyboard.press("Shift+Tab"),
  ];
  for (const close of ways) {
    await opener.click();
    await expect(panel).toBeInViewport({ ratio: 0.99 });
    await close();
    await expect(panel).toBeHidden();
  }
});

test("a browser that cannot run the editor is told which one it needs", async ({ page, site }) => {
  await page.route("**/assets/index-*.js", (route) => route.fulfill({ contentType: "text/javascript", body: "?" }));
  await page.goto(site.url("editor/"));
  await expect(page.getByText("It needs JavaScript, and Safari 16.4")).toBeVisible();
});
