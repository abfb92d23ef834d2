// The block's settings for where the answer goes, on the side paths.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { block, expect, labelsIn, tap, test } from "./admin.ts";
import { attributesIn, configText, keepPoll, pollBlock, shortcodeBlock } from "./polls.ts";

const DRINKS = { items: ["Tea", "Coffee"], layout: { height: 200 } };

async function open(person, content) {
  const post = await person.post(content);
  await person.edit(post.id);
  await person.block.first().click({ position: { x: 4, y: 4 } });
  return post;
}

test("looking at other routes and services loses nothing, and a PHP receiver gets every choice", async ({
  author,
  visitor,
  wordpress,
}) => {
  writeFileSync(join(wordpress.root, "receiver.php"), "<?php echo json_encode( $_POST );");
  const action = { label: "Vote", url: "https://your-form-service.example/", method: "post" };
  const { link } = await open(author, block({ config: configText({ ...DRINKS, action }) }));
  const { settings } = author;
  const note = author.block.locator(".bubble-picker-note");
  await expect(note).toContainText("stand-in address");
  await visitor.page.goto(link);
  await expect.poll(() => labelsIn(visitor.page.locator("bubble-picker"))).toEqual(DRINKS.items);
  await expect(visitor.button("Vote"), "no button that leads nowhere").toHaveCount(0);

  const address = settings.getByLabel("Address to post to");
  const service = settings.getByLabel("Send to");
  await address.pressSequentially("me@example.com");
  await expect(settings.locator(".components-notice.is-error")).toContainText("mail");
  await expect(note, "nothing of what was typed is kept").toContainText("needs an address");
  await address.fill("/receiver.php");
  await service.selectOption("Formspree");
  await settings.getByLabel("The form’s endpoint").fill("https://formspree.io/f/abc");
  await settings.getByLabel("Into a field of a form on this page").check();
  await settings.getByLabel("The field’s name or id").fill("drinks");
  await expect(author.block.getByRole("button", { name: "Vote" }), "one way out").toHaveCount(0);
  await settings.getByLabel("With the form around this block").check();
  await expect(note).toContainText("no form around");
  await settings.getByLabel("Keep the answers on this site").check();
  await expect(settings.getByLabel("Button text")).toHaveValue("Vote");
  await expect(note).toHaveCount(0);
  await settings.getByLabel("Into a field of a form on this page").check();
  await expect(settings.getByLabel("The field’s name or id")).toHaveValue("drinks");
  await settings.getByLabel("To an address, with a button").check();
  await expect(settings.getByLabel("The form’s endpoint")).toHaveValue("https://formspree.io/f/abc");
  await service.selectOption("Another service, or my server");
  await expect(address).toHaveValue("/receiver.php");
  await expect(settings.getByRole("figure", { name: "A sample answer" })).toContainText("choices[] Coffee");
  await author.save();

  await visitor.page.reload();
  await tap(visitor.page.locator("bubble-picker"), "Tea", "Coffee");
  const answering = visitor.page.waitForResponse("**/receiver.php");
  await visitor.button("Vote").click();
  expect(await (await answering).json()).toEqual({ choices: ["Tea", "Coffee"] });
});

test("a field is picked from the page's own, and only the owner hears of a missing field or form", async ({
  author,
  visitor,
  service,
}) => {
  const form = shortcodeBlock(`[test-form to="${service.url}"]`);
  const { link } = await open(
    author,
    block({ for: "topix" }) + block({ config: configText(DRINKS), name: "drinks[]" }) + form,
  );
  const asOwner = await author.page.context().newPage();
  await asOwner.goto(link);
  await expect(asOwner.getByRole("note")).toHaveText([/“topix”.*topics/, /no form around/]);
  const logged = visitor.page.waitForEvent("console", (message) => message.text().includes("topix"));
  await visitor.page.goto(link);
  await logged;
  await expect(visitor.page.getByText(/topix|Bubble Picker/)).toHaveCount(0);
  await visitor.page.locator("form input[value=News]").check();

  const { settings } = author;
  await author.page.bringToFront();
  await settings.getByRole("button", { name: "Pick from this page’s fields" }).click();
  await expect(settings.locator(".components-notice")).toContainText("No field that bubbles can fill is named “topix”");
  await settings.getByLabel(/^topics .*3 options/).check();
  await expect(settings.getByRole("figure", { name: "A sample answer" })).toContainText("topics[] News");
  await author.save();
  await asOwner.reload();
  await tap(asOwner.locator("form bubble-picker"), "Offers");
  await expect(asOwner.getByRole("note")).toHaveText([/no form around/]);
});

