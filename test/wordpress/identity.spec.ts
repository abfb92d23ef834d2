// A poll has one owner and one identity, however its block is copied, moved or replaced.
import { makeWordPressBlock } from "../../markup/wordpress-block.ts";
import { expect, test } from "./admin.ts";
import {
  answersUrl,
  attributesIn,
  closePoll,
  countsOf,
  pollBlock,
  pollUrl,
  pollUrlsOn,
  totalsOn,
  vote,
} from "./polls.ts";

const published = (content, more) => ({ title: "Shared", status: "publish", content, ...more });

test("a copy takes no votes from a pattern, a template, a part or a theme's element", async ({
  admin,
  author,
  visitor,
}) => {
  const older = await author.post("Older than them all");
  const [inPattern, inPart, inTemplate, inElement, inWidget] = ["Pattern", "Part", "Template", "Element", "Widget"].map(
    (label) => pollBlock({ items: [label] }, { poll: "key" }),
  );
  const page = await admin.post("Plain");
  const pattern = await admin.api("blocks", published(inPattern));
  const part = await admin.api("template-parts", published(inPart, { slug: "with-poll" }));
  const element = await admin.api("pages", published(inElement));
  const around = [
    `<!-- wp:block {"ref":${pattern.id}} /-->`,
    `<!-- wp:template-part {"slug":"with-poll","theme":"${part.theme}"} /-->`,
    "<!-- wp:post-content /-->",
    inTemplate,
  ].join("");
  const templateOf = async ({ slug }) =>
    (await admin.api("templates", { slug: `single-post-${slug}`, content: around + slug })).wp_id;
  const [ofPage, ofOlder] = [await templateOf(page), await templateOf(older)];
  const widget = await admin.api("widgets", {
    id_base: "block",
    sidebar: "side",
    instance: { raw: { content: inWidget } },
  });
  await admin.api("sidebars/side", { widgets: [widget.id] });

  const urls = (...ids) => ids.map((id) => pollUrl(id, "key"));
  const on = ({ link }) => pollUrlsOn(visitor, `${link}&element=${element.id}&one-language`);
  for (const content of [inPattern, inPart, inTemplate, inElement, inWidget]) {
    await author.api(`posts/${older.id}`, { content });
    await admin.api(`blocks/${pattern.id}`, { title: "Saved after the copy" });
    expect(await on(page), content).toEqual(urls(pattern.id, part.wp_id, ofPage, element.id));
    expect(await on(older), content).toEqual(urls(pattern.id, part.wp_id, older.id, ofOlder, element.id));
  }
  expect(await pollUrlsOn(visitor, `${page.link}&classic`), "a widget's poll has no owner").toEqual([]);
  await admin.api(`widgets/${widget.id}&force=true`, undefined, "DELETE");
});

const INTRO = "<!-- wp:paragraph --><p>Hello</p><!-- /wp:paragraph -->";
const DRINKS = { items: ["Tea", "Coffee"], layout: { height: 160 }, results: {} };

test("a poll that is pasted in the place of another is new, and one that is moved keeps its votes", async ({
  author,
  visitor,
}) => {
  const { id, link } = await author.post(INTRO + pollBlock(DRINKS));
  await vote(visitor, pollUrl(id), ["Tea"]);
  const takeOut = async (keys) => {
    await author.block.click({ position: { x: 4, y: 4 } });
    await author.page.keyboard.press(keys);
    await expect(author.block).toHaveCount(0);
  };
  const paste = async (text) => {
    await author.pasteBelow("Hello", text);
    await expect(author.block).toHaveCount(1);
    return attributesIn((await author.save()).content.raw)[0];
  };
  await author.edit(id);
  await takeOut("ControlOrMeta+x");
  await paste();
  expect(await pollUrlsOn(visitor, link)).toEqual([pollUrl(id)]);
  await closePoll(author, id);

  const exported = makeWordPressBlock(DRINKS, { answers: "site" });
  const byHand = pollBlock({ ...DRINKS, label: "Another question" });
  await author.edit(id);
  for (const text of [byHand, exported, exported]) {
    await takeOut("Shift+Alt+z");
    const { config, paint } = await paste(text);
    expect(JSON.parse(config).action?.once).toBe(text === exported || undefined);
    expect(paint.bubbles, "the block saves its first paint").toHaveLength(2);
    const [url] = await pollUrlsOn(visitor, link);
    expect(await vote(visitor, url, ["Coffee"])).toMatchObject({ counts: { Tea: 0, Coffee: 1 }, voters: 1 });
  }
  await visitor.page.route("**/bubble-picker.js?*", (route) => route.abort());
  await visitor.page.goto(link);
  await expect(visitor.page.locator(".bp-b:not(.bp-rows) b")).toHaveText(DRINKS.items);
});

