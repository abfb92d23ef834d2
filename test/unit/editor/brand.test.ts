import { formatHex, rgb } from "culori";
import fc from "fast-check";
import { expect, test } from "vitest";
import { surroundAdvice } from "../../../advice/brand.ts";
import { contrastAdvice } from "../../../advice/rules.ts";
import { LOOKS } from "../../../editor/controls/ready-looks.ts";
import { hasLook, lookOf, withLook } from "../../../editor/document/look.ts";
import { withBrandColors } from "../../../editor/inspector/brand/brand-theme.ts";
import { readColors } from "../../../editor/inspector/brand/read-colors.ts";
import { toSavedLook } from "../../../editor/storage/look-store.ts";
import { checkConfig } from "../../../schema/check.ts";
import { resolveSettings } from "../../../schema/defaults.ts";
import { resolveLook } from "../../../widget/editor-look.ts";
import { SEEDED } from "./trees.ts";

/** As a browser reads colours: unlike culori, it wants the # of a hex code. */
function parse(text) {
  const color = /^[\da-f]+$/i.test(text) ? undefined : rgb(text.toLowerCase());
  return color && [color.r, color.g, color.b, color.alpha ?? 1];
}
const read = (text) => readColors(text, parse).map(([r, g, b]) => formatHex({ mode: "rgb", r, g, b }));

function contrastFaults(config) {
  return [false, true].flatMap((isDark) => {
    const settings = resolveSettings({ ...config, layout: { showLabel: true } }, isDark);
    const onBubbles = settings.theme.palette.map((_, slot) =>
      contrastAdvice(resolveLook({ item: { label: "A" }, slot, children: [] }, settings.theme, isDark, parse)),
    );
    return [...onBubbles, ...surroundAdvice(settings, isDark, parse)].flatMap((piece) => piece?.summary ?? []);
  });
}

test.each([
  ["#0E56FF, #f53", ["#0e56ff", "#ff5533"]],
  ["0e56ff ff5a36", ["#0e56ff", "#ff5a36"]],
  ["FFCCAA", ["#ffccaa"]],
  ["https://coolors.co/264653-2a9d8f-e9c46a", ["#264653", "#2a9d8f", "#e9c46a"]],
  ["rgb(14, 86, 255); hsl(120 100% 25%)\noklch(0.628 0.2577 29.23)", ["#0e56ff", "#008000", "#ff0000"]],
  ["14, 86, 255\n255 90 54", ["#0e56ff", "#ff5a36"]],
  ["R:14 G:86 B:255", ["#0e56ff"]],
  ["HSB 240°, 100%, 50%", ["#000080"]],
  ["C0 M100 Y100 K0, cmyk(100%, 0%, 0%, 0%)", ["#ff0000", "#00ffff"]],
  ["Color(0xFF0E56FF)", ["#0e56ff"]],
  ["Navy, hot pink and gold", ["#000080", "#ff69b4", "#ffd700"]],
  ["#0e56ff, tomato", ["#0e56ff", "#ff6347"]],
  ["tomato\n#0e56ff\ngold", ["#ff6347", "#0e56ff", "#ffd700"]],
  [":root { --red: #e11d48; --blue-500: #2563eb80; }", ["#e11d48", "#2563eb"]],
  ['{ "orange": "#ff5a36", "teal": "#0aa" }', ["#ff5a36", "#00aaaa"]],
  ["Red\n#e11d48\nBlue\n#2563eb", ["#e11d48", "#2563eb"]],
  ["Signal Red\nPANTONE 186 C\nCMYK 2 100 85 6\nRGB 200 16 46\nHEX C8102E", ["#c8102e"]],
  ["Pantone 2728 C, the facade of 2024", []],
  ["transparent", []],
])("brand colours in %j", (text, colors) => expect(read(text)).toEqual(colors));

const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(0, 255));
const color = fc.tuple(byte, byte, byte).map((parts) => [...parts.map((part) => part / 255), 1]);

test("any one to five colours, under any look, give a palette, an accent and a dark variant that need no advice", () => {
  const passes = (colors, look) => {
    const before = withLook({ items: ["A"], theme: { textColor: "white" } }, look);
    const branded = withBrandColors(before, colors, parse);
    expect(checkConfig(branded).problems).toEqual([]);
    expect(contrastFaults(branded)).toEqual([]);
    expect(branded.items).toBe(before.items);
    expect(branded.theme.dark).toMatchObject({ palette: expect.any(Array), accent: expect.any(String) });
  };
  const looks = fc.constantFrom(...Object.values(LOOKS));
  fc.assert(fc.property(fc.array(color, { minLength: 1, maxLength: 5 }), looks, passes), SEEDED);
});

test("colours that show stay exact, one colour gains shades, and one that is lost on a page changes there alone", () => {
  const themeOf = (text) => withBrandColors({ items: [] }, readColors(text, parse), parse).theme;
  const { palette, accent, dark } = themeOf("#ffc828, #0e56ff, #0a1433");
  expect([palette, accent]).toEqual([["#ffc828", "#0e56ff", "#0a1433"], "#0e56ff"]);
  expect([dark.palette.slice(0, 2), dark.accent]).toEqual([["#ffc828", "#0e56ff"], "#ffc828"]);
  expect(dark.palette[2]).not.toBe("#0a1433");
  expect(themeOf("#0e56ff").palette).toEqual(["#0e56ff", expect.any(String), expect.any(String)]);
});

test.each(Object.entries(LOOKS))("the look %s is sound, and replaces any other without a trace", (_name, look) => {
  const own = {
    items: ["A"],
    layout: { height: 300, entrance: "top" },
    physics: { gravity: 2, drift: 1 },
    theme: { showImages: "always" },
  };
  const styled = withLook(own, look);
  expect(checkConfig(styled).problems).toEqual([]);
  expect(contrastFaults(styled)).toEqual([]);
  expect(styled).toMatchObject(own);
  expect(Object.values(LOOKS).filter((other) => hasLook(styled, other))).toEqual([look]);
  expect(withLook(styled, {})).toEqual(own);
  const withFont = { ...styled, theme: { ...styled.theme, fontFile: "a.woff2" } };
  expect(withLook(own, lookOf(withFont))).toEqual(withFont);
});

test("a saved look that holds a feel is read whole, and leaves a picker's motion alone", () => {
  const stored = { id: "a", name: "Old", look: { theme: { finish: "gloss" }, physics: { gravity: 2 } } };
  expect(toSavedLook(stored)).toEqual(stored);
  const tuned = { items: ["A"], physics: { damping: 9 } };
  expect(withLook(tuned, toSavedLook(stored).look)).toEqual({ ...tuned, theme: { finish: "gloss" } });
});
