import { workbookOf } from "../../unit/import/workbook-of.ts";
import { expect, test } from "../editor/transfer-page.ts";

const MINE = {
  label: "Mine",
  theme: { palette: ["navy"] },
  items: [
    { id: "1", label: "Darts", color: "teal" },
    { id: "2", label: "Chess", icon: "♞" },
    { id: "3", label: "Golf" },
  ],
};

const region = (transfer, name) => transfer.dialog.getByRole("region", { name, exact: true });

test.beforeEach(({ editor }) => editor.openWith(MINE));

test("guesses are marked, what is left out is named, and one click corrects a guess", async ({ editor, transfer }) => {
  const rows = ["Club list", "Hobby,Category,Members", "Judo,Indoor,12", "Yoga,Indoor,30", "Rowing,Outdoor,21"];
  await transfer.choose("club.csv", rows.join("\n"));
  await expect(region(transfer, "Left out")).toContainText("Above the header: “Club list”");
  await expect(region(transfer, "Columns").getByText("Guess", { exact: true })).toHaveCount(2);
  await expect(region(transfer, "Items").locator("bdi")).toHaveText(["Indoor", "Judo", "Yoga", "Outdoor", "Rowing"]);
  expect(await editor.previewConfig()).toEqual(MINE);

  await transfer.button("Leave out: Category").click();
  await transfer.button("Leave out: Members").click();
  await transfer.finish("Import 3 items");
  expect((await editor.config()).items).toEqual(["Judo", "Yoga", "Rowing"]);
});

test("a table with no words asks for its labels", async ({ editor, transfer }) => {
  await transfer.paste("Year,Height\n1990,1.5\n2005,2.5\n2024,4");
  await expect(transfer.checks).toContainText("No column holds words. Which holds the labels?");
  await transfer.checks.getByRole("button", { name: /^Height/ }).click();
  await transfer.finish("Import 3 items");
  expect((await editor.config()).items.map((item) => item.label ?? item)).toEqual(["1.5", "2.5", "4"]);
});

test("a tree past the limit offers its top levels or one branch", async ({ editor, transfer }) => {
  const paths = ["Boats", "Tents", "Bikes"].flatMap((top) =>
    Array.from({ length: 900 }, (_, at) => `${top} > ${top} kind ${at % 9} > ${top} model ${at}`),
  );
  await transfer.choose("shop.txt", paths.join("\n"));
  await expect(transfer.checks).toContainText("The list has 2,730 items");
  await expect(transfer.button("Import 30 items")).toBeEnabled();
  await transfer.menu("Branch").selectOption({ label: "Tents (909)" });
  await transfer.finish("Import 909 items");
  expect((await editor.config()).items.map(({ label }) => label)).toContain("Tents kind 8");
});

test("a newer list shows its changes, keeps the look of its items, and is one undo step", async ({
  editor,
  transfer,
}) => {
  await transfer.choose("club.csv", "Id,Name\n2,Blitz chess\n1,Darts\n4,Judo");
  await editor.choose("Update the items");
  await expect(region(transfer, "Changes")).toContainText(
    /1 added Judo.*1 changed Blitz chess \(was “Chess”\).*1 removed Golf.*1 unchanged/,
  );
  await transfer.finish("Update to 3 items");
  expect((await editor.config()).items).toEqual([
    { id: "2", label: "Blitz chess", icon: "♞" },
    MINE.items[0],
    { id: "4", label: "Judo" },
  ]);
  await editor.button("Undo").click();
  expect(await editor.config()).toEqual(MINE);
});

test("a workbook with a far cell comes in, and one that unpacks too far is refused", async ({ editor, transfer }) => {
  const cell = (place, text) => `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = ["Name", "Fig", "Quince"].map((text, at) => `<row r="${at + 1}">${cell(`A${at + 1}`, text)}</row>`);
  await transfer.choose(
    "far.xlsx",
    workbookOf({ rows: `${rows.join("")}<row r="1048576">${cell("XFD1048576", "x")}</row>` }),
  );
  await expect(transfer.button("Import 2 items")).toBeEnabled();
  await transfer.close();

  await transfer.choose("swollen.xlsx", workbookOf({ rows: rows.join(""), after: " ".repeat(110 * 2 ** 20) }));
  await expect(transfer.dialog.getByRole("alert")).toContainText("unpacks to more than 100 MB");
  await transfer.close();
  expect(await editor.previewConfig()).toEqual(MINE);
});

test("a long read shows its progress, and Cancel stops it", async ({ page, editor, transfer }) => {
  // The last answer is held back, so that the read is still under way however fast the machine is.
  await page.evaluate(() => {
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
    Object.defineProperty(Worker.prototype, "onmessage", {
      set(listener) {
        set.call(this, (event) => event.data?.result?.kind !== "preview" && listener(event));
      },
    });
  });
  const started = page.waitForEvent("worker");
  await transfer.choose(
    "long.csv",
    `Name,Votes\n${Array.from({ length: 100_000 }, (_, at) => `Item ${at},${at % 97}`).join("\n")}`,
  );
  const stopped = (await started).waitForEvent("close");
  const progress = transfer.dialog.getByRole("progressbar", { name: "Reading" });
  await expect.poll(() => progress.evaluate(({ value }) => value)).toBeGreaterThan(0);
  await transfer.button("Cancel").click();
  await stopped;
  await expect(progress).toBeHidden();
  await transfer.close();
  expect(await editor.previewConfig()).toEqual(MINE);
});

test("where the page may start no worker, a list is still read", async ({ page, transfer }) => {
  await page.evaluate(() => {
    window.Worker = class {
      constructor() {
        throw new DOMException("Refused", "SecurityError");
      }
    };
  });
  await transfer.paste("## Soups\n- Laksa\n- **Pho**");
  await expect(region(transfer, "Items").locator("bdi")).toHaveText(["Soups", "Laksa", "Pho"]);
});

test("answers beside a respondent's id are offered for counting", async ({ transfer }) => {
  const rows = Array.from({ length: 60 }, (_, at) => `${1001 + at},${["Darts", "Chess", "Golf"][at % 3]}`);
  await transfer.choose("survey.csv", ["RespondentID,What is your game?", ...rows].join("\n"));
  await transfer.button("Count them").click();
  await expect(region(transfer, "Items").locator("bdi")).toHaveText(["Darts", "Chess", "Golf"]);
  await expect(transfer.button("Count 60 answers")).toBeEnabled();
});
