import { wordsFor } from "../../../editor/document/option-words.ts";
import { optionsOf, resolveNode, SCHEMA } from "../../../schema/tree.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const AB = { items: ["A", "B"] };

/** Read from the schema here, and not from the editor's own list, which could miss one. */
function leavesOf(parent, prefix) {
  return optionsOf(parent).flatMap(([key, node]) =>
    node.properties && !node.names.includes("gradient") && key !== "source"
      ? leavesOf(node, `${prefix}${key}.`)
      : [{ path: prefix + key, node }],
  );
}
const LEAVES = [...leavesOf(SCHEMA, ""), ...leavesOf(resolveNode(SCHEMA.definitions.item), "item.")];

async function openTabOnItem(editor, tab) {
  await editor.row("A").click();
  await editor.openTab(tab);
  await editor.openAllGroups();
}

const shownPaths = (editor) =>
  editor.inspector.locator("[data-option]").evaluateAll((fields) => fields.flatMap((f) => f.dataset.option.split(" ")));

const TABS = ["Item", "Look", "Layout", "Motion", "Rules"];

test("every option of the schema has a control, with its help", async ({ editor }) => {
  // A picture and a child bring out the options that are for those alone.
  await editor.openWith({ items: [{ label: "A", image: "a.png", children: ["C"] }, "B"] });
  const described = new Map();
  for (const tab of TABS) {
    await openTabOnItem(editor, tab);
    // Some controls are fetched when they are first drawn.
    await expect(editor.inspector.locator(".control:empty")).toHaveCount(0);
    const found = await editor.inspector.locator("[data-option]").evaluateAll((fields) =>
      fields.flatMap((field) => {
        const helpId = field.querySelector(".control [aria-describedby]")?.getAttribute("aria-describedby");
        return field.dataset.option.split(" ").map((path) => [path, document.getElementById(helpId)?.textContent]);
      }),
    );
    for (const [path, help] of found) described.set(path, help);
  }
  // The list is the control of `items`, Languages of `translations`, and a gradient shares the control of `color`.
  // The values for narrow screens have narrow.spec.ts.
  const wanted = [
    ...LEAVES.filter(({ path }) => !/^(items|translations|narrow\.\w+\..+)$/.test(path)),
    { path: "results" },
  ];
  expect([...described.keys()].sort()).toEqual(wanted.map(({ path }) => path).sort());
  for (const { path, node } of wanted.filter(({ path }) => path !== "item.gradient")) {
    expect(described.get(path), path).toBe(wordsFor(path, path.split(".").at(-1)).description ?? node.description);
  }
  await editor.option("selection.onLimit").hover();
  const { description } = LEAVES.find(({ path }) => path === "selection.onLimit").node;
  await expect(editor.inspector.getByText(description).filter({ visible: true })).toHaveCount(1);
});

/** Gives the option another value through its control, and returns that value. */
async function change(editor, { path, node }) {
  const [type] = [node.type].flat();
  if (node.enum) {
    await editor.option(path).getByRole("radio", { checked: false }).last().check();
    return node.enum.findLast((choice) => choice !== node.default);
  }
  if (type === "boolean") {
    await editor.option(path).getByRole("checkbox").setChecked(!node.default);
    return !node.default;
  }
  if (path === "item.keywords") {
    await editor.setOption(path, "one, two words");
    return ["one", "two words"];
  }
  const value = type === "string" ? "teal" : type ? node.minimum + (node.default === node.minimum ? 1 : 0) : { a: [1] };
  await editor.setOption(path, typeof value === "object" ? JSON.stringify(value) : value);
  return value;
}

/** These have tests of their own, or only one possible value. */
const APART =
  /^(version|source|item\.(label|color|gradient|children|related|pin)|.*\.(palette|panel)|physics\.center|action\.fields)$/;

for (const tab of TABS) {
  test(`each control under ${tab} writes its own option, and its reset leaves no trace`, async ({ editor }) => {
    await editor.openWith(AB);
    await openTabOnItem(editor, tab);
    const paths = await shownPaths(editor);
    const options = LEAVES.filter(({ path }) => paths.includes(path) && !APART.test(path));
    expect(options.length).toBeGreaterThan(5);
    const expected = { items: [{ label: "A" }, "B"] };
    for (const option of options) {
      const keys = option.path.split(".");
      let holder = tab === "Item" ? expected.items[0] : expected;
      for (const key of keys.slice(tab === "Item" ? 1 : 0, -1)) holder = holder[key] ??= {};
      holder[keys.at(-1)] = await change(editor, option);
    }
    if (tab !== "Item") expected.items = AB.items;
    expect(await editor.config()).toEqual(expected);

    for (const { path } of options)
      await editor
        .option(path)
        .getByRole("button", { name: /^Reset / })
        .press("Enter");
    // Results stay on until their own switch says otherwise.
    if (tab === "Rules") {
      expect(await editor.config()).toEqual({ ...AB, results: {} });
      await editor.option("results").getByRole("checkbox").uncheck();
    }
    expect(await editor.config()).toEqual(AB);
  });
}

