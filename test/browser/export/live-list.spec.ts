import { readFileSync } from "node:fs";
import { fromRoot } from "../../../scripts/paths.ts";
import { expect, expectLive, test } from "./export-page.ts";

const CORS = { "access-control-allow-origin": "*" };
const SHEET = "https://docs.google.com/spreadsheets/d/e/2PACX-1v";

test("on a pasted page, a changed CSV changes the bubbles, and the form sends the new ids", async ({
  context,
  editor,
  transfer,
  exporter,
  site,
  otherSite,
}) => {
  const url = otherSite.add("list.csv", "Our teas,,\nCode,Name,Note\ng,Green,Mild\nb,Black,Strong", CORS);
  await editor.openWith({ items: ["Old"] });
  await transfer.paste(url);
  await expect(transfer.dialog).toContainText("taken for a title");
  for (const [menu, column] of Object.entries({ Label: "Name", Id: "Code", Caption: "Note" })) {
    await exporter.pick(menu, column);
  }
  await expect(transfer.dialog.getByRole("checkbox", { name: "Green" })).toBeAttached();
  await transfer.finish("Use this list");
  expect(await editor.config()).toEqual({
    items: [
      { id: "g", label: "Green", caption: "Mild" },
      { id: "b", label: "Black", caption: "Strong" },
    ],
    source: { url, columns: { label: "Name", id: "Code", caption: "Note" } },
  });
  await editor.openTab("Rules");
  await editor.button("Analytics").click();
  await editor.option("analytics").getByRole("checkbox").check();
  await exporter.answer("My own site", "With the form");
  await expect(transfer.dialog).toContainText("The live list’s address is a local one");
  const code = await exporter.copy(/^Copy code/);

  // Pictures, links and parents are new too, so the pasted script must already have what they need.
  const picture = otherSite.add("w.svg", readFileSync(fromRoot("examples/art/norway.svg")), CORS);
  const rows = ["Sencha,g,,,,", `White,w,,${picture},,`, "Silver,s,,,w,", "Shop,shop,,,,#shop"];
  otherSite.add("list.csv", ["Name,Code,Note,Icon,Parent,Href", ...rows].join("\n"), CORS);
  const sent = site.add("sent.html", "Thanks");
  const body = `<script>dataLayer = []</script><form action="${sent}">${code}<button>Send</button></form>`;
  const page = await context.newPage();
  const logged = [];
  page.on("console", (message) => /^bubble-picker/.test(message.text()) && logged.push(message.text()));
  const pictured = page.waitForRequest(picture);
  await page.goto(site.add("page.html", `<!doctype html><meta charset="utf-8">${body}`));
  await expectLive(page);
  await pictured;
  await expect(page.getByRole("link", { name: "Shop" })).toHaveAttribute("href", "#shop");
  await expect(page.getByRole("checkbox")).toHaveCount(2);
  for (const name of ["Sencha", "White", "Silver"]) await page.getByRole("checkbox", { name }).press("Space");
  expect(await page.evaluate(() => dataLayer.map(({ item_id }) => item_id))).toEqual(["g", "w", "s"]);
  await page.getByRole("button", { name: "Send" }).click();
  await page.waitForURL(/sent/);
  expect([[...new URL(page.url()).searchParams.values()], logged]).toEqual([["g", "w", "s"], []]);
});

test("a sheet that is not published is explained, and once it is, it can be reloaded and left", async ({
  editor,
  transfer,
  page,
}) => {
  let body = "";
  // Every request for the sheet ends here. A login page, which has no CORS header, fails as an abort does.
  await page.route("https://docs.google.com/**", (route) =>
    body && route.request().url() === `${SHEET}/pub?output=csv`
      ? route.fulfill({ body, headers: CORS })
      : route.abort(),
  );
  await editor.openWith({ items: [{ label: "Tea", color: "red" }, "Old"] });
  await transfer.paste(`${SHEET}/pubhtml`);
  await expect(transfer.dialog.getByRole("alert")).toContainText("This sheet is not published");
  await expect(transfer.button("Use this list")).toBeDisabled();
  body = "Label,Size\nTea,\nFig,huge";
  await transfer.button("Reload").click();
  await expect(transfer.dialog).toContainText(/Row 3: size.*“Old”/s);
  await transfer.finish("Use this list");
  const source = { url: `${SHEET}/pubhtml`, columns: { label: "Label" } };
  const tea = { label: "Tea", color: "red" };
  expect(await editor.config()).toEqual({ items: [tea, "Fig"], source });
  expect((await editor.previewConfig()).source).toBeUndefined();

  body = "Name\nTea\nRye";
  const note = page.getByRole("button", { name: "Follows a live list" });
  await note.click();
  await expect(transfer.dialog.getByRole("alert")).toContainText("has no column");
  await transfer.menu("Label").selectOption("Name");
  await transfer.finish("Use this list");
  expect((await editor.config()).items).toEqual([tea, "Rye"]);

  await editor.openTab("Rules");
  await editor.button(/^Live list/).click();
  await editor.option("source").getByRole("button", { name: "Change" }).click();
  await transfer.finish("Disconnect");
  expect(await editor.config()).toEqual({ items: [tea, "Rye"] });
  await editor.button("Undo").first().click();
  await expect(note).toBeVisible();
});

test("the list in a JSON reply is found, and another can be chosen", async ({ editor, transfer, otherSite }) => {
  const data = { tags: ["x"], genres: [1, 2].map((id) => ({ id, name: `Genre ${id}`, image: "g.png" })) };
  const url = otherSite.add("api", { data }, CORS);
  await editor.openWith({ items: [] });
  await editor.openTab("Rules");
  await editor.button("Live list").click();
  await editor.button("Connect a sheet").click();
  await transfer.dialog.getByLabel("Link to").fill(url);
  await transfer.button("Load").click();
  await expect(transfer.menu("List in the JSON")).toHaveValue("data.genres");
  await expect(transfer.dialog.getByRole("checkbox", { name: "Genre 2" })).toBeAttached();
  await transfer.finish("Use this list");
  expect((await editor.config()).theme).toEqual({ showImages: "always" });
  await editor.button("Change").click();
  await transfer.menu("List in the JSON").selectOption("data.tags");
  await transfer.finish("Use this list");
  expect(await editor.config()).toMatchObject({ items: ["x"], source: { url, path: "data.tags" } });
});
