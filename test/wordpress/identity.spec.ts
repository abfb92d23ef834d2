// A poll has one owner and one identity, however its block is copied, moved or replaced.
import { expect, test } from "./admin.ts";
import { pollBlock, pollUrl, pollUrlsOn } from "./polls.ts";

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
