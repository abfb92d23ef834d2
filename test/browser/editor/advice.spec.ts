import { numbered } from "../support/picker-page.ts";
import { jpegCard } from "../support/pictures.ts";
import { expect, test } from "./editor-page.ts";

test("advice names low contrast, a cut label and a heavy image, and leads to each item", async ({ editor, page }) => {
  const long = "A label that goes on ".repeat(8).trim();
  const image = editor.site.add("huge.jpg", await jpegCard(page, 2600, 2600));
  const items = ["Fine", { label: "Pale", color: "#fe9", textColor: "white" }, long, { label: "Photo", image }];
  await editor.openDraft({ items, layout: { size: 80 } });
  await editor.button("3 things to check").click();
  const pieces = page
    .getByRole("dialog", { name: "Advice" })
    .getByRole("button", { name: /^(Pale|A label|Photo|Fine)/ });
  await expect(pieces).toHaveText([/^Pale Low contrast: 1\.1 to 1/, /does not fit/, /^Photo The image is heavy/]);

  await pieces.first().click();
  await expect(editor.row("Pale")).toHaveAttribute("aria-selected", "true");
  await expect(editor.inspector).toContainText("clear the text colour");
  await editor.button("Text and border 1 set").click();
  await editor.button("Reset text colour").click();
  await expect(editor.button("2 things to check")).toBeVisible();
  await editor.rename(long, "Short");
  await editor.row("Photo").click();
  await editor.button("Reset picture").click();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
});

test("contrast is judged for the page that the preview stands on", async ({ editor, page }) => {
  await editor.openWith({ items: ["A"], theme: { palette: ["transparent"], textColor: "#222" } });
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  await editor.choose("Dark page");
  await expect(editor.row("A")).toHaveAccessibleDescription(/Low contrast/);
});

test("labels are judged at phone width in a wide preview, and the mend is one undo step", async ({ editor, page }) => {
  await page.setViewportSize({ width: 1600, height: 800 });
  const items = ["Cryptocurrency", "Entrepreneurship", ...numbered(18)];
  const config = { items, layout: { minSize: 40 } };
  await editor.openWith(config);
  await editor.button("2 things to check").click();
  await expect(page.getByRole("dialog", { name: "Advice" }).getByRole("listitem")).toHaveText([
    /^2 labels will read badly on a phone/,
    /^Cryptocurrency On a phone, the label is only \d+ px/,
    /^Entrepreneurship On a phone/,
  ]);
  await editor.button("Size bubbles for their labels").click();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  const layout = () => editor.picker.evaluate((picker) => picker.config.layout);
  expect(await layout()).toBeUndefined();
  await page.keyboard.press("Control+z");
  await expect.poll(layout).toEqual(config.layout);
});

test("a mend is offered only where it works, and search is suggested for a long list", async ({ editor }) => {
  const sentence = "Please send me news of products and offers from carefully chosen partners by post";
  const items = [sentence, "Donaudampfschifffahrtsgesellschaft", ...numbered(40)];
  await editor.openWith({ items, layout: { height: 130 } });
  await editor.row("Donaudampfschifffahrtsgesellschaft").click();
  await expect(editor.inspector).toContainText(/breaks as “Donau.*- .*Use a shorter word/);
  await editor.button("3 things to check").click();
  await editor.button("Add search").click();
  await expect(editor.picker.getByRole("searchbox")).toBeVisible();
  await editor.row(sentence).click();
  await editor.inspector.getByRole("button", { name: "Let the box grow taller" }).click();
  await expect(editor.button("1 thing to check")).toBeVisible();
});

test("advice on the whole picker: a list that nearly fits, a template's question, a filter and the route", async ({
  editor,
  page,
}) => {
  await editor.openWith({
    label: "What are you into?",
    items: numbered(36),
    filter: { items: "card" },
    action: { url: "https://your-form-service.example/", method: "post" },
  });
  await editor.button("4 things to check").click();
  await expect(page.getByRole("dialog", { name: "Advice" }).getByRole("listitem")).toHaveText([
    /Not ready to publish.*stand-in address/,
    /^The filter will find no cards/,
    /^The template’s question is still there/,
    /^The list nearly fits a phone/,
  ]);
  await page.getByRole("button", { name: /^Not ready to publish/ }).click();
  await expect(editor.option("action.url").getByRole("textbox")).toBeFocused();
  await editor.setOption("action.url", "/answers");
  await editor.setOption("label", "Which number?");
  await editor.openAllGroups();
  await editor.setOption("selection.min", 0);
  await editor.button("Ask for one choice").click();
  await editor.button("Use .card").click();
  await editor.button("1 thing to check").click();
  await editor.button("Let the box grow taller").click();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  await editor.option("interaction.add").getByRole("checkbox").check();
  await expect(editor.option("interaction.add")).toContainText("cannot go into a menu (select) or checkboxes");
});

test("a config with a base is offered a merge, after which it stands alone", async ({ editor, page, site }) => {
  const base = site.add("brand/base.json", { items: ["Theirs"], physics: { gravity: 2 } });
  await editor.openWith({ extends: base, items: ["Mine"] });
  await editor.button("Export").click();
  await editor.openTab("ZIP");
  await expect(page.getByText("Merge its base first")).toBeVisible();
  await page.keyboard.press("Escape");
  await editor.button("1 thing to check").click();
  await page.getByRole("dialog", { name: "Advice" }).getByRole("button", { name: "Merge the base" }).click();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  expect(await editor.config()).toEqual({ items: ["Mine"], physics: { gravity: 2 } });
});

test("an empty list is not called ready", async ({ editor, page }) => {
  await editor.openWith({ items: ["Only"] });
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  await editor.row("Only").click();
  await page.keyboard.press("Delete");
  await expect(page.getByText("Nothing to fix")).toBeHidden();
});
