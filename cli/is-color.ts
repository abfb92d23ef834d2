import { color, serializeRGB } from "@csstools/css-color-parser";
import { type ComponentValue, isFunctionNode, parseComponentValue } from "@csstools/css-parser-algorithms";
import { tokenize } from "@csstools/css-tokenizer";
import type { Rgba } from "../widget/editor-look.ts";

/** Colours that only a page can resolve. Any colour in their place leaves the rest of the syntax to be checked. */
const PAGE_KEYWORDS =
  /\b(currentcolor|canvas(text)?|(link|visited|active|gray)text|button(face|text|border)|(field|highlight|selecteditem|mark)(text)?)\b/gi;

/** The library does not know light-dark(), so one with two arguments is read as a mix of them. */
function withoutLightDark(value: ComponentValue): string {
  if (!isFunctionNode(value)) return value.toString();
  const parts = value.value.map(withoutLightDark);
  const isPair = /^light-dark$/i.test(value.getName()) && parts.filter((part) => part === ",").length === 1;
  return `${isPair ? "color-mix(in srgb," : `${value.getName()}(`}${parts.join("")})`;
}

const parse = (css: string): ComponentValue | undefined => parseComponentValue(tokenize({ css }));

/** What a browser's `CSS.supports("color", text)` says, without a browser. A test holds the two together. */
export function isCssColor(text: string): boolean {
  // What a custom property holds is known only on the page.
  if (/\bvar\(\s*--/i.test(text)) return true;
  try {
    const written = parse(text.trim().replace(PAGE_KEYWORDS, "black"));
    const plain = written && parse(withoutLightDark(written));
    return Boolean(plain && color(plain));
  } catch {
    return false;
  }
}

/** Undefined for a colour that only a page can resolve. */
export function parseCssColor(text: string): Rgba | undefined {
  const written = parse(text.trim());
  const known = written && color(written);
  if (!known || typeof known.alpha !== "number") return;
  const [red = 0, green = 0, blue = 0] = `${serializeRGB(known, false)}`.match(/[\d.]+/g)?.map(Number) ?? [];
  return [red / 255, green / 255, blue / 255, known.alpha || 0];
}
