// Uploads in every export, and the picture for a deck.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { PNG } from "pngjs";
import { fromRoot } from "../../../scripts/paths.ts";
import { sizeOfPicture } from "../support/pictures.ts";
import { expect, expectLive, test } from "./export-page.ts";
import { difference, lookOf } from "./look-alike.ts";

const FONT = readFileSync(fromRoot("node_modules/@fontsource/pacifico/files/pacifico-latin-400-normal.woff2"));
const fontFile = `data:font/woff2;base64,${FONT.toString("base64")}`;
const image = `data:image/svg+xml;base64,${readFileSync(fromRoot("examples/art/norway.svg"), "base64")}`;

test("the font and a photo travel in the ZIP, in one page and in parts", async ({
  context,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  const photo = new PNG({ width: 100, height: 100 });
  randomBytes(40_000).copy(photo.data);
  const items = [{ label: "Photo", image: `data:image/png;base64,${PNG.sync.write(photo).toString("base64")}` }, "B"];
  await editor.openWith({ label: "Summer menu", theme: { fontFile }, items });
  await transfer.openExport("ZIP");
  await expect(transfer.dialog).toContainText("summer-menu.zip");
  await expect(transfer.dialog).toContainText("1 picture and the font");
  const files = unzipSync(await transfer.download("Download ZIP"));
  expect(Buffer.from(files["fonts/font.woff2"]).equals(FONT)).toBe(true);
  for (const [path, bytes] of Object.entries(files)) otherSite.add(path, bytes);
  await transfer.openExport("HTML file");
  const one = otherSite.add("one.html", await transfer.download("Download HTML"));
  await transfer.openExport("Share link");
  await expect(transfer.dialog.getByLabel("Leave out 1 uploaded picture and the uploaded font")).toBeVisible();

  await exporter.answer("A site builder", "With the form");
  await exporter.pick("Site builder", "Shopify");
  await expect(transfer.dialog).toContainText("One block has no room for ready-made bubbles");
  const parts = await exporter.copyParts();
  expect(Math.max(...parts.map((part) => part.length))).toBeLessThanOrEqual(50_000);

  const page = await context.newPage();
  for (const url of [
    otherSite.url("index.html"),
    one,
    otherSite.add("parts.html", `<!doctype html>${parts.join("")}`),
  ]) {
    await page.goto(url);
    await expectLive(page);
    await page.waitForFunction(() => [...document.fonts].some(({ status }) => status === "loaded"));
  }
  const published = `data:image/webp;base64,${Buffer.from(files["images/photo.webp"]).toString("base64")}`;
  expect(await page.locator("bubble-picker").evaluate(({ config }) => config.items)).toEqual([
    { label: "Photo", image: published },
    "B",
  ]);
  expect(await sizeOfPicture(page, published)).toEqual([100, 100]);
});

test("the PNG shows what the preview does, at each size, with or without the background", async ({
  editor,
  transfer,
  page,
}) => {
  const items = [{ label: "Fjord", image }, { label: "<Tea> & 東京", selected: true }, "Rye", "Oats"];
  const theme = { fontFile, showImages: "always", panel: "#fde", accent: "teal" };
  await editor.openWith({
    label: "Summer menu",
    theme,
    layout: { showLabel: true, height: 300 },
    items,
    action: { url: "/a" },
  });
  await page.waitForFunction(() =>
    [...document.fonts].some(({ family, status }) => /bubble/.test(family) && status === "loaded"),
  );
  const look = await lookOf(page);
  const preview = await look.pixels();
  await transfer.openExport("PNG");
  const save = async (size) => {
    await editor.choose(size);
    const downloading = page.waitForEvent("download");
    const png = PNG.sync.read(await transfer.download("Download PNG"));
    return [png, (await downloading).suggestedFilename()];
  };

  const [plain, name] = await save("1x");
  const { width, height } = look.box;
  expect([name, plain.width, plain.height, plain.data[3]]).toEqual(["summer-menu.png", width + 32, height + 32, 255]);
  const inner = new PNG({ width, height });
  PNG.bitblt(plain, inner, 16, 16, width, height, 0, 0);
  expect(difference(inner, preview)).toBeLessThan(0.004);

  await transfer.dialog.getByLabel("Background").uncheck();
  const [large, largeName] = await save("3x");
  const alphaAt = (x, y) => large.data[(y * large.width + x) * 4 + 3];
  expect([largeName, large.width, alphaAt(0, 0), alphaAt(90, 400)]).toEqual([
    "summer-menu@3x.png",
    plain.width * 3,
    0,
    0,
  ]);
  expect(large.data.some((byte, at) => at % 4 === 3 && byte === 255)).toBe(true);

  await transfer.dialog.getByLabel("Button", { exact: true }).uncheck();
  await expect(transfer.button("Send")).toBeHidden();
  expect((await save("1x"))[0].height).toBeLessThan(plain.height - 30);
});
