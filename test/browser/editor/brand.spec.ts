import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const fontFile = (path) => fromRoot(`node_modules/${path}`);
const PACIFICO = fontFile("@fontsource/pacifico/files/pacifico-latin-400-normal.woff2");

async function upload(editor, name, files) {
  const choosing = editor.page.waitForEvent("filechooser");
  await editor.button(name).click();
  await (await choosing).setFiles(files);
}

test("a look restyles in one step and leaves the items; brand colours then need no advice on either page", async ({
  editor,
  page,
}) => {
  const config = {
    items: ["A", { label: "B", size: 1.2 }],
    layout: { height: 300, entrance: "top" },
    physics: { gravity: 2, damping: 1 },
    selection: { counter: true },
  };
  await editor.openWith(config);
  await editor.button("Ink").click();
  await expect(editor.button("Ink")).toHaveAttribute("aria-pressed", "true");
  expect(await editor.config()).toMatchObject({ ...config, theme: { unselected: "outline" } });
  await editor.button("Undo").click();
  expect(await editor.config()).toEqual(config);

  await editor.button("Paste brand colours").click();
  await page.getByRole("textbox", { name: "Your colours" }).fill("Pantone 186 C");
  await expect(editor.button("Use these colours")).toBeDisabled();
  await page.getByRole("textbox", { name: "Your colours" }).fill("Main: 0000FF\nSun: rgb(255, 200, 40)");
  await editor.button("Use these colours").click();
  await expect.poll(() => editor.colorOf("A")).toBe("blue");
  expect(await editor.config()).toMatchObject({ ...config, theme: { accent: "#0000ff", dark: { accent: "#ffc828" } } });

  await editor.setOption("theme.accent", "#ffd");
  await expect(editor.option("theme.accent")).toContainText("The accent is faint on a light page");
  await editor.button("Undo").click();
  await editor.choose("Dark page");
  await expect(page.getByText("Nothing to fix")).toBeVisible();

  await editor.button("Wash").click();
  await editor.button("Paste brand colours").click();
  await editor.button("Use these colours").click();
  expect((await editor.config()).theme).toMatchObject({ unselected: "tinted", accent: "#0000ff" });
});

test("a font is uploaded and shows in the preview; a heavy one, a false one and a missing one are named", async ({
  editor,
}) => {
  await editor.openWith({ items: ["A", "B"], label: "Which one?", layout: { showLabel: true } });
  const question = editor.picker.getByText("Which one?").first();
  const textWidth = () =>
    question.evaluate((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      return range.getBoundingClientRect().width;
    });
  const before = await textWidth();
  await editor.button("Text").click();
  await upload(editor, "Upload font", { name: "notes.ttf", mimeType: "font/ttf", buffer: Buffer.from("no font") });
  await expect(editor.toasts).toContainText("“notes.ttf” is not a font");
  await upload(editor, "Upload font", PACIFICO);
  const field = editor.option("theme.fontFile");
  await expect(field.getByRole("textbox")).toHaveAttribute("placeholder", /^File, \d+ kB$/);
  expect((await editor.config()).theme.fontFile).toBe(`data:font/woff2;base64,${readFileSync(PACIFICO, "base64")}`);
  await expect.poll(textWidth).not.toBe(before);

  await editor.button("Aurora").click();
  await expect(editor.button("Aurora")).toHaveAttribute("aria-pressed", "true");
  expect((await editor.config()).theme).toMatchObject({ finish: "glass", fontFile: expect.stringMatching(/^data:/) });

  await upload(editor, "Upload font", fontFile("@fontsource-variable/inter/files/inter-latin-ext-opsz-normal.woff2"));
  await expect(field).toContainText(/The font is heavy: \d+ kB.*Subset it/);
  await editor.setOption("theme.fontFile", editor.site.url("missing.woff2"));
  await expect(field).toContainText("The font could not be loaded");
});

test("the panel is a colour or a gradient, on light and dark pages apart", async ({ editor, page }) => {
  await editor.openWith({ items: ["A"] });
  await editor.option("theme.panel").getByRole("button").first().click();
  await page.getByRole("textbox", { name: "Colour code" }).fill("white");
  expect((await editor.config()).theme).toEqual({ panel: "white" });
  await editor.choose("Linear");
  await page.keyboard.press("Escape");
  await editor.button("On dark pages").click();
  await editor.option("theme.dark.panel").getByRole("button").first().click();
  await editor.button("Use ready-made panel 5").click();
  expect((await editor.config()).theme).toEqual({
    panel: { colors: ["white", expect.any(String)] },
    dark: { panel: "#16161d" },
  });
});

test("the focal point is dragged on the picture, and the bubble shows that part", async ({ editor }) => {
  const halves = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="100"><path d="M0 0h150v100H0z" fill="red"/><path d="M150 0h150v100H150z" fill="blue"/></svg>`;
  const image = editor.site.add("halves.svg", halves);
  await editor.openWith({
    items: [{ label: "A", image }, "B"],
    theme: { overlayOpacity: 0, imageLabel: "hidden", showImages: "always" },
  });
  await editor.row("B").click();
  await expect(editor.option("item.imageFocus")).toHaveCount(0);
  await editor.row("A").click();
  const picture = editor.option("item.imageFocus").locator("img");
  for (const [across, color] of [
    [0.1, "red"],
    [0.9, "blue"],
  ]) {
    await editor.drag(await pointIn(picture), await pointIn(picture, across));
    expect((await editor.config()).items[0].imageFocus).toEqual([across, 0.5]);
    await expect.poll(() => editor.colorOf("A")).toBe(color);
  }
});
