import { dropFiles, jpegCard, plainImage, plainSvg, QUARTERS, quartersIn, sizeOfPicture } from "../support/pictures.ts";
import { Shot } from "../support/shot.ts";
import { expect, pointIn, test } from "./editor-page.ts";

const UNTINTED = { items: ["A", "B"], theme: { overlayOpacity: 0, selectedMark: "none", imageLabel: "hidden" } };
const svgFile = (name, color) => ({ name, mimeType: "image/svg+xml", buffer: Buffer.from(plainSvg(color)) });

async function upload(editor, use, file) {
  const choosing = editor.page.waitForEvent("filechooser");
  await editor.button(`Upload ${use}`).click();
  await (await choosing).setFiles(file);
}

const dropSvgs = (page, point, names) =>
  dropFiles(
    page,
    point,
    names.map((name) => [name, plainSvg("lime")]),
  );

test("an uploaded photo is scaled down, stands upright, and is there after a reload", async ({ editor, page }) => {
  await editor.openWith(UNTINTED);
  await editor.row("A").click();
  const buffer = await jpegCard(page, 3000, 1500, true);
  await upload(editor, "image", { name: "photo.jpg", mimeType: "image/jpeg", buffer });
  await expect(editor.picker).toHaveJSProperty("value", ["A"]);
  const { image } = (await editor.config()).items[0];
  expect(await sizeOfPicture(page, image)).toEqual([1280, 640]);

  await editor.open();
  await editor.button("Show as selected").click();
  const quarters = async () => quartersIn(new Shot(await editor.picker.screenshot()), (await editor.bubbles())[0]);
  await expect.poll(quarters).toEqual(QUARTERS);
});

test("an icon is an emoji, an address or a file, and a file that is no picture is named", async ({ editor }) => {
  await editor.openWith(UNTINTED);
  const icon = async () => (await editor.config()).items[0].icon;
  await editor.row("A").click();
  await editor.button("Choose an emoji").click();
  await editor.button("🍕").click();
  expect(await icon()).toBe("🍕");
  const url = editor.site.add("star.svg", plainSvg("red"));
  await editor.setOption("item.icon", url);
  await upload(editor, "icon", { name: "notes.png", mimeType: "image/png", buffer: Buffer.from("words") });
  await expect(editor.toasts).toContainText("“notes.png” is not a picture");
  expect(await icon()).toBe(url);
  await upload(editor, "icon", svgFile("star.svg", "blue"));
  await expect.poll(icon).toBe(`data:image/svg+xml;base64,${btoa(plainSvg("blue"))}`);
});

test("a dropped picture goes to the bubble or row under it; several go by their names", async ({ editor, page }) => {
  await editor.openWith({ ...UNTINTED, items: ["A", "B", "Costa Rica"] });
  const pictured = async () => (await editor.config()).items.flatMap((item) => (item.image ? item.label : []));
  await dropSvgs(page, await editor.placeOf("B"), ["any.svg"]);
  await expect.poll(() => editor.colorOf("B")).toBe("lime");
  await dropSvgs(page, await pointIn(editor.row("A")), ["any.svg"]);
  await expect.poll(pictured).toEqual(["A", "B"]);
  await dropSvgs(page, await pointIn(editor.row("A")), ["costa-rica.svg", "new_zealand.svg"]);
  await expect.poll(pictured).toEqual(["A", "B", "Costa Rica", "New Zealand"]);
});

test("files find items with hyphens, numbers and accents in their names", async ({ editor, page }) => {
  const items = ["Hip-Hop", "18 - 24", "Café"];
  await editor.openWith({ items });
  await dropSvgs(page, await pointIn(editor.row("Café")), ["Hip-Hop.svg", "18 - 24.svg", "Cafe\u0301.svg"]);
  await expect(editor.toasts).toContainText("Gave 3 items a picture.");
  expect((await editor.config()).items.map(({ label }) => label)).toEqual(items);
});

test("pictures show their progress, and go where they were dropped when another picker is opened", async ({
  editor,
  page,
}) => {
  await editor.openWith({ items: ["A", "B"] });
  await page.evaluate(() => {
    const { decode } = HTMLImageElement.prototype;
    const released = new Promise((release) => Object.assign(window, { release }));
    HTMLImageElement.prototype.decode = function () {
      return released.then(() => decode.call(this));
    };
  });
  await dropSvgs(page, await pointIn(editor.row("B")), ["any.svg"]);
  await dropSvgs(page, await pointIn(editor.row("A")), ["a.svg", "c.svg"]);
  await expect(editor.toasts).toContainText("Reading picture 1 of 2");
  await editor.openTemplate("Plain words");
  const other = await editor.config();
  await page.evaluate(() => release());
  await expect(editor.toasts).toContainText("Added 2 pictures to the picker that you left.");
  expect(await editor.config()).toEqual(other);
  await editor.button("Go back").click();
  await expect.poll(() => editor.labels()).toEqual(["A", "B", "C"]);
  await editor.config();
  await editor.open();
  expect((await editor.config()).items.flatMap((item) => (item.image ? item.label : []))).toEqual(["A", "B", "C"]);
});

