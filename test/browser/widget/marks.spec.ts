import { contrast } from "../../../widget/core/look/color.ts";
import { expect, test, underBothPainters } from "../support/picker-page.ts";
import { checkerImage, plainImage } from "../support/pictures.ts";

const rgba = (pixel) => [...pixel.map((part) => part / 255), 1];

const isInk = ([red]) => red > 150;

/** Whether a gap parts a ring from the fill, and which sign the badge has: a heart covers more of it than a check. */
function marksIn(shot, { x, y, radius }) {
  const edge = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((depth) => +(shot.pixel(x - radius + depth, y)[1] > 150));
  const reach = (radius - 10.3) * Math.SQRT1_2;
  const spot = { x: x + reach, y: y - reach, radius: 8 };
  const inked = shot.count(isInk, spot) / shot.count(() => true, spot);
  const badge = inked > 0.62 ? "check" : inked > 0.15 && !isInk(shot.pixel(spot.x - 4, spot.y)) ? "heart" : "none";
  return `${/01+0/.test(edge.join("")) ? "ring" : "no ring"}, ${badge}`;
}

const twoLevels = (selectedMark) => ({
  items: ["liked", "loved"].map((id) => ({ id, label: "." })),
  theme: { palette: ["blue"], selectedScale: 1, selectedMark },
  layout: { size: 200 },
  selection: { levels: 2 },
});

async function expectMarks(picker, expected) {
  for (const [mark, marks] of Object.entries(expected)) {
    await picker.assign({ config: twoLevels(mark), value: ["liked", "loved"], loved: ["loved"] });
    await picker.shows((shot, { liked, loved }) =>
      expect([marksIn(shot, liked), marksIn(shot, loved)], mark).toEqual(marks),
    );
  }
}

underBothPainters(() => {
  for (const imageLabel of ["bottom", "center"]) {
    test(`with imageLabel ${imageLabel}, a label has a contrast of 4.5 or more over any picture`, async ({
      picker,
    }) => {
      const pictures = [plainImage("white"), plainImage("black"), checkerImage(16)];
      const configOf = (textColor) => ({
        items: pictures.flatMap((image, index) =>
          ["gold", "#1a8cf0", "navy"].map((color) => ({ id: color + index, label: "Jolly Ångström", color, image })),
        ),
        theme: { textColor, imageLabel, showImages: "always" },
      });
      const showsPictures = (shot, { gold0, gold1 }) =>
        expect([shot.colorIn(gold0, 0, -0.5), shot.colorIn(gold1, 0, -0.5)]).toEqual(["white", "black"]);
      await picker.open(configOf("red"), { box: [480, 400] });
      await picker.shows(showsPictures);
      await picker.rest();
      const withText = await picker.shot();
      const isGlyph = ([red, green]) => red > 200 && green < 60;
      const glyphs = [];
      for (let at = 0; at < 480 * 400; at++)
        if (isGlyph(withText.pixel(at % 480, at / 480))) glyphs.push([at % 480, at / 480]);
      expect(glyphs.length).toBeGreaterThan(1000);
      for (const bubble of await picker.bubbles()) {
        const below = (withText.find(isGlyph, bubble).y - bubble.y) / bubble.radius;
        expect(below).toBeCloseTo(imageLabel === "bottom" ? 0.55 : 0, 0.4);
      }
      // Clear ink shows what lies behind each glyph.
      for (const [clearInk, ink] of [
        ["#fff0", [1, 1, 1, 1]],
        ["#0000", [0, 0, 0, 1]],
      ]) {
        await picker.set(configOf(clearInk));
        await picker.shows((shot, bubbles) => {
          showsPictures(shot, bubbles);
          expect(Math.min(...glyphs.map((place) => contrast(ink, rgba(shot.pixel(...place)))))).toBeGreaterThan(4.5);
        });
      }
    });
  }

  test("a hidden label shows on hover, on focus, and while its picture is missing", async ({ picker, page }) => {
    const items = [
      { label: "Shown", image: plainImage("lime") },
      { label: "Broken", image: "missing.png" },
    ];
    await picker.open({
      items,
      theme: { palette: ["white"], textColor: "blue", showImages: "always", imageLabel: "hidden" },
    });
    const expectLabel = (shows) =>
      picker.shows((shot, { Shown, Broken }) => {
        expect(shot.colorIn(Shown)).toBe("lime");
        expect([shot.count("blue", Shown) > 30, shot.count("blue", Broken) > 30]).toEqual([shows, true]);
      });
    await expectLabel(false);
    const { x, y } = await picker.bubble("Shown");
    await page.mouse.move(x, y);
    await expectLabel(true);
    await page.mouse.move(470, 390);
    await expectLabel(false);
    await picker.press("Tab");
    await expectLabel(true);
  });

  test("a logo with a hidden label stays clean under the pointer and the focus", async ({ picker, page }) => {
    const logo = { label: "Acme", image: plainImage("lime"), imageFit: "contain", imageLabel: "hidden" };
    await picker.open({ items: [logo], theme: { palette: ["white"], textColor: "blue", showImages: "always" } });
    const expectClean = () =>
      picker.shows((shot, { Acme }) => {
        const inside = { ...Acme, radius: Acme.radius - 6 };
        expect([shot.colorIn(Acme), shot.count(([, green]) => green < 230, inside)]).toEqual(["lime", 0]);
      });
    await expectClean();
    const { x, y } = await picker.bubble("Acme");
    await page.mouse.move(x, y);
    await picker.rest();
    await expectClean();
    await picker.press("Tab");
    await picker.rest();
    await expectClean();
  });

  test("love turns the check into a heart, and shows even with no mark", async ({ picker }) => {
    await picker.open(twoLevels("both"), { box: [480, 400], css: "body{background:lime}" });
    await expectMarks(picker, {
      both: ["ring, check", "ring, heart"],
      check: ["no ring, check", "no ring, heart"],
      ring: ["ring, none", "ring, heart"],
      none: ["no ring, none", "no ring, heart"],
    });
  });
});

test("in forced colours, liked and loved keep their marks, and a hidden label shows", async ({ picker, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await picker.open(twoLevels("both"), { box: [480, 400], painter: "css" });
  await expectMarks(picker, {
    both: ["ring, check", "ring, heart"],
    none: ["no ring, none", "no ring, heart"],
  });
  await picker.set({
    items: [{ label: "Word", image: plainImage("lime"), showImages: "always", imageLabel: "hidden" }],
  });
  await expect(picker.element.locator("img")).toHaveCount(1);
  await picker.shows((shot, { Word }) => expect(shot.count("black", { ...Word, radius: 15 })).toBeGreaterThan(30));
});
