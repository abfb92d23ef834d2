// An export carries only the pixels that show, and the editor keeps the rest.
import { unzipSync } from "fflate";
import { pointIn } from "../editor/editor-page.ts";
import {
  busyPhoto,
  dropFiles,
  jpegCard,
  plainImage,
  QUARTERS,
  quartersIn,
  sizeOfPicture,
} from "../support/pictures.ts";
import { Shot } from "../support/shot.ts";
import { expect, expectLive, test } from "./export-page.ts";

const jpegUrl = (bytes) => `data:image/jpeg;base64,${bytes.toString("base64")}`;

test("17 large photos on the Travel template are pasted as Webflow's parts, and read back", async ({
  context,
  page,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  await editor.open();
  await editor.openTemplate("Travel");
  await expect(editor.row("Norway")).toBeVisible();
  const labels = (await editor.config()).items.map(({ label }) => label);
  const files = [];
  for (const [seed, label] of labels.entries()) files.push([`${label.toLowerCase()}.jpg`, await busyPhoto(page, seed)]);
  await dropFiles(page, await pointIn(editor.row("Norway")), files);
  await expect(editor.toasts).toContainText("Gave 17 items a picture.");
  const whole = await editor.config();
  expect(JSON.stringify(whole).length).toBeGreaterThan(2_000_000);

  await exporter.answer("A site builder", "With the form");
  await exporter.pick("Site builder", "Webflow");
  await expect(transfer.dialog).toContainText(/17 uploaded pictures weigh \d+ kB, down from [\d.]+ MB/);
  const parts = await exporter.copyParts();
  expect(Math.max(...parts.map((part) => part.length))).toBeLessThanOrEqual(50_000);
  expect(await editor.config()).toEqual(whole);

  const visitor = await context.newPage();
  await visitor.goto(
    otherSite.add("a.html", `<!doctype html><form>${parts.map((part) => `<div>${part}</div>`).join("")}</form>`),
  );
  await expectLive(visitor);
  const picker = visitor.locator("bubble-picker");
  await visitor.getByRole("checkbox", { name: "Japan" }).press("Space");
  expect(await visitor.evaluate(() => [...new FormData(document.forms[0])])).toEqual([["topics[]", "Japan"]]);
  const published = await picker.evaluate((element) => element.config);
  const { radius } = await picker.evaluate((element) => element.getBubbles().find(({ id }) => id === "Japan"));
  const [width, height] = await sizeOfPicture(visitor, published.items[1].image);
  expect([width === height, width > 2 * radius]).toEqual([true, true]);
  await visitor.close();

  await transfer.openExport("Share link");
  const link = await exporter.copy("Copy link");
  await transfer.close();
  await transfer.paste(parts.join("\n"));
  await transfer.finish();
  await expect.poll(() => editor.config()).toEqual(published);
  await editor.openTemplate("Poll");
  await page.goto(link);
  await expect(editor.toasts).toContainText("Opened the shared picker.");
  expect(await editor.config()).toEqual(published);
});

test("sixteen photos at the default size take at most 320,000 characters, unless sharper ones are asked for", async ({
  page,
  editor,
  transfer,
  exporter,
}) => {
  const items = [];
  for (let seed = 0; seed < 16; seed++)
    items.push({ label: `Place ${seed}`, image: jpegUrl(await busyPhoto(page, seed)) });
  await editor.openWith({ items });
  await exporter.answer("My own site", "With the form");
  const usual = await exporter.published();
  expect(JSON.stringify(usual).length).toBeLessThanOrEqual(320_000);
  await exporter.openMore();
  await transfer.dialog.getByLabel("Make the pictures sharper").check();
  await expect(transfer.dialog.getByLabel("Make the pictures sharper")).toBeFocused();
  const sharp = await exporter.published();
  const [[before], [after]] = await Promise.all([usual, sharp].map(({ items }) => sizeOfPicture(page, items[0].image)));
  expect(after).toBeGreaterThanOrEqual(before * 1.45);
});

test("a photo is cropped round its focal point, a logo stays whole and see-through, and a repo gets the originals", async ({
  context,
  page,
  editor,
  transfer,
  exporter,
  otherSite,
}) => {
  const card = jpegUrl(await jpegCard(page, 1800, 600));
  const logo = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1600, height: 800 });
    Object.assign(canvas.getContext("2d"), { fillStyle: "red" }).fillRect(400, 200, 800, 400);
    return canvas.toDataURL();
  });
  const config = {
    items: [
      { label: "Middle", image: card },
      { label: "Left", image: card, imageFocus: [0.1, 0.5] },
      { label: "Logo", image: logo, imageFit: "contain" },
      { label: "Vector", image: plainImage("blue") },
    ],
    theme: { showImages: "always", imageLabel: "hidden", palette: ["cyan"] },
  };
  await editor.openWith(config);
  await exporter.answer("My own site", "Nowhere");
  const { items } = await exporter.published();
  const sizes = await Promise.all(items.slice(0, 3).map(({ image }) => sizeOfPicture(page, image)));
  expect(sizes.map(([width, height]) => [width < 600, Math.round(width / height)])).toEqual([
    [true, 1],
    [true, 1],
    [true, 2],
  ]);
  expect(items[3]).toEqual(config.items[3]);

  const visitor = await context.newPage();
  await visitor.goto(otherSite.add("a.html", `<!doctype html>${await exporter.copy()}`));
  await expectLive(visitor);
  const picker = visitor.locator("bubble-picker");
  await expect(async () => {
    const [middle, left, mark] = await picker.evaluate((element) => element.getBubbles());
    const shot = new Shot(await picker.screenshot());
    expect(quartersIn(shot, middle)).toEqual(QUARTERS);
    expect([shot.colorIn(left, 0.8, 0), shot.colorIn(mark, 0, 0), shot.colorIn(mark, 0.65, 0)]).toEqual([
      "magenta",
      "red",
      "cyan",
    ]);
  }).toPass();
  await visitor.close();

  await transfer.openExport("ZIP");
  const packed = unzipSync(await transfer.download("Download ZIP"));
  expect(Buffer.from(packed["images/middle.webp"]).toString("base64")).toBe(items[0].image.split(",")[1]);
  await transfer.openExport("HTML file");
  expect((await transfer.download("Download HTML")).toString()).toContain(items[0].image);
  await transfer.openExport("Share link");
  await expect(transfer.button("Copy link")).toBeVisible();
  await exporter.answer("A repo", "Nowhere");
  expect(JSON.parse(await transfer.download(/^Download .*\.json$/))).toEqual(config);
  expect(JSON.parse(await transfer.exportedJson())).toEqual(config);
});
