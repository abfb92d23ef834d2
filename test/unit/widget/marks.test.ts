import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULTS } from "../../../schema/defaults.ts";
import { contrast, over, withAlpha, worstContrast } from "../../../widget/core/look/color.ts";
import { resolveLook } from "../../../widget/core/look/look.ts";
import { marksOf, squishOf } from "../../../widget/core/paint/marks.ts";
import { inksOnPicture, placePicture, SCRIM } from "../../../widget/features/pictures/layout.ts";

const part = fc.integer({ min: 0, max: 255 }).map((level) => level / 255);
const opaque = fc.tuple(part, part, part, fc.constant(1));
const between = (min, max) => fc.double({ min, max, noNaN: true });
const lookOf = (fill, theme, dark = false) =>
  resolveLook({ item: { label: "A", color: "fill" }, slot: 0 }, { ...DEFAULTS.theme, ...theme }, dark, (text) =>
    text === "fill" ? fill : [0, 0, 0, 0],
  );
const themes = fc.record({
  unselected: fc.constantFrom("filled", "tinted", "outline"),
  finish: fc.constantFrom("flat", "glass"),
});

test("in any look, a label reads on its fill and over any pixel of any picture, and the ring shows on the page", () => {
  const check = (fill, picture, theme, dark) => {
    for (const tone of lookOf(fill, theme, dark).tones) {
      const { ink, ground, grounds, line } = tone;
      const onPicture = inksOnPicture(tone);
      expect(contrast(onPicture.ink, over(withAlpha(onPicture.ground, SCRIM), picture))).toBeGreaterThanOrEqual(7);
      expect(contrast(ink, ground)).toBeGreaterThan(5);
      expect(worstContrast(ink, grounds)).toBeGreaterThan(4.4);
      expect(contrast(line, dark ? [0.04, 0.04, 0.07, 1] : [1, 1, 1, 1])).toBeGreaterThanOrEqual(3);
    }
  };
  fc.assert(fc.property(opaque, opaque, themes, fc.boolean(), check), { seed: 1, numRuns: 1000 });
});

test("a badge and its margin stay above the label, and within the gap between bubbles", () => {
  const look = lookOf([0, 0, 1, 1]);
  const check = (diameter, share) => {
    const label = { diameter, height: diameter * share, drop: 0 };
    const { badge, across, up } = marksOf({ look, selection: 1 }, label, []);
    expect(badge).toBeGreaterThanOrEqual(3);
    expect(up - 1.2 * badge).toBeGreaterThan(label.height / 2 - 1e-6);
    expect(Math.hypot(across, up) + 1.2 * badge).toBeLessThan(diameter / 2 + 4);
  };
  fc.assert(fc.property(fc.integer({ min: 48, max: 400 }), between(0.1, 0.62), check), { seed: 1, numRuns: 1000 });
});

test("a crop leaves no gap and keeps its focal point, and a whole picture stays in the circle above the label", () => {
  const check = (aspect, imageFocus) => {
    const picture = { image: { naturalWidth: 100 * aspect, naturalHeight: 100 } };
    const label = { diameter: 100, drop: 28, height: 16, floor: 0.2 };
    const place = (imageFit) =>
      placePicture({ look: lookOf([0, 0, 1, 1], { imageFit }), choice: { item: { imageFocus } } }, picture, label);
    const [x, y, height] = place("cover");
    for (const [middle, side, focus] of [
      [x, height * aspect, imageFocus[0]],
      [y, height, imageFocus[1]],
    ]) {
      expect(side / 2 - Math.abs(middle)).toBeGreaterThan(0.4999);
      expect(Math.abs(middle + (focus - 0.5) * side)).toBeLessThan(0.5001);
    }
    const [, middle, tall] = place("contain");
    expect(middle + tall / 2).toBeLessThan(0.2);
    expect(Math.hypot((tall * aspect) / 2, tall / 2 - middle)).toBeCloseTo(0.45, 1);
  };
  const property = fc.property(between(0.2, 5), fc.tuple(between(0, 1), between(0, 1)), check);
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a squish flattens along its vector, and bulges across it", () => {
  const [wide, skew, tall] = squishOf({ squishX: 0.12, squishY: 0.16 });
  const lengthAfter = (x, y) => Math.hypot(wide * x + skew * y, skew * x + tall * y);
  expect([lengthAfter(0.6, 0.8), lengthAfter(0.8, -0.6)]).toEqual([expect.closeTo(0.8), expect.closeTo(1.1)]);
});
