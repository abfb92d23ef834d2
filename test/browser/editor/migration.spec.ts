// People have work saved like this: each file is what the editor of that release left in its store.
// Never edit one to make a test pass: mend the editor.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { EditorPage } from "./editor-page.ts";
import { expect, test } from "./pickers-page.ts";
import { seedRecords, storedPickers, storedRecords, storedUploads } from "./stored-work.ts";

const HASHES = {
  "format-1-bce9cfc.json": "0595602a75d3ef9d",
  "format-1-6320d4d.json": "ed0b24fdd0248a0b",
  "format-2.json": "679835f717210d19",
  "backup-2.json": "c59d8bdfc4a8824a",
  "backup-2-notes.json": "ab8d304125c6d39e",
};

function frozen(name) {
  const bytes = readFileSync(fromRoot("test/fixtures/saved-work", name));
  expect(createHash("sha256").update(bytes).digest("hex").slice(0, 16)).toBe(HASHES[name]);
  return bytes;
}

const byRevision = (works) =>
  Object.fromEntries(works.map(({ revision, savedAt, config }) => [revision, { savedAt, config }]));

async function expectAllMoved(page, old) {
  const moved = await storedPickers(page);
  expect(moved).toHaveLength(Object.keys(old).length);
  expect(byRevision(moved)).toEqual(byRevision(Object.values(old)));
  const uploads = new Set(JSON.stringify(old).match(/data:[^"]{95,}/g));
  expect((await storedUploads(page)).length).toBe(uploads.size);
  expect(Object.keys(await storedRecords(page)).filter((key) => key.startsWith("aside:"))).toEqual([]);
}

for (const release of ["bce9cfc", "6320d4d"]) {
  test(`the open document and all Earlier work of release ${release} move to My pickers`, async ({
    editor,
    page,
    pickers,
  }) => {
    const old = JSON.parse(frozen(`format-1-${release}.json`));
    await seedRecords(editor, old);
    await editor.open();
    await expect.poll(() => editor.labels()).toEqual(["Lime", "upload:1", "Red"]);
    await expectAllMoved(page, old);

    await editor.open();
    expect(await editor.config()).toEqual(old.document.config);
    await pickers.show();
    await expect(pickers.titles).toHaveCount(4);
    await pickers.open("What are you into?");
    await editor.choose("Try");
    expect(await editor.previewConfig()).toEqual(Object.values(old)[0].config);
    await expect(editor.banner).toBeHidden();
    await expectAllMoved(page, old);
  });
}

test("a migration that dies again and again, at any write, harms nothing", async ({ editor, page, context, site }) => {
  const old = JSON.parse(frozen("format-1-6320d4d.json"));
  await seedRecords(editor, old);
  const unmovedCounts = [];
  for (const fatalWrite of [2, 5, 8, 7, 9, 11]) {
    const dying = await context.newPage();
    await dying.addInitScript((left) => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...values) {
        const request = put.apply(this, values);
        if (--left > 0) return request;
        // Holds the transaction open, with its writes so far, until the page is crashed.
        const keepBusy = () => this.count().addEventListener("success", keepBusy);
        keepBusy();
        window.isDying = true;
        return request;
      };
    }, fatalWrite);
    await dying.goto(site.url("editor/"));
    await dying.waitForFunction(() => window.isDying);
    const crashed = dying.waitForEvent("crash");
    (await context.newCDPSession(dying)).send("Page.crash").catch(() => {});
    await crashed;
    await dying.close();

    const unmoved = Object.values(await storedRecords(page)).filter((record) => record.format === 1);
    expect(byRevision([...unmoved, ...(await storedPickers(page))])).toEqual(byRevision(Object.values(old)));
    unmovedCounts.push(unmoved.length);
  }
  expect(new Set(unmovedCounts).size).toBeGreaterThan(2);
  await new EditorPage(page, site).open();
  await expectAllMoved(page, old);
});

test("with no room to move, the work still opens, and a backup holds all of it", async ({ editor, page, pickers }) => {
  const old = JSON.parse(frozen("format-1-6320d4d.json"));
  await seedRecords(editor, old);
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No room.", "QuotaExceededError");
    };
  });
  await editor.open();
  await expect(editor.row("Lime")).toBeVisible();
  await expect(editor.banner).toContainText("could not be moved");
  expect(await storedRecords(page)).toEqual(old);
  await pickers.show();
  await pickers.button("Back up all").click();
  await expect(pickers.message).toContainText("holds 4 pickers");
});

for (const [name, bringIn] of Object.entries({
  async "format-2.json"({ editor }, bytes) {
    await seedRecords(editor, JSON.parse(bytes));
    await editor.open();
  },
  async "backup-2.json"(pickers, bytes) {
    await pickers.editor.open();
    await pickers.restore(bytes);
    await expect(pickers.message).toContainText("Restored 2 pickers and 1 look.");
  },
})) {
  test(`${name} opens whole: name, uploads, notes, version, look and deleted picker`, async ({
    editor,
    page,
    pickers,
  }) => {
    const picture = (color) => expect.stringMatching(new RegExp(`^data:image/svg.*${color}`));
    const lime = { label: "Lime", image: picture("lime") };
    await bringIn(pickers, frozen(name));
    await pickers.open("Café menu");
    expect((await editor.config()).items).toEqual([lime, { label: "upload:1", color: "teal" }]);
    await expect(editor.picker.getByRole("checkbox", { name: "Limette" })).toBeAttached();
    await expect(page.getByRole("region", { name: "My looks" }).getByRole("button", { name: "Acme" })).toBeVisible();

    await pickers.act("Café menu", "Versions (1)");
    await pickers.button("Restore").click();
    await expect(editor.row("Plum")).toBeVisible();
    const before = await editor.config();
    expect(before.items).toEqual([lime, { label: "Plum", image: picture("purple") }, "upload:1"]);

    await pickers.show();
    await pickers.button("Deleted (1)").click();
    await pickers.button("Put back").click();
    await pickers.button("Back to My pickers").click();
    await pickers.open("Café menu copy");
    expect(await editor.config()).toEqual(before);
    expect(await storedUploads(page)).toHaveLength(2);
  });
}

test("backup-2-notes.json opens with its used ids, open question, fills and translation to check", async ({
  editor,
  page,
  pickers,
}) => {
  await editor.open();
  await pickers.restore(frozen("backup-2-notes.json"));
  await pickers.open("Pick fruit");
  await expect(page.getByRole("region", { name: "Is “Damson” the same thing as “Plum”?" })).toBeVisible();
  await editor.openTab("Languages");
  await expect(page.getByRole("button", { name: /^German.* 1 to check/ })).toBeVisible();
  await editor.button("Candy").click();
  await editor.openTab("List");
  await editor.rename("Fig", "Date");
  await editor.rename("Lime", "Lemon");
  expect((await editor.config()).items).toEqual([
    "Date",
    { id: "Lime", label: "Lemon" },
    { id: "Plum", label: "Damson" },
  ]);
});