test("fixed fields are a table of names and values, and the editor says that they are public", async ({ editor }) => {
  const action = { url: "/thanks", fields: { count: 3 } };
  await editor.openWith({ ...AB, action });
  await openTabOnItem(editor, "Rules");
  await expect(editor.inspector).toContainText("address and fixed fields are public");
  const table = editor.option("action.fields");
  const fields = async () => (await editor.config()).action.fields;
  await editor.button("Add a field").click();
  await editor.page.keyboard.type("access_key");
  await table.getByLabel("Value of field 2").fill("abc 1");
  expect(await fields()).toEqual({ count: 3, access_key: "abc 1" });
  await table.getByLabel("Name of field 2").fill("count");
  await expect(table.getByRole("alert")).toContainText("Two fields are named “count”");
  expect(await fields()).toEqual({ count: 3 });
  await editor.button("Undo").click();
  await expect(table.getByLabel("Name of field 2")).toHaveValue("access_key");
  await editor.button("Remove field 1").click();
  expect(await fields()).toEqual({ access_key: "abc 1" });
  await editor.button("Remove field 1").click();
  expect((await editor.config()).action).toEqual({ url: "/thanks" });
});

test("an address is completed as people mean it, a script is refused, and a separator keeps its spaces", async ({
  editor,
}) => {
  await editor.openWith(AB);
  await openTabOnItem(editor, "Rules");
  await editor.setOption("action.url", "forms.example.org/f/1");
  await editor.setOption("action.url", "me@example.com");
  await expect(editor.option("action.url").getByRole("alert")).toContainText("is an email address");
  await editor.setOption("action.join", ", ");
  await editor.openTab("Item");
  await editor.setOption("item.href", "hello@example.org");
  await editor.setOption("item.href", "javascript:alert(1)");
  await expect(editor.option("item.href").getByRole("alert")).toContainText("mailto:");
  expect(await editor.config()).toEqual({
    items: [{ label: "A", href: "mailto:hello@example.org" }, "B"],
    action: { url: "https://forms.example.org/f/1", join: ", " },
    selection: { min: 1 },
  });
});

test("a slider and its field keep in step and in range, and Auto starts from the value in use", async ({ editor }) => {
  await editor.openWith(AB);
  const [{ radius }] = await editor.restingBubbles();
  await editor.openTab("Layout");
  const gap = editor.option("layout.gap");
  await gap.getByRole("slider").press("ArrowRight");
  await expect(gap.getByRole("textbox")).toHaveValue("5");
  await editor.setOption("layout.gap", "900px");
  await expect(gap.getByRole("slider")).toHaveValue("40");
  await editor.setOption("layout.gap", "wide");
  await expect(gap.getByRole("alert")).toHaveText("Use a number from 0 to 40.");
  await editor.option("layout.size").getByRole("slider").press("ArrowLeft");
  expect((await editor.config()).layout).toEqual({ gap: 40, size: Math.round(2 * radius) - 1 });
});

test("a value that would break the picker is refused in the editor's words", async ({ editor }) => {
  const config = { items: [{ label: "A" }, { label: "B", selected: true }], selection: { max: 1 } };
  await editor.openWith(config);
  await editor.setOption("theme.background", "blurple");
  await expect(editor.option("theme.background").getByRole("alert")).toContainText("“blurple” is not a colour");
  await openTabOnItem(editor, "Item");
  await editor.option("item.selected").getByRole("checkbox").click();
  await expect(editor.option("item.selected").getByRole("alert")).toContainText("“Most choices” is 1");
  await expect(editor.option("item.selected").getByRole("checkbox")).not.toBeChecked();
  await editor.setOption("item.id", "B");
  await expect(editor.option("item.id").getByRole("alert")).toContainText("repeats the id");
  await editor.setOption("item.image", "C:\\Users\\me\\a.png");
  await expect(editor.option("item.image").getByRole("alert")).toContainText("a path on one computer");
  expect(await editor.config()).toEqual(config);
});

