import { lateReply } from "../support/late-reply.ts";
import { expect, test } from "../support/picker-page.ts";
import { plainSvg } from "../support/pictures.ts";

test.use({ renderer: "css" });

test("a config is merged with its bases, whose pictures and font lie beside them", async ({
  picker,
  page,
  site,
  otherSite,
}) => {
  const cors = { "access-control-allow-origin": "*" };
  const top = { theme: { fontFile: "a.woff2", fontWeight: 400, palette: ["red", "blue"] }, selection: { max: 1 } };
  const items = [{ label: "A", image: "a.svg", icon: "⭐" }, "B"];
  site.add("shared/a.svg", plainSvg("red"));
  site.add(
    "shared/list.json",
    `// Ours\n${JSON.stringify({ extends: otherSite.add("b/top.json", top, cors), items })}`,
  );
  const picture = page.waitForResponse(site.url("shared/a.svg"));
  await picker.open({ extends: "shared/list.json", theme: { palette: ["gold"] }, selection: { max: null, min: 2 } });
  expect(await picker.get("config")).toEqual({
    items: [{ label: "A", image: site.url("shared/a.svg"), icon: "⭐" }, "B"],
    theme: { fontFile: otherSite.url("b/a.woff2"), fontWeight: 400, palette: ["gold"] },
    selection: { min: 2 },
  });
  await picker.tap("A", "B");
  expect(await picker.submitted()).toEqual(["A", "B"]);
  expect((await picture).status()).toBe(200);
});

test("calls wait for the base, an equal config does not ask again, and a newer one wins", async ({
  picker,
  page,
  site,
}) => {
  const asked = [];
  page.on("request", (request) => request.url().endsWith(".json") && asked.push(request.url().split("/").at(-1)));
  site.add("base.json", { items: ["A"] });
  await picker.start();
  await picker.run((element) => {
    for (const _ of [1, 2]) element.config = { extends: "base.json" };
    element.addItem("B");
    element.select("A");
  });
  await expect.poll(picker.ids).toEqual(["A", "B"]);
  expect(await picker.value()).toEqual(["A"]);
  expect(asked).toEqual(["base.json"]);

  lateReply(site, "slow.json", { items: ["Late"] });
  await Promise.all([page.waitForRequest(/slow/), picker.assign({ config: { extends: "slow.json" } })]);
  await Promise.all([page.waitForEvent("requestfailed"), picker.set({ items: ["C"] })]);
  expect(await picker.ids()).toEqual(["C"]);
  expect(await picker.details("error")).toEqual([]);
});

const FAULTS = [
  ["is missing", undefined, "load", /base\.json could not be loaded: .*404/],
  ["is not JSON", '{"items": [}', "load", /base\.json: .*line 1/],
  ["is a page", "<!doctype html>", "load", /base\.json: .*HTML page/],
  ["is a list", "[1]", "load", /base\.json: The config is a list/],
  ["leads back", { extends: "picker.json" }, "load", /circle/],
  ["has a faulty value", { physics: { gravity: 99 } }, "invalid-value", /physics\.gravity is 99/],
  ["runs script", { action: { url: "javascript:alert(1)" } }, "refused-url", /action\.url/],
];
for (const [what, base, code, message] of FAULTS) {
  test(`a base that ${what} is reported`, async ({ picker, site }) => {
    if (base) site.add("base.json", base);
    await picker.start({ extends: "base.json", items: ["A"] });
    expect(await picker.heard("error")).toMatchObject([{ code, fatal: true, message: expect.stringMatching(message) }]);
    expect(await picker.get("config")).toBeNull();
  });
}

test("five bases are followed, and not six", async ({ picker, site }) => {
  for (let n = 1; n <= 6; n++) site.add(`${n}.json`, n < 6 ? { extends: `${n + 1}.json` } : { items: ["Top"] });
  await picker.open({ extends: "2.json" });
  await picker.set({ extends: "1.json", items: ["Other"] });
  expect((await picker.heard("error"))[0].message).toContain("limit of 5");
  expect(await picker.ids()).toEqual(["Top"]);
});
