import { randomBytes } from "node:crypto";
import { lateReply } from "../support/late-reply.ts";
import { expect, numbered, test, underBothPainters } from "../support/picker-page.ts";
import { jpegCard, plainImage, plainSvg, QUARTERS, quartersIn, svgCard } from "../support/pictures.ts";

const theme = { palette: ["cyan"], imageLabel: "hidden", selectedMark: "none" };
const withImages = (images) => ({
  theme,
  items: Object.entries(images).map(([id, image]) => ({ id, label: ".", image })),
});

/** Chosen pictures keep their size and pan the box. These are small enough to be in view all at once. */
const small = (images) => ({ ...withImages(images), layout: { size: 76 } });

/** One pixel that is red for 20 ms, and then blue for good. */
const RED_THEN_BLUE = Buffer.from(
  `47494638396101000100800000ff00000000ff${["44", "4c"].map((pixel) => `21f90400020000002c0000000001000100000202${pixel}0100`).join("")}3b`,
  "hex",
);

async function expectCards(picker, images) {
  await picker.set(small(images));
  await picker.assign({ value: Object.keys(images) });
  await picker.shows((shot, bubbles) => {
    for (const id of Object.keys(images)) expect(quartersIn(shot, bubbles[id]), id).toEqual(QUARTERS);
  });
  expect(await picker.details("error")).toEqual([]);
}

underBothPainters((renderer) => {
  test("images of every kind show upright, cropped to cover", async ({ picker, page, site, otherSite }) => {
    await picker.open({ items: ["-"] }, { box: [480, 400] });
    const jpeg = await jpegCard(page, 200, 100);
    const location = otherSite.add("closed.jpg", jpeg);
    await expectCards(picker, {
      "no CORS headers": location,
      "a redirect to no CORS headers": site.add("moved.jpg", (_, reply) => reply.writeHead(302, { location }).end()),
      "CORS headers": otherSite.add("open.jpg", jpeg, { "access-control-allow-origin": "*" }),
      "only a viewBox": site.add("card.svg", svgCard()),
      "a large SVG": site.add("large.svg", svgCard('width="4000" height="2000"')),
      "EXIF rotation": site.add("turned.jpg", await jpegCard(page, 200, 100, true)),
      "a large photo with EXIF rotation": site.add("photo.jpg", await jpegCard(page, 1600, 800, true)),
      "9000 px wide": site.add("wide.jpg", await jpegCard(page, 9000, 600)),
      data: `data:image/jpeg;base64,${jpeg.toString("base64")}`,
      blob: await page.evaluate(async () => URL.createObjectURL(await (await fetch("card.svg")).blob())),
    });
    expect(await picker.get("activeRenderer")).toBe(renderer);
  });

  test("an animated picture stands still, as an image and as an icon", async ({ picker, page, site }) => {
    const address = site.add("animation", RED_THEN_BLUE, { "content-type": "image/gif" });
    const items = [
      { id: "A", label: ".", image: address },
      { id: "B", label: ".", icon: address },
    ];
    const wrap = (tag) => `${tag}<img src="${address}" style="position:fixed;left:440px;top:0;width:40px">`;
    await picker.open({ items, theme: { ...theme, showImages: "always" } }, { wrap });
    await expect.poll(() => page.locator("form > img").evaluate((image) => image.complete)).toBe(true);
    await picker.shows((shot, { A, B }) => {
      expect(shot.pixel(460, 20), "the page's own copy has moved on").toEqual([0, 0, 255]);
      expect([shot.colorIn(A), shot.count("red", B) > 300, shot.count("blue", B)]).toEqual(["red", true, 0]);
    });
  });

  test("slow and missing images leave the colour, and the picker works at once", async ({ picker, site }) => {
    const slow = lateReply(site, "slow.svg", plainSvg("lime"), { "content-type": "image/svg+xml" });
    await picker.open(small({ slow: slow.url, missing: "missing.png", broken: site.add("broken.png", "text") }));
    await picker.tap("slow", "missing", "broken");
    const errors = await picker.heard("error", 2);
    expect(errors.map(({ path, fatal }) => `${path} ${fatal}`)).toEqual([
      "items[1].image false",
      "items[2].image false",
    ]);
    expect(errors[0].message).toContain("missing.png");
    const fills = (...expected) =>
      picker.shows((shot, bubbles) =>
        expect(Object.values(bubbles).map((each) => shot.colorIn(each))).toEqual(expected),
      );
    await fills("cyan", "cyan", "cyan");
    slow.release();
    await fills("lime", "cyan", "cyan");
    await picker.tap("slow");
    await fills("cyan", "cyan", "cyan");
  });

  test("a selected bubble fades to its image, under a tint of its own colour if one is asked for", async ({
    picker,
  }) => {
    const item = { label: "A", color: "blue", image: plainImage("red"), overlayOpacity: 0.45, selected: true };
    await picker.openByHand({ items: [item] });
    const middle = async () => (await picker.shot()).pixel(160, 110);
    await expect
      .poll(async () => picker.rest().then(middle))
      .toEqual([expect.closeTo(140, -1), 0, expect.closeTo(115, -1)]);
    await picker.run((element) => element.clear());
    await picker.rest();
    await picker.run((element) => element.select("A"));
    await picker.turn(0.1);
    const [red] = await middle();
    expect(red).toBeGreaterThan(10);
    expect(red).toBeLessThan(125);
  });

  test("an item with no image is opaque when selected, and marked beyond size and colour", async ({ picker }) => {
    const items = [{ label: ".", selected: true }, ".."];
    await picker.open({ items, theme: { palette: ["blue"], selectedScale: 1 } }, { css: "body{background:red}" });
    await picker.shows((shot, bubbles) => {
      const [chosen, plain] = Object.values(bubbles);
      expect(shot.pixel(chosen.x - 20, chosen.y - 20)).toEqual([0, 0, 255]);
      expect(shot.count("white", chosen), "the badge").toBeGreaterThan(shot.count("white", plain) + 200);
      const gapIn = (bubble) => shot.count("red", { ...bubble, radius: bubble.radius - 2 });
      expect([gapIn(chosen) > 500, gapIn(plain)], "the gap inside the ring").toEqual([true, 0]);
    });
  });

  test("over a light photo, nothing has a dark fringe", async ({ picker }) => {
    const halfClear = plainImage("#fff8");
    const items = [
      { label: "Plain", color: "white" },
      { label: "Fading", gradient: { colors: ["white", "transparent"] } },
      { label: "Icon", color: "#fff8", icon: halfClear, borderWidth: 3, borderColor: "#fff8" },
    ];
    const css = `body{background:url("${plainImage("yellow")}") 0 0/50px 50px}`;
    await picker.open({ items, theme: { textColor: "white" } }, { css });
    await picker.shows((shot, { Plain }) => {
      expect([shot.colorIn(Plain), shot.pixel(2, 2)]).toEqual(["white", [255, 255, 0]]);
      expect(shot.count(([red, green]) => Math.min(red, green) < 250)).toBe(0);
    });
  });

  test("each of many bubbles shows its own image, through changes of size", async ({ picker }) => {
    const colorOf = (id) => QUARTERS[id.slice(1) % 4];
    const images = Object.fromEntries(numbered(24).map((id) => [id, `${plainImage(colorOf(id))}<!--${id}-->`]));
    await picker.open({ ...withImages(images), theme: { ...theme, showImages: "always" } }, { box: [480, 400] });
    for (const value of [numbered(8), []]) {
      await picker.assign({ value });
      await picker.shows((shot, bubbles) => {
        expect(Object.values(bubbles).map((bubble) => shot.colorIn(bubble))).toEqual(numbered(24).map(colorOf));
      });
    }
  });
});