test("outside the block editor too, a new poll inherits nothing, and a restored one has its votes", async ({
  author,
  visitor,
}) => {
  const { id } = await author.post(pollBlock(DRINKS));
  const saveInTurn = async (...contents) => {
    for (const content of contents) await author.api(`posts/${id}`, { content });
  };
  await vote(visitor, pollUrl(id), ["Tea"]);
  await closePoll(author, id);
  await saveInTurn(INTRO, pollBlock(DRINKS));
  expect(await countsOf(visitor, pollUrl(id))).toMatchObject({ voters: 1 });

  await saveInTurn(INTRO, pollBlock({ ...DRINKS, label: "Another question" }));
  expect(await vote(visitor, pollUrl(id), ["Coffee"])).toMatchObject({ counts: { Tea: 0, Coffee: 1 }, voters: 1 });
  await author.page.goto(answersUrl());
  await author.page.locator(`a[href*="picker=${id}&poll=old"]`).click();
  await author.page.waitForURL(/poll=old/);
  expect(await totalsOn(author), "the earlier answers can still be read").toEqual(["Tea 1 100%"]);
});

test("votes follow a renamed item, in the editor and in the config's text, unless it is another thing", async ({
  author,
  visitor,
}) => {
  const { editor, settings } = author;
  const items = ["Calendar", "Teams", "Reports", "Search"];
  const { id } = await author.post(pollBlock({ ...DRINKS, items }, { poll: "a" }));
  for (const at of [1, 2, 3, 4]) await vote(visitor, pollUrl(id, "a"), items.slice(0, at));
  await author.edit(id);
  await author.block.click({ position: { x: 4, y: 4 } });
  await settings.getByRole("button", { name: "Edit choices and look" }).click();
  for (const [from, to, answer] of [
    ["Calendar", "Agenda", "Yes, the same"],
    ["Teams", "Chat", "No, it is new"],
  ]) {
    await editor.getByRole("treeitem", { name: from }).click();
    await editor.getByRole("textbox", { name: "Label", exact: true }).fill(to);
    await editor.getByRole("button", { name: answer }).click();
  }
  await editor.getByRole("button", { name: "Done" }).click();

  await settings.getByRole("button", { name: "Config as text" }).click();
  const text = settings.getByLabel("Config", { exact: true });
  for (const [from, to, answer] of [
    ["Reports", "Charts", "Yes, the same"],
    ["Search", "Maps", "No, it is new"],
  ]) {
    await text.fill((await text.inputValue()).replace(from, to));
    await settings.getByRole("button", { name: "Apply" }).click();
    await expect(settings.getByText(`Is “${to}” the same thing as “${from}”?`)).toBeVisible();
    await settings.getByRole("button", { name: answer }).click();
  }
  await author.save();
  await author.page.goto(answersUrl(id, "a"));
  expect(await totalsOn(author)).toEqual([
    "Agenda 4 100%",
    "Teams (no longer offered) 3 75%",
    "Charts 2 50%",
    "Search (no longer offered) 1 25%",
    "Chat 0 0%",
    "Maps 0 0%",
  ]);
});
