// A rename never changes what is submitted unnoticed.
import { expect, test } from "./pickers-page.ts";

const POLL = {
  items: ["Calendar", { label: "Teams", related: ["Calendar"] }, "Reports"],
  translations: { de: { items: { Calendar: "Kalender" } } },
};
const KEPT = { ...POLL, items: [{ id: "Calendar", label: "Agenda" }, ...POLL.items.slice(1)] };
const NEW = {
  items: ["Agenda", { label: "Teams", related: ["Agenda"] }, "Reports"],
  translations: { de: { items: { Agenda: "Kalender" } } },
};

const questionIn = (page) => page.getByRole("region", { name: /the same thing as/ });

const WAYS = {
  list: (editor) => editor.row("Calendar").dblclick(),
  preview: (editor) => editor.clickBubble("Calendar", { clickCount: 2 }),
  async inspector(editor) {
    await editor.row("Calendar").click();
    await editor.option("item.label").getByRole("textbox").selectText();
  },
  async "JSON view"(editor) {
    await editor.openTab("JSON");
    await editor.page.locator(".cm-content").getByText('"Calendar"').first().dblclick();
  },
};

for (const [way, selectLabel] of Object.entries(WAYS)) {
  test(`a rename in the ${way} keeps the id and asks once, and either answer can be undone`, async ({
    editor,
    page,
  }) => {
    await editor.openWith(POLL);
    await selectLabel(editor);
    await expect(page.locator("input:focus, .cm-focused")).toBeVisible();
    await page.keyboard.type("Agenda", { delay: 20 });
    await expect(questionIn(page)).toContainText("Is “Agenda” the same thing as “Calendar”?");
    expect(await editor.config()).toEqual(KEPT);

    await editor.button("No, it is new").click();
    await expect(questionIn(page)).toBeHidden();
    expect(await editor.config()).toEqual(NEW);
    await editor.button("Undo").click();
    await editor.button("Yes, the same").click();
    await expect(questionIn(page)).toBeHidden();
    expect(await editor.config()).toEqual(KEPT);
    if (way === "JSON view") await expect(page.locator(".cm-content")).toContainText('"id": "Calendar"');
    await editor.button("Undo").click();
    expect(await editor.config()).toEqual(POLL);
  });
}

test("a question outlasts a reload, goes with its rename, and can be answered for all", async ({ editor, page }) => {
  await editor.openWith({ items: ["Tea", "Rye", "Fig"] });
  await editor.rename("Tea", "Chai");
  await editor.rename("Chai", "Tea");
  await editor.addItem("Plum");
  await editor.rename("Plum", "Pear");
  expect((await editor.config()).items).toEqual(["Tea", "Rye", "Fig", "Pear"]);
  await editor.rename("Rye", "Oat");
  await editor.rename("Fig", "Date");
  await editor.config();
  await page.reload();
  await questionIn(page).getByLabel("Also for 1 other renamed item").check();
  await editor.button("No, it is new").click();

  // On its way, this label is one that is in use.
  await editor.row("Oat").dblclick();
  await page.getByRole("textbox", { name: "Item name" }).pressSequentially("Rye bread\n");
  expect((await editor.config()).items).toEqual(["Tea", "Rye bread", "Date", "Pear"]);
});

const EXPORTS = {
  async "its JSON"({ transfer }) {
    await transfer.exportedJson();
  },
  async "an HTML file"({ transfer }) {
    await transfer.openExport("HTML file");
    await transfer.download(/^Download (?!JSON)/);
    await transfer.close();
  },
  async "a share link"({ transfer }) {
    await transfer.openExport("Share link");
    await transfer.button("Copy link").click();
    await transfer.close();
  },
  async "its card's download"({ pickers }) {
    await pickers.act("Mood", "Download");
    await pickers.close();
  },
};

for (const [what, exportIt] of Object.entries(EXPORTS)) {
  test(`a template is renamed freely, until ${what} has left the editor`, async ({
    editor,
    page,
    transfer,
    pickers,
  }) => {
    await editor.open();
    await editor.openTemplate("Mood");
    await editor.config();
    await page.reload();
    await transfer.openExport();
    await transfer.close();
    await editor.rename("Happy", "Glad");
    const ids = async () => (await editor.config()).items.flatMap(({ id }) => id ?? []);
    expect(await ids()).toEqual([]);
    await exportIt({ transfer, pickers });
    await editor.config();
    await page.reload();
    await editor.rename("Glad", "Merry");
    await expect(questionIn(page)).toBeVisible();
    expect(await ids()).toEqual(["Glad"]);
  });
}

test("a picker from a file is in use, and an update keeps the ids of what it renames", async ({ editor, transfer }) => {
  await editor.open();
  await transfer.choose("poll.json", JSON.stringify(POLL));
  await transfer.finish();
  await transfer.paste("Agenda\nTEAMS\nReports");
  await editor.choose("Update the items");
  await transfer.button("Pair them: Calendar").click();
  await expect(transfer.dialog).toContainText("“Agenda” as “Calendar”");
  await transfer.finish("Update to 3 items");
  expect(await editor.config()).toEqual({
    ...KEPT,
    items: [KEPT.items[0], { id: "Teams", label: "TEAMS", related: ["Calendar"] }, "Reports"],
  });
  await editor.button("Undo").click();
  expect(await editor.config()).toEqual(POLL);
});

test("in the JSON view, translations follow a rename and outlast a cut and a paste", async ({ editor, page }) => {
  await editor.openDraft(POLL);
  await WAYS["JSON view"](editor);
  await page.keyboard.type("Agenda", { delay: 20 });
  await expect.poll(() => editor.config()).toEqual(NEW);
  const text = page.getByRole("textbox", { name: "Config as JSON" });
  await text.blur();
  await expect(text).toContainText('"Agenda": "Kalender"');
  for (const items of [["Reports"], ["Reports", "Agenda"]]) {
    await text.fill(JSON.stringify({ ...NEW, items }));
    await expect.poll(() => editor.config()).toEqual({ ...NEW, items });
  }
});