test("the gradient editor sets shape, stops, colours and angle", async ({ editor, page }) => {
  await editor.openWith({ items: [{ label: "A", color: "red" }, "B"] });
  const itemA = async () => (await editor.config()).items[0];
  await editor.row("A").click();
  await editor.option("item.gradient").getByRole("button", { name: "Colour", exact: true }).click();
  const fill = page.getByRole("dialog", { name: "Fill" });
  await editor.choose("Linear");
  await fill.getByRole("slider", { name: "Stop 2" }).press("Enter");
  await fill.getByRole("textbox", { name: "Colour code" }).fill("0000ff");
  await fill.getByRole("textbox", { name: "Angle in degrees" }).fill("90");
  expect(await itemA()).toEqual({ label: "A", gradient: { colors: ["red", "#0000ff"], angle: 90 } });

  await editor.button("Add a stop").click();
  const stop = fill.getByRole("slider", { name: "Stop 2" });
  await editor.drag(await pointIn(stop), await pointIn(stop, 0.28));
  const { colors, stops } = (await itemA()).gradient;
  expect(colors).toEqual(["red", "#800080", "#0000ff"]);
  expect(stops).toEqual([0, expect.closeTo(0.25, 1), 1]);

  await editor.button("Remove this stop").click();
  await expect(editor.button("Remove this stop")).toBeDisabled();
  await editor.choose("Radial");
  expect((await itemA()).gradient).toMatchObject({ type: "radial", colors: ["red", "#0000ff"] });
  await editor.choose("Solid");
  expect(await itemA()).toEqual({ label: "A", color: "red" });
  await expect.poll(() => editor.colorOf("A")).toBe("red");
});

test("a palette applies in one click, can be edited, and can take over from items' own fills", async ({
  editor,
  page,
}) => {
  await editor.openWith({ items: ["A", { label: "B", color: "red" }] });
  await editor.button("Palette").click();
  await editor.button("Pastel").click();
  await expect(editor.button("Pastel")).toHaveAttribute("aria-pressed", "true");
  await expect.poll(() => editor.colorOf("A")).toBe("255,201,214");
  await editor.button("Edit fill 2").click();
  await page.getByRole("textbox", { name: "Colour code" }).fill("lime");
  await page.keyboard.press("Escape");
  expect(await editor.colorOf("B")).toBe("red");
  await editor.button("Use the palette for all").click();
  await expect.poll(() => editor.colorOf("B")).toBe("lime");

  await editor.button("Edit fill 1").click();
  await editor.button("Remove from the palette").click();
  await expect.poll(() => editor.colorOf("A")).toBe("lime");
  await editor.button("Vivid").click();
  expect(await editor.config()).toEqual(AB);
});

test("a named feel sets the physics, keeps the centre, and Natural takes it all back", async ({ editor }) => {
  const config = { ...AB, physics: { center: [0.3, 0.5] } };
  await editor.openWith(config);
  await editor.openTab("Motion");
  const physics = {};
  for (const feel of ["Calm", "Fizzy", "Bouncy"]) {
    await editor.button(feel).click();
    await expect(editor.inspector.getByRole("button", { pressed: true })).toHaveText(feel);
    physics[feel] = (await editor.previewConfig()).physics;
  }
  expect(physics.Calm.damping).toBeGreaterThan(physics.Bouncy.damping);
  expect(physics.Bouncy.restitution).toBeGreaterThan(physics.Fizzy.restitution);
  expect(physics.Fizzy.drift).toBeGreaterThan(0);
  await editor.button("Natural").click();
  expect(await editor.config()).toEqual(config);
});

test("a font is chosen from the menu or typed", async ({ editor }) => {
  await editor.openWith(AB);
  await editor.button("Choose a font").click();
  await editor.button("Serif").click();
  expect((await editor.config()).theme.fontFamily).toMatch(/^Georgia/);
  await editor.setOption("theme.fontFamily", "Source Sans 3");
  expect((await editor.config()).theme.fontFamily).toBe('"Source Sans 3"');
});

test("an option that shows only on a dark page or a selected bubble brings that into view", async ({
  editor,
  page,
}) => {
  await editor.openWith(AB);
  await editor.setOption("theme.selectedColor", "blue");
  await expect(editor.picker).toHaveJSProperty("value", ["A"]);
  await editor.button("On dark pages").click();
  await editor.setOption("theme.dark.selectedColor", "red");
  await expect(page.getByRole("radio", { name: "Dark page" })).toBeChecked();
  await expect.poll(() => editor.colorOf("A")).toBe("red");
});
