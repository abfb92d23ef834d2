import fc from "fast-check";
import { expect, test } from "vitest";
import { diameterFor, fitLabel, ICON_ROOM, LINE_HEIGHT, NOTE_SIZE } from "../../../widget/core/labels/fit-label.ts";
import { splitWord } from "../../../widget/core/labels/hyphenate.ts";
import { graphemes, isRightToLeft, words } from "../../../widget/core/labels/segment.ts";
import { AT_FOOT, dropOf, LEAST_FOOT } from "../../../widget/features/pictures/foot.ts";
import { countries, LANGUAGES } from "./countries.ts";

const FAMILY = "👩‍👩‍👧‍👦";
const measure = (text) => graphemes(text).reduce((width, part) => width + (part < "\u3000" ? 0.55 : 1), 0);
/** In a bubble whose size is set. */
const fitted = (text, diameter, icon) =>
  fitLabel({ text, diameter, fontScale: 1, icon, minFontSize: 12, yields: true }, measure);
/** In the least bubble that the text asks for, or one `spare` pixels larger. */
function sized(text, { icon, minFontSize = 12, most = 330, spare = 0, fontScale = 1 } = {}) {
  const diameter = Math.max(diameterFor({ text, icon, minFontSize }, most, measure), 4) + spare;
  return { diameter, ...fitLabel({ text, diameter, fontScale, icon, minFontSize, yields: false }, measure) };
}
const bare = (text) => text.replace(/[\s\u00ad-]/g, "");
const icons = fc.constantFrom(undefined, "above", "below");
const part = fc.constantFrom(
  "a",
  "Wm",
  "blues",
  " ",
  " ",
  "-",
  "\u00ad",
  "é",
  "e\u0301",
  "音楽",
  "ไทย",
  "عربي",
  FAMILY,
);
const jumbles = fc.array(part, { minLength: 1, maxLength: 50, size: "max" }).map((parts) => parts.join(""));

function expectInCircle({ lines, fontSize, iconSize }, diameter, icon) {
  const iconRoom = iconSize * ICON_ROOM;
  const top = (icon === "above" ? iconRoom : 0) - (lines.length * fontSize * LINE_HEIGHT + iconRoom) / 2;
  lines.forEach((line, index) => {
    const middle = top + (index + 0.5) * fontSize * LINE_HEIGHT;
    expect(Math.hypot((measure(line) * fontSize) / 2, Math.abs(middle) + fontSize / 2)).toBeLessThan(diameter / 2);
  });
}

test("a phrase wraps between its words", () => {
  const { lines, cut } = fitted("Rhythm and Blues Classics", 56);
  expect(lines.join(" ")).toBe("Rhythm and Blues Classics");
  expect(lines.length).toBeGreaterThan(1);
  expect(cut).toBe(false);
});

test("where the size is set, a word shrinks before it is hyphenated, and is hyphenated before it is cut", () => {
  expect(fitted("Netherlands", 80).lines).toEqual(["Netherlands"]);
  expect(fitted("Netherlands", 80).fontSize).toBeLessThan(fitted("Peru", 80).fontSize);
  expect(fitted("x".repeat(40), 100).lines.join("\n").replaceAll("-\n", "")).toBe("x".repeat(40));
  expect(fitted("x".repeat(200), 56).lines.at(-1)).toMatch(/x…$/);
});

test("any label stays in its circle, in whole characters, and loses text only behind an ellipsis", () => {
  const check = (text, diameter, icon) => {
    const fit = fitted(text, diameter, icon);
    const shown = fit.lines.flatMap((line) => graphemes(bare(line))).slice(0, fit.cut ? -1 : undefined);
    const whole = graphemes(bare(text));
    expect(shown).toEqual(fit.cut ? whole.slice(0, shown.length) : whole);
    expectInCircle(fit, diameter, icon);
  };
  fc.assert(fc.property(jumbles, fc.integer({ min: 30, max: 400 }), icons, check), { seed: 5, numRuns: 300 });
});

test("any label is whole and readable in the bubble that it asks for, and in any larger one", () => {
  const options = fc.record({
    icon: icons,
    minFontSize: fc.integer({ min: 6, max: 24 }),
    fontScale: fc.constantFrom(0.5, 1, 2),
    spare: fc.oneof(fc.constant(0), fc.nat(12), fc.nat(200)),
    most: fc.integer({ min: 100, max: 700 }),
  });
  const check = (text, given) => {
    const fit = sized(text, given);
    expect(fit.fontSize).toBeGreaterThanOrEqual(given.minFontSize);
    expectInCircle(fit, fit.diameter, given.icon);
    if (fit.cut) expect(fit.diameter - given.spare).toBe(given.most);
    else expect(bare(fit.lines.join(""))).toBe(bare(text));
  };
  const names = fc.constantFrom(...LANGUAGES.flatMap((lang) => countries(lang, 250)));
  fc.assert(fc.property(fc.oneof(names, jumbles), options, check), { seed: 9, numRuns: 800 });
});

test("no real name breaks inside a word without a hyphen, and only a very long word gets one", () => {
  for (const text of ["en", "de", "fi", "ru", "ar"].flatMap((lang) => countries(lang, 250))) {
    const { lines, diameter } = sized(text);
    const tokens = (all) => all.split(/[\s/–-]+/).filter(Boolean);
    const rejoined = lines
      .join("\n")
      .replace(/-\n/g, (_, at, all) => (text.includes(all.slice(at - 1, at + 3).replace("\n", "")) ? "-" : ""));
    if (tokens(text).every((word) => word.length <= 19)) expect(tokens(lines.join(" "))).toEqual(tokens(text));
    else expect(tokens(rejoined)).toEqual(tokens(text));
    expect(diameter, text).toBeLessThan(175);
  }
});

