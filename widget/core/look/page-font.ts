const SYSTEM_FONT = "system-ui,sans-serif";

/** Sets the font of all the picker's text. Returns the font list that is in effect, as the browser spells it. */
export function applyFont(
  host: Element,
  { column, paint }: Record<"column" | "paint", HTMLElement>,
  family: string | null,
): string {
  const { style } = column;
  const pageFont = getComputedStyle(host).fontFamily;
  // This is the browser's default font, except in WebKit, which names its own as below. See faces.css.
  const initialFont = getComputedStyle(paint, "::before").fontFamily;
  style.fontFamily = "";
  if (family) {
    style.fontFamily = `${family},${SYSTEM_FONT}`;
    // A name such as Source Sans 3 is only valid in quotes.
    style.fontFamily ||= `${family.split(",").map((name) => JSON.stringify(name.trim().replace(/^["']|["']$/g, "")))},${SYSTEM_FONT}`;
  } else if (pageFont === initialFont || pageFont === "-webkit-standard") style.fontFamily = SYSTEM_FONT;
  return getComputedStyle(column).fontFamily || SYSTEM_FONT;
}
