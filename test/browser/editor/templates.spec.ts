import { expect, test } from "./editor-page.ts";

test("it opens on a template, and each of at least six more fits its box and needs no advice but on stand-in addresses", async ({
  editor,
  page,
}) => {
  test.slow();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await editor.open();
  await expect(editor.rows).toHaveCount(14);
  await editor.button("Templates").click();
  const cards = page.getByRole("dialog").getByRole("listitem").getByRole("button");
  await cards.first().waitFor();
  const names = await cards.allTextContents();
  expect(names.length).toBeGreaterThan(6);
  for (const [index, thumbnail] of (await page.getByRole("dialog").locator("bubble-picker").all()).entries()) {
    await thumbnail.scrollIntoViewIfNeeded();
    await expect(thumbnail.locator(".face").first()).toBeVisible();
    await expect(thumbnail.locator("[part=track]"), `the thumbnail of ${names[index]} pans`).toBeHidden();
  }
  await editor.button("Start empty").click();

  for (const name of names) {
    // Left in place, this would pass for the next template's verdict.
    await editor.setOption("theme.textColor", "transparent");
    await editor.addItem("Unreadable");
    await expect(page.getByRole("button", { name: /to check$/ })).toBeVisible();
    await editor.openTemplate(name);
    // A stand-in address is the one thing that a template leaves to its user.
    const standIns = JSON.stringify(await editor.previewConfig()).includes(".example/");
    await expect(editor.row("Unreadable")).toHaveCount(0);
    await expect(page.getByText(standIns ? "1 thing to check" : "Nothing to fix"), name).toBeVisible();
    // The preview may be zoomed out, which the places of bubbles are not.
    const [width, height] = await editor.picker.evaluate((picker) => [picker.offsetWidth, picker.offsetHeight]);
    const bubbles = await editor.restingBubbles();
    expect(bubbles.length, name).toBeGreaterThan(4);
    const outside = bubbles.filter(({ x, y, radius }) => Math.min(x, y, width - x, height - y) < radius - 1);
    expect(outside, name).toEqual([]);
  }
  expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(editor.site.url()))).toEqual([]);
});

test("Music says that a second tap loves, and a vote in Poll's preview is not remembered", async ({ editor, page }) => {
  await editor.open();
  await editor.openTemplate("Music");
  await editor.choose("Try");
  await editor.clickBubble("Reggae");
  await expect(editor.picker.getByText("Tap again to love it.")).toBeVisible();

  await editor.openTemplate("Poll");
  expect((await editor.config()).action.once).toBe(true);
  // As a published copy on the editor's own site would have left it.
  const key = "bubble-picker-voted https://your-form-service.example/ {}";
  await page.evaluate((key) => localStorage.setItem(key, '{ "value": ["Teams"], "loved": [] }'), key);
  await page.reload();
  await editor.ready();
  await editor.choose("Try");
  await editor.clickBubble("Reports");
  await expect(editor.picker).toHaveJSProperty("value", ["Reports"]);
});