test("an image is relative to where the page was when it set the config", async ({ picker, page, site }) => {
  site.add("a.svg", plainSvg("lime"));
  await picker.start(undefined);
  await picker.set(withImages({ A: "a.svg" }));
  await picker.heard("settle");
  await page.evaluate(() => history.pushState(null, "", "next/step"));
  await picker.call("select", "A");
  await picker.shows((shot, { A }) => expect(shot.colorIn(A)).toBe("lime"));
});

test.describe("fetching ahead", () => {
  const served = (site, ids, body = plainSvg("lime")) =>
    withImages(Object.fromEntries(ids.map((id) => [id, site.add(`${id}.svg`, body)])));
  const fetched = (page) =>
    page.evaluate(() =>
      performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/\w+(?=\.svg)/) ?? []),
    );
  /** Several rounds of a frame and an idle moment, in each of which one more fetch could start. */
  const idle = (page) =>
    page.evaluate(async () => {
      for (let round = 0; round < 8; round++)
        await new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done)));
    });

  test("the pictures in view are there at the tap, even past a broken one", async ({ picker, page, site }) => {
    const { items } = served(site, ["A", "B"]);
    await picker.open({ theme, items: [{ label: "Broken", image: "missing.png" }, ...items] });
    await expect.poll(() => fetched(page)).toEqual(["A", "B"]);
    await page.context().setOffline(true);
    await picker.call("select", "B");
    await picker.shows((shot, { A, B }) => expect([shot.colorIn(A), shot.colorIn(B)]).toEqual(["cyan", "lime"]));
  });

  test("it leaves out what is beyond the view", async ({ picker, page, site }) => {
    await picker.open({ ...served(site, numbered(30)), layout: { size: 130 } });
    const inView = (await picker.bubbles()).filter(({ x, radius }) => x - radius < 400).map(({ id }) => id);
    expect(inView.length).toBeLessThan(12);
    await expect.poll(() => fetched(page)).toEqual(inView);
    await idle(page);
    expect(await fetched(page)).toEqual(inView);
  });

  test("it stops after 2 MB, and a choice still fetches its own", async ({ picker, page, site }) => {
    const heavy = `${plainSvg("lime")}<!--${randomBytes(800_000).toString("base64")}-->`;
    await picker.open(served(site, numbered(5), heavy));
    await expect.poll(() => fetched(page)).toEqual(numbered(2));
    await idle(page);
    expect(await fetched(page)).toEqual(numbered(2));
    await picker.call("select", "n4");
    await picker.shows((shot, { n4 }) => expect(shot.colorIn(n4)).toBe("lime"));
  });

  test("it waits until the page has loaded", async ({ picker, page, site }) => {
    const hero = lateReply(site, "hero.png", "", {});
    await picker.open(served(site, ["A"]), { wrap: (tag) => `${tag}<img src="${hero.url}">` });
    await idle(page);
    expect(await fetched(page)).toEqual([]);
    hero.release();
    await expect.poll(() => fetched(page)).toEqual(["A"]);
  });

  test("a visitor who saves data fetches only what they choose", async ({ picker, page, site }) => {
    await page.addInitScript(() => Object.defineProperty(navigator.connection, "saveData", { value: true }));
    await picker.open(served(site, ["A", "B"]));
    await picker.call("select", "B");
    await picker.shows((shot, { B }) => expect(shot.colorIn(B)).toBe("lime"));
    await idle(page);
    expect(await fetched(page)).toEqual(["B"]);
  });
});
