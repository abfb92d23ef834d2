import { expect, test } from "../editor/transfer-page.ts";

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>')}`;
const MINE = {
  label: "Mine",
  theme: { palette: ["teal", "navy", "maroon"] },
  items: ["Jazz", { label: "Hip hop", image: PICTURE }, "Folk"],
  translations: { de: { items: { "Hip hop": "Sprechgesang" } } },
};

const region = (transfer, name) => transfer.dialog.getByRole("region", { name, exact: true });

test.beforeEach(({ editor }) => editor.openWith(MINE));

test("an update says what it would lose, pairs a renamed item, and recolours nothing", async ({ editor, transfer }) => {
  await transfer.paste("Soul\nJazz\nRap\nFolk");
  await editor.choose("Update the items");
  await expect(transfer.checks).toContainText("This removes the uploaded picture of “Hip hop”.");
  await transfer.button("Pair them: Hip hop").click();
  await expect(region(transfer, "Changes")).toContainText("Rap (was “Hip hop”)");
  await expect(transfer.checks).not.toContainText("This removes");
  await transfer.finish("Update to 4 items");
  expect(await editor.config()).toEqual({
    ...MINE,
    items: [
      "Soul",
      { label: "Jazz", color: "teal" },
      { id: "Hip hop", label: "Rap", color: "navy", image: PICTURE },
      { label: "Folk", color: "maroon" },
    ],
  });
});

test("corrections outlast a reload, and hold for the next update", async ({ page, editor, transfer }) => {
  await transfer.choose(
    "a.yml",
    "- {name: Fig, local: Figue}\n- {name: Test, local: Essai}\n- {name: Plum, local: Prune}",
  );
  await transfer.menu("Use local as").selectOption("Translation");
  await transfer.dialog.getByLabel("Language of local").fill("French");
  await transfer.dialog.getByLabel("Import row 2").uncheck();
  await transfer.finish("Import 2 items");
  await editor.config();
  await page.reload();
  await editor.ready();

  await transfer.choose("a.csv", "local,name\nEssai,Test\nFigue,Fig\nPrune,Plum\nCitron vert,Lime");
  await editor.choose("Update the items");
  await transfer.finish("Update to 3 items");
  expect(await editor.config()).toMatchObject({
    items: ["Fig", "Plum", "Lime"],
    translations: { fr: { items: { Fig: "Figue", Plum: "Prune", Lime: "Citron vert" }, action: { label: "Envoyer" } } },
  });
});

test("a picker can give its look alone", async ({ editor, transfer }) => {
  const theme = { palette: ["gold"], finish: "gloss" };
  await transfer.paste(JSON.stringify({ label: "Theirs", theme, selection: { max: 1 }, items: ["X"] }));
  await transfer.dialog.getByRole("radio", { name: /Take only the look/ }).check();
  await transfer.finish("Take the look");
  expect(await editor.config()).toEqual({ ...MINE, theme });
});

test("a sheet of answers is counted into a board that a page shows", async ({ page, editor, transfer, otherSite }) => {
  const rows = ['"Jazz, Folk"', "Jazz", "Jazz", "Polka"].map((cell, at) => `2026-01-02 10:0${at},${cell}`);
  await transfer.choose("answers.csv", ["Timestamp,Music", ...rows].join("\n"));
  await transfer.button("Count them").click();
  await expect(region(transfer, "Left out")).toContainText("“Polka” (1)");
  await transfer.finish("Count 4 answers");
  const address = otherSite.add("board.json", await editor.config());
  const script = new URL("../bubble-picker.js", page.url());
  await page.goto(
    otherSite.add("board.html", `<!doctype html><script src="${script}" data-config="${address}"></script>`),
  );
  await expect
    .poll(() => page.locator("bubble-picker").evaluate(({ counts }) => counts))
    .toEqual({ counts: { Jazz: 3, "Hip hop": 0, Folk: 1 }, voters: 4 });
});

test("a backup that an earlier editor let grow past 20 MB still opens", async ({ editor, transfer }) => {
  const image = `${PICTURE}${"%20".repeat(1_200_000)}`;
  await transfer.choose(
    "backup.json",
    JSON.stringify({ items: Array.from({ length: 6 }, (_, at) => ({ label: `Photo ${at}`, image })) }),
  );
  await expect(transfer.dialog).toContainText("It is over 20 MB");
  await transfer.finish("Import 6 items");
  await expect.poll(() => editor.labels()).toContain("Photo 5");
});

const fillsOf = async (editor) => (await editor.config()).items.map(({ color, gradient }) => gradient ?? color);

async function update(editor, transfer, text) {
  await transfer.paste(text);
  await editor.choose("Update the items");
  await transfer.finish(/^Update to/);
}

test("fills that an update set follow a look, and those that the user set stay", async ({ page, editor, transfer }) => {
  await update(editor, transfer, "Soul\nJazz\nHip hop\nFolk");
  await editor.rename("Jazz", "Swing");
  await editor.row("Folk").click();
  await editor.option("item.color").getByRole("button").first().click();
  await editor.button("Use palette fill 3").click();
  expect(await fillsOf(editor)).toEqual([undefined, "teal", "navy", "maroon"]);
  await page.reload();
  await editor.openTab("Look");
  await editor.button("Candy").click();
  await expect(editor.toasts).toContainText("1 item keeps its own fill");
  expect(await fillsOf(editor)).toEqual([undefined, undefined, undefined, "maroon"]);

  await editor.button("Undo").click();
  expect(await fillsOf(editor)).toEqual([undefined, "teal", "navy", "maroon"]);
  await editor.button("Paste brand colours").click();
  await page.getByRole("textbox", { name: "Your colours" }).fill("#0e56ff");
  await editor.button("Use these colours").click();
  expect(await fillsOf(editor)).toEqual([undefined, undefined, undefined, "maroon"]);
});

test("a fill that an update set gives way to the next list's", async ({ editor, transfer }) => {
  await update(editor, transfer, "Soul\nJazz\nHip hop\nFolk");
  await update(editor, transfer, "Name,Colour\nSoul,red\nJazz,gold\nHip hop,\nFolk,pink");
  expect(await fillsOf(editor)).toEqual(["red", "gold", "navy", "pink"]);
});
