import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { fromRoot } from "../../../scripts/paths.ts";
import { EditorPage } from "../editor/editor-page.ts";
import { expect, test } from "../editor/transfer-page.ts";

const frozen = (name) => readFileSync(fromRoot("test/fixtures/v1", name), "utf8").trim();
const MINE = { label: "Mine", items: ["</script>", "<!--", 'It\'s "so"', "&amp;", "東京 🎸"] };

test("a link opens a copy in another person's editor", async ({ browser, editor, transfer, site }) => {
  await editor.openWith(MINE);
  await transfer.openExport("Share link");
  await expect(transfer.dialog).toContainText("This editor has a local address");
  const other = new EditorPage(await browser.newPage(), site);
  await other.open(await transfer.text("Share link"));
  await expect(other.toasts).toContainText("Opened the shared picker.");
  expect(await other.config()).toEqual(MINE);
  await other.page.close();
});

test("the frozen link opens whole as a new picker, leaves the open one, and does not come back", async ({
  page,
  editor,
  site,
}) => {
  await editor.openWith(MINE);
  await page.goto(site.url(`editor/${frozen("share-link.txt")}`));
  await expect.poll(() => editor.config()).toEqual(JSON.parse(frozen("config-every-option.json")));
  await editor.button("Go back").click();
  await expect.poll(() => editor.config()).toEqual(MINE);
  await page.reload();
  await editor.ready();
  expect(page.url()).not.toContain("#share");
  expect(await editor.config()).toEqual(MINE);
});

test("a link that cannot be opened is explained, and changes nothing", async ({ page, editor, transfer, site }) => {
  await editor.openWith(MINE);
  for (const [fragment, message] of [
    [frozen("share-link.txt").slice(0, -9), "damaged, most likely cut short"],
    ["#share=2.abc", "from a newer Bubble Picker"],
    [`#share=1.${deflateSync(Buffer.alloc(60 * 2 ** 20, " ")).toString("base64url")}`, "limit of 20 MB"],
  ]) {
    await page.goto(site.url(`editor/${fragment}`));
    await expect(transfer.dialog.getByRole("alert")).toContainText(message);
    await transfer.button("OK").click();
  }
  expect(await editor.config()).toEqual(MINE);
});

test("a link that would be too long is not offered, until the uploads are left out", async ({ editor, transfer }) => {
  const image = `data:image/png;base64,${randomBytes(400_000).toString("base64")}`;
  await editor.openWith({ items: [{ label: "Photo", image }] });
  await transfer.openExport("Share link");
  await expect(transfer.dialog.getByRole("alert")).toContainText("too long for a link");
  await expect(transfer.button("Copy link")).toBeHidden();
  await transfer.dialog.getByLabel("Leave out 1 uploaded picture").check();
  const link = await transfer.text("Share link");
  await transfer.close();
  await transfer.paste(link);
  await transfer.finish();
  expect(await editor.config()).toEqual({ items: [{ label: "Photo" }] });
});
