import { expect, test } from "../support/picker-page.ts";

const TAG = `<script src="bubble-picker.js" data-renderer="css" data-name="pick" data-config='{"items":["A"]}'></script>`;

test("a picker that the page removes stays removed, even just after every attribute was read", async ({
  picker,
  page,
}) => {
  await picker.visit(`<form>${TAG}</form>`);
  await picker.heard("ready");
  await page.evaluate(async () => {
    for (const node of document.querySelectorAll("form *")) void node.attributes;
    document.querySelector("bubble-picker").remove();
    await probe.nextFrame();
  });
  await expect(page.locator("bubble-picker")).toHaveCount(0);
});

test("the page's objects are as they were once the last picker has left", async ({ picker, page }) => {
  await picker.visit(`<form>${TAG}${TAG}</form>`);
  await picker.heard("ready", 2);
  const ownKeys = () =>
    page.evaluate(() =>
      [document.forms[0].elements, ...document.scripts].map((each) =>
        ["length", "attributes"].filter((key) => Object.hasOwn(each, key)).join(),
      ),
    );
  await picker.run((element) => element.remove());
  expect(await ownKeys()).toEqual(["length", "", "attributes"]);
  await picker.run((element) => element.remove());
  expect(await ownKeys()).toEqual(["", "", ""]);
});
