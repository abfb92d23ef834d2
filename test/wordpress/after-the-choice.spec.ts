// A poll and a filter, as someone who writes no code makes them on a bare site.
import { block, expect, labelsIn, Person, tap, test } from "./admin.ts";
import { configText, downloadCsv, pollUrl, totalsOn, vote } from "./polls.ts";

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
/** The titles of the three newest posts. */
const LOOP = `<!-- wp:query {"query":{"perPage":3,"postType":"post","order":"desc","orderBy":"id","inherit":false}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->`;

test("a poll is made, placed by its shortcode, answered on a phone, read and downloaded", async ({
  author,
  browser,
  visitor,
  wordpress,
}) => {
  const { page, editor, settings } = author;
  await page.goto("/wp-admin/");
  await page.locator("#adminmenu").getByRole("link", { name: "Bubble Picker" }).click();
  await page.locator(".page-title-action").click();
  await author.findCanvas();
  await author.canvas.getByRole("textbox", { name: "Name this picker" }).fill("Next feature");
  await author.block.getByRole("button", { name: "Design a picker" }).click();
  await editor.getByRole("button", { name: "Templates" }).click();
  await editor.getByRole("button", { name: /^Poll/ }).first().click();
  await editor.getByRole("button", { name: "Done" }).click();
  await expect(settings.getByLabel("Keep the answers on this site")).toBeChecked();
  await expect(settings.getByLabel("One vote per browser")).toBeChecked();
  await settings.getByLabel("Show voters the results").check();
  const shortcode = await author.block.locator("code").textContent();
  await author.save();

  await author.edit();
  await author.canvas.getByRole("textbox", { name: "Add title" }).fill("Have your say");
  await page.keyboard.press("Enter");
  await page.keyboard.insertText(shortcode);
  const { link } = await author.save();

  const phone = await Person.arrive(browser, wordpress, undefined, PHONE);
  await phone.page.goto(link);
  const picker = phone.page.locator("bubble-picker");
  await tap(picker, "Calendar", "Teams");
  await phone.button("Vote").tap();
  await expect(picker.getByText("Thank you for voting.")).toBeVisible();
  await expect(picker.getByText("Votes: 1").first()).toBeVisible();
  expect(await picker.evaluate(({ counts }) => counts.counts)).toMatchObject({ Calendar: 1, Teams: 1, Reports: 0 });
  await phone.page.context().close();

  await page.goto("/wp-admin/edit.php?post_type=bubble_picker");
  await page
    .getByRole("row", { name: /Next feature/ })
    .getByRole("link", { name: "1 answer" })
    .click();
  await expect.poll(() => page.locator("bubble-picker").evaluate(({ counts }) => counts?.voters)).toBe(1);
  expect((await totalsOn(author)).slice(0, 3)).toEqual(["Calendar 1 100%", "Teams 1 100%", "Dark mode 0 0%"]);
  expect(await downloadCsv(author)).toEqual(["\ufeffTime,Choices", '"Calendar, Teams"']);

  await page.getByRole("link", { name: "Live board" }).click();
  const id = /\d+/.exec(shortcode)[0];
  const votersOn = (where) => () => where.locator("bubble-picker").evaluate(({ counts }) => counts?.voters);
  await expect.poll(votersOn(page)).toBe(1);
  await vote(visitor, pollUrl(id), ["Reports"]);
  await expect.poll(votersOn(page), { message: "the board follows the votes" }).toBe(2);
  await visitor.page.goto((await author.post(`[bubble_picker id="${id}" show="results"]`)).link);
  await visitor.page.locator("bubble-picker").scrollIntoViewIfNeeded();
  await expect.poll(votersOn(visitor.page)).toBe(2);
  await expect(visitor.button("Vote")).toHaveCount(0);
});

test("the site's categories become bubbles that filter a query loop", async ({ admin, visitor }) => {
  const category = async (name, parent) => (await admin.api("categories", { name, parent })).id;
  const [music, food] = [await category("Music"), await category("Food & drink")];
  const posts = { "Blue notes": music, "Beats to know": await category("Hip-hop", music), "Slow bread": food };
  for (const [title, id] of Object.entries(posts))
    await admin.api("posts", { title, status: "publish", categories: [id] });
  const intro = "<!-- wp:paragraph --><p>What are you into?</p><!-- /wp:paragraph -->";
  const { id, link } = await admin.api("pages", { title: "Reading", status: "publish", content: intro + LOOP });

  const { page, editor, settings } = admin;
  await admin.edit(id);
  await admin.canvas.getByText("What are you into?").click();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await page.keyboard.type("/bubble");
  await page.getByRole("option", { name: "Bubble Picker" }).click();
  await admin.block.getByRole("button", { name: "Design a picker" }).click();
  await editor.getByRole("button", { name: "Done" }).click();
  await settings.getByLabel("It filters the posts on this page").check();
  await settings.getByRole("button", { name: "Use my categories as bubbles" }).click();
  await expect.poll(() => labelsIn(admin.block.locator("bubble-picker"))).toContain("Food & drink");
  await admin.save();

  await visitor.page.goto(link);
  const picker = visitor.page.locator("bubble-picker");
  const titles = visitor.page.locator(".wp-block-post:visible");
  await tap(picker, "food-drink");
  await expect(titles).toHaveText(["Slow bread"]);
  await expect(picker.getByText("Showing 1 of 3").first()).toBeVisible();
  await tap(picker, "food-drink", "music");
  await expect(titles, "a parent matches its children's posts").toHaveText(["Beats to know", "Blue notes"]);
});

test("posts are found by terms whose slugs WordPress writes as numbers", async ({ admin, visitor }) => {
  const terms = { Новости: "categories", 旅行: "tags", 2024: "categories" };
  const items = [];
  for (const [name, taxonomy] of Object.entries(terms)) {
    const { id, slug } = await admin.api(taxonomy, { name });
    await admin.api("posts", { title: `About ${name}`, status: "publish", [taxonomy]: [id] });
    items.push({ id: decodeURIComponent(slug), label: name });
  }
  const config = { items, selection: { max: 1, onLimit: "replace" }, filter: { items: ".wp-block-post" } };
  const content = block({ config: configText(config) }) + LOOP;
  await visitor.page.goto((await admin.api("pages", { title: "Terms", status: "publish", content })).link);
  for (const { id, label } of items) {
    await tap(visitor.page.locator("bubble-picker"), id);
    await expect(visitor.page.locator(".wp-block-post:visible")).toHaveText([`About ${label}`]);
  }
});