test("a bubble is no larger than its label needs", () => {
  const { diameter, lines } = sized("Cryptocurrency");
  expect(lines).toEqual(["Cryptocurrency"]);
  expect(diameter).toBeLessThan(measure("Cryptocurrency") * 12 * 1.2);
});

test("a soft hyphen shows only where a line breaks at it", () => {
  expect(sized("Ver\u00adsicherungs\u00adkaufmann").lines).toEqual(["Ver-", "sicherungs-", "kaufmann"]);
  expect(sized("Ver\u00adsicherung", { spare: 60 }).lines).toEqual(["Versicherung"]);
});

test.each([
  "Donaudampfschiff-fahrtsgesellschaft",
  "Geschwindigkeits-begrenzung",
  "Lentokonesuihku-turbiinimoottori",
  "Достоприме-чательности",
  "Antidisestablish-mentarianism",
])("a very long word is hyphenated before a syllable: %s", (expected) => {
  expect(splitWord(bare(expected), 11.5, measure).join("").replaceAll("\u00ad", "-")).toBe(expected);
});

test("lines break after spaces, hyphens and slashes, and not at a no-break space or before a French mark", () => {
  expect(words("  Hip-Hop /\tR&B 10\u00a0km")).toEqual(["Hip-", "Hop ", "/ ", "R&B ", "10\u00a0km"]);
  expect(words("Un café ?")).toEqual(["Un ", "café ?"]);
  expect(words("Папуа — Новая Гвинея")).toEqual(["Папуа — ", "Новая ", "Гвинея"]);
  expect(words("Congo - Kinshasa at -5")).toEqual(["Congo - ", "Kinshasa ", "at ", "-5"]);
});

test("Japanese breaks between words, with punctuation kept on its word", () => {
  const pieces = words("「音楽」、映画。");
  expect(pieces).toEqual(["「音楽」、", "映画。"]);
});

test("Japanese and Thai get no hyphen, and no line starts or ends with a sign that must not", () => {
  for (const text of ["ja", "th"].flatMap((lang) => countries(lang, 250)).filter((name) => !name.includes("-"))) {
    for (const { lines } of [sized(text), sized(text, { most: 70 })]) {
      expect(lines.join("\n")).not.toMatch(/-|\n[ーァィゥェォッャュョ・)）、ะาำ]|[(（เแโใไ]\n/);
    }
  }
});

test("the first letter gives the direction", () => {
  expect(["موسيقى", "80 שנה", "Jazz موسيقى", "123"].map(isRightToLeft)).toEqual([true, true, false, false]);
});

const phrases = fc
  .array(fc.constantFrom("Art", "Rhythm", "and", "Blues", "12%", "Entrepreneurship"), { minLength: 1, maxLength: 4 })
  .map((list) => list.join(" "));

test("in the bubble that they ask for, a label and its caption are whole, each on lines of its own", () => {
  const check = (text, caption, tallied, icon) => {
    const label = { text, caption, tallied, icon, minFontSize: 12 };
    const diameter = diameterFor(label, 600, measure);
    const { lines, notes, fontSize, cut } = fitLabel({ ...label, diameter, fontScale: 1, yields: false }, measure);
    expect([lines.join(" "), notes.join(" "), cut]).toEqual([text, tallied ? `${caption} ` : caption, false]);
    expect(fontSize).toBeGreaterThanOrEqual(12);
  };
  fc.assert(fc.property(phrases, phrases, fc.boolean(), icons, check), { seed: 1, numRuns: 200 });
});

test("a figure is kept on a bubble so small that its label is cut", () => {
  for (const icon of [undefined, "above"]) {
    const request = { text: "Rhythm and Blues of the South", caption: "45%", icon, minFontSize: 12, fontScale: 1 };
    expect(fitLabel({ ...request, diameter: 36, yields: true }, measure)).toMatchObject({ notes: ["45%"], cut: true });
  }
});

test("on a picture, a label and its caption are whole, readable, inside the circle and in its lowest two fifths", () => {
  const check = (text, caption, spare) => {
    const label = { text, caption, minFontSize: 12 };
    const diameter = diameterFor({ ...label, ...LEAST_FOOT }, 2048, measure) + spare;
    const fit = fitLabel({ ...label, ...AT_FOOT, diameter, fontScale: 1, yields: false }, measure);
    const { lines, notes, fontSize } = fit;
    const rows = [...lines, ...notes];
    const top = dropOf(fit, diameter, measure) - (rows.length * fontSize * LINE_HEIGHT) / 2;
    expect([lines.join(" "), notes.join(" ")]).toEqual([text, caption ?? ""]);
    expect(fontSize).toBeGreaterThanOrEqual(12);
    expect(top).toBeGreaterThan(diameter * 0.139);
    rows.forEach((row, index) => {
      const width = measure(row) * fontSize * (index < lines.length ? 1 : NOTE_SIZE);
      const bottom = top + ((index + 0.5) * LINE_HEIGHT + 0.4) * fontSize;
      expect(Math.hypot(width / 2, bottom)).toBeLessThan(diameter * 0.475);
    });
  };
  fc.assert(fc.property(phrases, fc.option(phrases, { nil: undefined }), fc.nat(150), check), {
    seed: 1,
    numRuns: 400,
  });
});
