// Pages that outlive the poll that they show: in a cache, or in a visitor's tab.
import { expect, labelsIn, Person, tap, test } from "./admin.ts";
import { answersUrl, closePoll, keepPoll, pollBlock, pollUrl, shortcodeBlock, storedAnswers, vote } from "./polls.ts";

const BEFORE = { items: ["Tea", "Coffee"], layout: { height: 200 } };
const AFTER = { ...BEFORE, items: ["Tea", "Juice"] };
const place = async (author, id) => (await author.post(shortcodeBlock(`[bubble_picker id="${id}"]`))).link;

test("caches are cleared when what other pages show has changed, and only then", async ({ admin, wordpress }) => {
  const id = await keepPoll(admin, { ...BEFORE, action: { once: true } });
  const pattern = await admin.api("blocks", { title: "Shared", status: "publish", content: pollBlock(BEFORE) });
  const post = await admin.post("Plain");
  const purges = () => wordpress.php("return (int) get_option( 'test_purges' );");
  const changes = [
    [true, () => admin.api(`bubble_picker/${id}`, { content: pollBlock(AFTER) })],
    [true, () => admin.api(`blocks/${pattern.id}`, { content: pollBlock(AFTER) })],
    [false, () => admin.api(`bubble_picker/${id}`, { title: "Only its name" })],
    [false, () => admin.api(`posts/${post.id}`, { content: "Still plain" })],
    [true, () => closePoll(admin, id)],
    [true, () => admin.api(`bubble_picker/${id}`, undefined, "DELETE")],
    [true, () => admin.api(`blocks/${pattern.id}&force=true`, undefined, "DELETE")],
  ];
  for (const [isPurged, change] of changes) {
    const before = await purges();
    await change();
    expect((await purges()) > before, `${change}`).toBe(isPurged);
  }
});

test("a visitor on an old page gets the current choices, or the reason", async ({ author, visitor, wordpress }) => {
  const id = await keepPoll(author, BEFORE);
  const link = await place(author, id);
  const { page } = visitor;
  const picker = page.locator("bubble-picker");
  await page.goto(link);
  await tap(picker, "Tea", "Coffee");
  await author.api(`bubble_picker/${id}`, { content: pollBlock(AFTER) });
  await visitor.button("Send").click();
  await expect(picker.getByText("This poll has changed.")).toBeVisible();
  await expect.poll(() => labelsIn(picker)).toEqual(AFTER.items);
  await tap(picker, "Juice");
  await visitor.button("Send").click();
  await expect(picker.getByText("Your choice was sent")).toBeVisible();
  expect((await storedAnswers(wordpress, id)).map(({ choices }) => choices)).toEqual([["Tea", "Juice"]]);

  await page.reload();
  await tap(picker, "Tea");
  await author.api(`bubble_picker/${id}`, { status: "draft" });
  await visitor.button("Send").click();
  await expect(picker.getByText("This poll is no longer published")).toBeVisible();
});

test("without JavaScript, the way back from a refusal passes the cache", async ({ author, browser, wordpress }) => {
  const id = await keepPoll(author, BEFORE);
  const link = await place(author, id);
  const { page, button } = await Person.arrive(browser, wordpress, undefined, { javaScriptEnabled: false });
  const body = await (await page.request.get(link)).text();
  await page.route(link, (route) => route.fulfill({ body, contentType: "text/html" }));
  await author.api(`bubble_picker/${id}`, { content: pollBlock(AFTER) });
  await page.goto(link);
  await page.getByRole("checkbox", { name: "Coffee" }).check();
  await button("Send").click();
  await page.getByRole("link", { name: "Back to the page" }).click();
  await expect(page.locator("bubble-picker b")).toHaveText(AFTER.items);
  await page.context().close();
});

test("a browser votes once, sees the current results on return, and may vote when the poll starts again", async ({
  author,
  visitor,
}) => {
  const once = { action: { once: true }, results: {} };
  const id = await keepPoll(author, { ...BEFORE, ...once });
  const { page } = visitor;
  const picker = page.locator("bubble-picker");
  const sendTea = async () => {
    await page.reload();
    await tap(picker, "Tea");
    await visitor.button("Send").click();
    await expect(picker.getByText("Votes: 1").first()).toBeVisible();
  };
  await page.goto(await place(author, id));
  await sendTea();
  await vote(author, pollUrl(id), ["Coffee"]);
  await author.api(`bubble_picker/${id}`, { content: pollBlock({ ...AFTER, ...once }) });
  await page.reload();
  await picker.scrollIntoViewIfNeeded();
  await expect(picker.getByText("Your choice was sent")).toBeVisible();
  await expect(picker.getByText("Votes: 2").first()).toBeVisible();
  await expect(visitor.button("Send")).toBeDisabled();

  await author.page.goto(answersUrl(id));
  await author.button("Delete all answers").click();
  await expect(author.page.getByText("No answers yet")).toBeVisible();
  await sendTea();
});
