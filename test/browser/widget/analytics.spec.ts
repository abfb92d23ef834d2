import { endpoint } from "../answers/services.ts";
import { expect, test } from "../support/picker-page.ts";

test.use({ renderer: "css", hasTouch: true });
const items = [{ id: "t", label: "Tea" }, "Rye", { id: "d", label: "Docs", href: "#docs" }];
const LAYER = { head: "<script>dataLayer = []</script>" };
const told = (picker) => picker.run(() => dataLayer.map(({ event, item_id }) => `${event} ${item_id}`));

test("choices, links and a sent form are told, and own words and searches are not", async ({ picker, page }) => {
  await picker.open({ items, analytics: true, interaction: { add: true } }, LAYER);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await picker.tap("t", "Rye", "Rye", "d");
  for (const words of ["My secret", "Another"]) {
    await picker.element.getByRole("searchbox").fill(words);
    await picker.press("Enter");
  }
  await picker.control("Another").press("Space");
  await picker.call("select", "Rye");
  await picker.run(({ form }) => {
    form.onsubmit = () => false;
    form.requestSubmit();
  });
  expect(await picker.value()).toEqual(["t", "My secret", "Rye"]);
  const choices = ["bubble_select t", "bubble_select Rye", "bubble_deselect Rye"];
  expect(await told(picker)).toEqual([...choices, "bubble_link d", "bubble_send t,Rye"]);
  expect(requests).toEqual([]);
});

test("own words in a text field are not told either", async ({ picker }) => {
  const wrap = (tag) => `<input name="drink" value="Earlier words">${tag}`;
  const config = { items, analytics: true, interaction: { add: true } };
  await picker.open(config, { ...LAYER, attributes: 'for="drink"', wrap });
  await picker.element.getByRole("searchbox").fill("My secret");
  await picker.press("Enter");
  await picker.control("Tea").press("Space");
  await picker.control("Earlier words").press("Space");
  await picker.run(({ form }) => {
    form.onsubmit = () => false;
    form.requestSubmit();
  });
  expect(await told(picker)).toEqual(["bubble_select t", "bubble_send t"]);
});

test("gtag comes first, a post counts once it is accepted, and off is off", async ({ picker, site }) => {
  const statuses = [400, 200];
  const { url } = endpoint(site, "answers", (reply) => reply(statuses.shift()));
  const head = "<script>dataLayer = []; calls = []; gtag = (...call) => calls.push(call)</script>";
  await picker.open({ items, analytics: true, action: { url, method: "post" } }, { head });
  await picker.tap("t");
  for (const outcome of ["refused", "sent"]) {
    await picker.element.getByRole("button", { name: "Send" }).click();
    await expect(picker.element.locator(`[part~=${outcome}]`)).toBeVisible();
  }
  await picker.set({ items, analytics: false });
  await picker.tap("Rye");
  const facts = { picker_name: "pick", item_id: "t" };
  const calls = ["bubble_select", "bubble_send"].map((name) => ["event", name, facts]);
  expect(await picker.run(() => [calls, dataLayer])).toEqual([calls, []]);
});

test("a page with no analytics gets none", async ({ picker }) => {
  await picker.open({ items, analytics: true });
  await picker.tap("t");
  expect(await picker.run(() => "dataLayer" in window)).toBe(false);
});

test("bubble-link comes once for a click, a tap or Enter, moving or at rest, and can be cancelled", async ({
  picker,
  page,
}) => {
  const twin = { label: "Twin", href: "#docs" };
  await picker.openByHand({ items: [twin, ...items], layout: { size: 90 } });
  await picker.run((element) => {
    window.links = [];
    element.addEventListener("bubble-link", (event) => {
      links.push([event.detail.id, event.detail.item.label]);
      if (!window.follows) event.preventDefault();
    });
  });
  for (const seconds of [0.7, 5]) {
    await picker.turn(seconds);
    const { x, y } = await picker.bubble("d");
    await page.mouse.click(x, y);
    await page.touchscreen.tap(x, y);
  }
  await picker.control("Docs").press("Enter");
  await expect.poll(() => picker.run(() => links)).toEqual(Array(5).fill(["d", "Docs"]));
  expect(page.url()).not.toContain("#");
  await picker.run(() => (window.follows = true));
  await picker.control("Docs").press("Enter");
  await expect(page).toHaveURL(/#docs$/);
});
