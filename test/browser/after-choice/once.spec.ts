import { endpoint } from "../answers/services.ts";
import { expect, test } from "../support/picker-page.ts";

test.use({ renderer: "css" });

const captions = (picker) =>
  picker.element.getByRole("checkbox").evaluateAll((all) => all.map((box) => box.ariaDescription.split(". ")[0]));

test("a browser votes once, and a return shows the thanks, the choice and the results", async ({
  picker,
  page,
  site,
}) => {
  let status = 500;
  const { url, received } = endpoint(site, "votes", (send) => send(status, { counts: { A: 3, B: 1 }, voters: 4 }));
  const config = { items: ["A", "B"], action: { url, method: "post", once: true }, results: {} };
  const outcome = picker.element.locator("[part~=status]");
  const send = () => picker.element.getByRole("button", { name: "Send" }).click({ force: true });
  await picker.open(config, { box: null });
  await picker.tap("B");
  await send();
  await expect(outcome).toHaveAttribute("part", /refused/);
  expect(await page.evaluate(() => localStorage.length), "a refusal is no vote").toBe(0);
  status = 200;
  await send();
  await expect(outcome).toContainText("Thank you");
  await picker.rest();
  await picker.tap("A", "A");
  await send();

  await picker.open({ ...config, items: ["A", "B", "C"] }, { box: null });
  await expect(outcome).toContainText("Thank you");
  await expect.poll(() => captions(picker)).toEqual(["75%", "25%", "0%"]);
  await send();
  expect([await picker.value(), received.length]).toEqual([["B"], 2]);

  await picker.open({ ...config, action: { ...config.action, fields: { poll: 2 } } }, { box: null });
  await expect(outcome, "another poll is open").toBeEmpty();
});

test("no share passes 100%, and one vote looks different from none", async ({ picker }) => {
  await picker.open({ items: ["A", "B", "C"] });
  await picker.assign({ counts: { counts: { A: 999, B: 1, C: 0 } } });
  expect(await captions(picker)).toEqual([">99%", "<1%", "0%"]);
  await picker.set({ items: [{ label: "P", children: ["A", "B"] }] });
  await picker.assign({ counts: { counts: { A: 1, B: 1 }, voters: 1 } });
  expect(await captions(picker)).toEqual(["100%"]);
});
