// What someone who writes no code does, with nothing but the mouse and plain words.
import { PNG } from "pngjs";
import { makeWordPressBlock } from "../../markup/wordpress-block.ts";
import { Shot } from "../browser/support/shot.ts";
import { expect, labelsIn, tap, test } from "./admin.ts";

const LABELS = ["Jazz", "R&B", "</script>", "Café ☕", "[test-markup]", "a --> b", "My Wordpress &amp; me"];

function limePicture() {
  const png = new PNG({ width: 1200, height: 1200 });
  png.data.fill(Buffer.from([0, 255, 0, 255]));
  return { name: "lime.png", mimeType: "image/png", buffer: PNG.sync.write(png) };
}

test("an Author goes from a spreadsheet to an answer received", async ({ author, visitor, service, wordpress }) => {
  const { page, editor, settings } = author;
  const response = await author.edit();
  const isIsolated = "document-isolation-policy" in response.headers();
  expect(isIsolated, "the block editor is isolated from 7.1").toBe(Number.parseFloat(wordpress.version) >= 7.1);
  await author.canvas.getByRole("textbox", { name: "Add title" }).fill("Your music");
  await page.keyboard.press("Enter");
  await page.keyboard.type("/bubble");
  await page.getByRole("option", { name: "Bubble Picker" }).click();

  await author.block.getByRole("button", { name: "Import a list" }).click();
  const choosing = page.waitForEvent("filechooser");
  await editor.getByRole("button", { name: "Choose a file" }).click();
  const sheet = `Genre,Fans\r\n${LABELS.map((label, index) => `${label},${100 + index}\r\n`).join("")}`;
  await (await choosing).setFiles({ name: "genres.csv", mimeType: "text/csv", buffer: Buffer.from(sheet) });
  await editor.getByRole("button", { name: "Import 7 items" }).click();

  await editor.getByRole("treeitem", { name: "Jazz" }).click();
  const openLibrary = editor.getByRole("button", { name: "Choose image from Media Library" });
  const library = page.locator(".media-modal:visible");
  await openLibrary.click();
  await library.locator(".media-modal-close").click();
  await openLibrary.click();
  await library.locator("input[type=file]").or(page.locator(".moxie-shim input")).last().setInputFiles(limePicture());
  await expect(library.getByRole("button", { name: "Select", exact: true })).toBeEnabled({ timeout: 60_000 });
  await library.getByRole("button", { name: "Select", exact: true }).click();
  await expect(editor.getByRole("textbox", { name: "Picture", exact: true })).toHaveValue(
    /uploads\/.*lime-1024x1024\.png$/,
  );
  await editor.getByRole("button", { name: "Done" }).click();

  const preview = author.block.locator("bubble-picker");
  await expect.poll(() => labelsIn(preview)).toEqual(LABELS);
  const reminder = author.block.getByText("The answers go nowhere yet");
  await expect(reminder).toBeVisible();
  await settings.getByLabel("To an address, with a button").check();
  await settings.getByLabel("Address to post to").fill("javascript:alert(1)");
  await expect(settings.locator(".components-notice.is-error")).toContainText("http");
  await settings.getByLabel("Address to post to").fill(service.url);
  await expect(reminder).toBeHidden();
  await settings.getByLabel("Button text").fill("Vote");
  await tap(preview, "R&B");
  await expect.poll(() => preview.evaluate(({ value }) => value)).toEqual(["R&B"]);
  await preview.getByRole("button", { name: "Vote" }).click();
  const { link } = await author.save();

  await visitor.page.goto(link);
  const picker = visitor.page.locator("bubble-picker");
  await expect.poll(() => labelsIn(picker)).toEqual(LABELS);
  await tap(picker, "Jazz", "R&B", "</script>");
  const isGreen = ([red, green, blue]) => green > red && green > blue + 60;
  const jazz = () => picker.evaluate((element) => element.getBubbles().find(({ id }) => id === "Jazz"));
  await expect.poll(async () => new Shot(await picker.screenshot()).count(isGreen, await jazz())).toBeGreaterThan(2000);
  await picker.getByRole("button", { name: "Vote" }).click();
  await expect(picker.getByText("Thank you. Your choice was sent.")).toBeVisible();
  expect(service.received, "the visitor's answer, and none from the preview").toEqual([
    ["Jazz", "R&B", "</script>"].map((id) => ["choices[]", id]),
  ]);
});

test("a block pasted from Export is edited, and sends through a form plugin's field", async ({
  author,
  visitor,
  service,
}) => {
  const { page, editor, settings } = author;
  const { id, link } = await author.post(
    `<!-- wp:paragraph --><p>Hello</p><!-- /wp:paragraph --><!-- wp:shortcode -->[test-form to="${service.url}"]<!-- /wp:shortcode -->`,
  );
  await author.edit(id);
  const items = ["News", { label: "Offers", color: "blue" }, 'R&B "</script>" --> \\'];
  await author.pasteBelow("Hello", makeWordPressBlock({ items }, {}));
  await expect.poll(() => labelsIn(author.block.locator("bubble-picker"))).toEqual(["News", "Offers", items[2]]);

  await settings.getByRole("button", { name: "Edit choices and look" }).click();
  await editor.getByRole("treeitem", { name: "News" }).click();
  // The block heeds no window but the editor's, even of the same origin: the editor stays open for the next step.
  await page.evaluate(() => postMessage({ type: "bubble-picker:close" }, "*"));
  await editor.getByRole("textbox", { name: "Icon", exact: true }).fill("📰");
  await editor.getByRole("button", { name: "Done" }).click();

  await settings.getByLabel("Into a field of a form on this page").check();
  await settings.getByLabel("The field’s name or id").fill("input[value^=a]");
  await expect(settings.locator(".components-notice.is-error")).toContainText("Give a name such as topics");
  await settings.getByLabel("The field’s name or id").fill("topics");
  await author.save();

  await visitor.page.goto(link);
  const picker = visitor.page.locator("form bubble-picker");
  await tap(picker, "News", "Events");
  expect(await picker.evaluate(({ config }) => config.items[0])).toMatchObject({ label: "News", icon: "📰" });
  await visitor.button("Subscribe").click();
  await expect
    .poll(() => service.received)
    .toEqual([
      [
        ["topics[]", "News"],
        ["topics[]", "Events"],
        ["extra", ""],
      ],
    ]);
});