test("a copy of a poll is a poll of its own, and a kept picker is chosen in an empty block", async ({ author }) => {
  const kept = await keepPoll(author, { items: ["Kept"] }, { title: "Tea & cake" });
  await open(author, pollBlock(DRINKS, { poll: "first" }) + block({}));
  await author.page.keyboard.press("ControlOrMeta+Shift+d");
  await expect(author.block).toHaveCount(3);
  await author.block.last().getByLabel("Or show one of your pickers").selectOption({ label: "Tea & cake" });
  await expect.poll(() => labelsIn(author.block.last().locator("bubble-picker"))).toEqual(["Kept"]);
  const [first, copy, chosen] = attributesIn((await author.save()).content.raw);
  expect(first.poll).toBe("first");
  expect(copy).toEqual({ ...first, poll: expect.stringMatching(/^(?!first)\w+$/) });
  expect(chosen).toEqual({ ref: kept });
});

test("a block that is set to filter before it has a design filters the posts", async ({ author }) => {
  await open(author, block({}) + block({}));
  const { settings, editor } = author;
  await settings.getByLabel("It filters the posts on this page").check();
  await author.block.first().getByRole("button", { name: "Design a picker" }).click();
  await editor.getByRole("button", { name: "Done" }).click();
  await author.block.last().click({ position: { x: 4, y: 4 } });
  await settings.getByLabel("It filters the posts on this page").check();
  await settings.getByRole("button", { name: "Use my categories as bubbles" }).click();
  await expect.poll(() => labelsIn(author.block.last().locator("bubble-picker"))).toContain("Uncategorized");
  const filters = attributesIn((await author.save()).content.raw).map(({ config }) => JSON.parse(config).filter);
  expect(filters).toEqual(Array(2).fill({ items: ".wp-block-post, article.post" }));
});

test("a deliberate Nowhere is no warning, a filter can remember, and looking at a button changes nothing", async ({
  author,
  visitor,
}) => {
  const { id, link } = await open(author, block({ config: configText(DRINKS) }));
  const { settings } = author;
  const note = author.block.locator(".bubble-picker-note");
  await expect(note).toContainText("The answers go nowhere yet");
  await settings.getByLabel("To an address, with a button").check();
  await settings.getByLabel("Address to post to").fill("/receiver.php");
  await settings.getByLabel("Nowhere").check();
  await expect(note).toHaveCount(0);
  const [stored] = attributesIn((await author.save()).content.raw);
  expect(JSON.parse(stored.config)).toEqual(DRINKS);

  await author.edit(id);
  await author.block.click({ position: { x: 4, y: 4 } });
  await expect(settings.getByLabel("Nowhere")).toBeChecked();
  await expect(note).toHaveCount(0);
  await settings.getByLabel("It filters the posts on this page").check();
  await settings.getByLabel("Remember the choice in the browser").check();
  await settings.getByLabel("Keep the choice in the address").check();
  await expect(settings.getByLabel("It filters the posts on this page")).toBeChecked();
  await author.save();
  const picker = visitor.page.locator("bubble-picker");
  await visitor.page.goto(link);
  await tap(picker, "Tea");
  await expect(visitor.page).toHaveURL(`${link}&chosen=Tea`);
  await visitor.page.goto(link);
  await expect.poll(() => picker.evaluate(({ value }) => value)).toEqual(["Tea"]);
});

test("a new poll takes one vote from a browser, and its preview neither counts as one nor shows one", async ({
  author,
}) => {
  const { id, link } = await open(author, block({ config: configText(DRINKS) }));
  await author.settings.getByLabel("Keep the answers on this site").check();
  await expect(author.settings.getByLabel("One vote per browser")).toBeChecked();
  const tryPreview = async () => {
    await tap(author.block.locator("bubble-picker"), "Tea");
    await author.block.getByRole("button", { name: "Send" }).click();
    await expect(author.block.getByRole("button", { name: "Send" })).toBeEnabled();
  };
  await tryPreview();
  await author.save();
  await author.page.goto(link);
  await tap(author.page.locator("bubble-picker"), "Coffee");
  await author.button("Send").click();
  await expect(author.page.getByText("Your choice was sent")).toBeVisible();
  await author.page.reload();
  await expect(author.button("Send")).toBeDisabled();
  await author.edit(id);
  await author.block.click({ position: { x: 4, y: 4 } });
  await tryPreview();
});
