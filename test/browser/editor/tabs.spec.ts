import { expect, test } from "./editor-page.ts";

const TABS = ["Item", "Look", "Layout", "Motion", "Rules"];

test.describe("with motion", () => {
  // Loop and Slow motion are offered only then.
  test.use({ reducedMotion: "no-preference" });

  test("each tab opens with at most 25 controls beside the search", async ({ editor }) => {
    await editor.open();
    await editor.rows.first().click();
    for (const tab of TABS) {
      await editor.openTab(tab);
      const panel = editor.inspector.getByRole("tabpanel");
      await panel.locator(".control").first().waitFor();
      await expect(panel.locator(".control:empty")).toHaveCount(0);
      if (tab === "Motion") await editor.button("Loop").waitFor();
      // Every radio button, reset and group's heading counts.
      const total = await panel.locator(":is(button, input:not([type=search]), select, textarea):visible").count();
      test.info().annotations.push({ type: tab, description: String(total) });
      expect(total, tab).toBeLessThanOrEqual(25);
    }
  });
});

test("a search brings controls from every tab, which work where they are found", async ({ editor, page }) => {
  await editor.openWith({ items: ["A", "B"] });
  await editor.findOption("physics.restitution");
  await expect(editor.inspector.locator("[data-option] > label")).toHaveText(["Bounce"]);
  await editor.setOption("physics.restitution", 0.9);

  await editor.findOption("density");
  await expect(editor.inspector).toContainText("To set “Density”, click one bubble.");
  await editor.findOption("zzz");
  await expect(editor.inspector.getByRole("status")).toHaveText("No option matches “zzz”.");
  await editor.findOption("translations");
  await editor.button("Open Languages").click();
  await expect(page.getByRole("tab", { name: "Languages" })).toHaveAttribute("aria-selected", "true");

  await editor.openTab("Look");
  await expect(editor.button("Candy")).toBeVisible();
  expect(await editor.config()).toEqual({ items: ["A", "B"], physics: { restitution: 0.9 } });
});