test("two pictures that reach a picker together, after it was left, are both stored", async ({ editor, page }) => {
  await editor.openWith({ items: ["A", "B"] });
  await page.evaluate(() => {
    const { readAsDataURL } = FileReader.prototype;
    window.heldReads = [];
    FileReader.prototype.readAsDataURL = function (file) {
      const { onload } = this;
      this.onload = () => heldReads.push(onload);
      readAsDataURL.call(this, file);
    };
  });
  for (const label of ["A", "B"]) await dropSvgs(page, await pointIn(editor.row(label)), ["any.svg"]);
  await page.waitForFunction(() => heldReads.length === 2);
  await editor.openTemplate("Plain words");
  await editor.config();
  await page.evaluate(() => heldReads.map((finish) => finish()));
  await expect(editor.toasts).toContainText("Added the picture to the picker that you left.");
  await editor.button("Go back").click();
  await expect.poll(() => editor.labels()).toEqual(["A", "B"]);
  await expect(page.getByTitle("Has a picture")).toHaveCount(2);
  expect((await editor.config()).items.flatMap((item) => (item.image ? item.label : []))).toEqual(["A", "B"]);
});

test("a new image gets a new focal point, however it comes, and a new icon leaves it", async ({ editor, page }) => {
  const items = ["A", "B", "C", "D"].map((label) => ({ label, image: plainImage("red"), imageFocus: [0, 0] }));
  await editor.openWith({ items });
  const focused = async () => (await editor.config()).items.flatMap((item) => (item.imageFocus ? item.label : []));
  await editor.row("D").click();
  await upload(editor, "icon", svgFile("star.svg", "blue"));
  await editor.row("A").click();
  await upload(editor, "image", svgFile("new.svg", "blue"));
  await expect.poll(focused).toEqual(["B", "C", "D"]);
  await dropSvgs(page, await pointIn(editor.row("A")), ["b.svg", "e.svg"]);
  await expect.poll(focused).toEqual(["C", "D"]);
  await editor.row("C").click();
  await editor.setOption("item.image", editor.site.add("c.svg", plainSvg("lime")));
  await expect.poll(focused).toEqual(["D"]);
});

test("long captions on pictures are said to cost room, with a fix", async ({ editor, page }) => {
  const person = (label, caption) => ({ label, caption, image: plainImage("lime") });
  const long = "Director of Global Partnerships and Alliances";
  const items = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"].map((name, at) => person(name, at ? long : "CEO"));
  await editor.openWith({ items, theme: { showImages: "always" } });
  await editor.button(/things? to check/).click();
  await expect(page.getByRole("dialog", { name: "Advice" })).toContainText("Long captions make the bubbles large");
  await editor.button("Remove 7 long captions").click();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  expect((await editor.config()).items.flatMap(({ caption }) => caption ?? [])).toEqual(["CEO"]);
});

test("a picture that waits for the choice says so, and one click shows it from the start", async ({ editor }) => {
  await editor.openWith({
    ...UNTINTED,
    items: [{ label: "A", image: editor.site.add("a.svg", plainSvg("lime")) }, "B"],
  });
  const offer = editor.button("Show pictures from the start");
  await editor.row("A").click();
  expect(await editor.colorOf("A")).not.toBe("lime");
  await offer.click();
  await expect.poll(() => editor.colorOf("A")).toBe("lime");
  await expect(offer).toHaveCount(0);
});

test("an address that fails says so on its item, until it is mended", async ({ editor }) => {
  await editor.openWith(UNTINTED);
  await editor.row("B").click();
  await editor.setOption("item.image", editor.site.url("missing.png"));
  await expect(editor.row("B")).toHaveAccessibleDescription("The image could not be loaded");
  await expect(editor.inspector).toContainText("Check that the address leads to a picture");
  await editor.setOption("item.image", editor.site.add("found.svg", plainSvg("blue")));
  await expect(editor.row("B")).toHaveAccessibleDescription("");
  await expect.poll(() => editor.colorOf("B")).toBe("blue");
});
