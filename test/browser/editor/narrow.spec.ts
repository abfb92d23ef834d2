import { OPTIONS } from "../../unit/schema/options.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const AB = { items: ["A", "B"], layout: { height: 300, size: 80 } };

test("at phone width a value is set for narrow screens only, shows there alone, and is reset", async ({
  editor,
  page,
}) => {
  const boxHeight = () => editor.picker.evaluate((picker) => picker.offsetHeight);
  await editor.openWith(AB);
  await editor.openTab("Layout");
  await expect(page.getByRole("radio", { name: "Narrow only" })).toHaveCount(0);
  await editor.choose("Phone");
  await editor.setOption("layout.gap", 9);
  await editor.choose("Narrow only");
  await expect(editor.option("narrow.layout.gap").getByRole("textbox")).toHaveValue("9");
  await editor.setOption("narrow.layout.height", 500);
  await editor.setOption("narrow.layout.size", "");
  const layout = { ...AB.layout, gap: 9 };
  expect(await editor.config()).toEqual({ ...AB, layout, narrow: { layout: { height: 500, size: null } } });
  await expect.poll(boxHeight).toBe(500);

  await editor.choose("Desktop");
  await expect.poll(boxHeight).toBe(300);
  await expect(editor.option("layout.height").getByRole("textbox")).toHaveValue("300");

  // What shows on a phone is what a change there goes to.
  await editor.choose("Phone");
  await expect(page.getByRole("radio", { name: "All widths" })).toBeChecked();
  await expect.poll(boxHeight).toBe(500);
  const handle = await pointIn(page.getByTitle("Drag to set the height"));
  await editor.drag(handle, { ...handle, y: handle.y - 50 });
  expect(await editor.config()).toMatchObject({ layout, narrow: { layout: { height: 400 } } });
  await editor.button("Reset height").click();
  await editor.button("Reset bubble size").click();
  expect(await editor.config()).toEqual({ ...AB, layout });
});

test("every option under narrow has a control, and a feel can be for narrow screens", async ({ editor }) => {
  await editor.openWith({ ...AB, physics: { drift: 0.5 }, narrow: { below: 300 } });
  await editor.openTab("Layout");
  await editor.openAllGroups();
  await editor.button("Set values for narrow screens").click();
  const found = [];
  for (const tab of ["Layout", "Look", "Rules", "Motion"]) {
    await editor.openTab(tab);
    await editor.openAllGroups();
    await expect(editor.inspector.locator(".control:empty")).toHaveCount(0);
    found.push(
      ...(await editor.inspector
        .locator("[data-option]")
        .evaluateAll((all) => all.map((field) => field.dataset.option))),
    );
  }
  const sections = OPTIONS.map(({ path }) => path).filter((path) =>
    /^(layout|physics|theme(\.dark)?)\.\w+$/.test(path),
  );
  const wanted = sections.filter((path) => !/^theme\.(dark|fontFile)$/.test(path)).map((path) => `narrow.${path}`);
  expect(found.sort()).toEqual([...wanted, "narrow.below"].sort());

  await editor.button("Natural").click();
  expect(await editor.config()).toEqual({
    ...AB,
    physics: { drift: 0.5 },
    narrow: { below: 300, physics: { drift: 0 } },
  });
});
