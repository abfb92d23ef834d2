import { isDark } from "../look/color.ts";
import { parseColor } from "../look/parse-color.ts";

/** The element and everything around it, through shadow roots and slots. */
export function ancestry(element: Element): Element[] {
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...ancestry(parent)] : [element];
}

/** Sites switch to dark in many ways, so this goes by the result: what is behind the element, or else its text. */
export function isPageDark(element: Element): boolean {
  const { color, colorScheme } = getComputedStyle(element);
  if (/^(only )?dark( only)?$/.test(colorScheme)) return true;
  for (const ancestor of ancestry(element)) {
    const background = parseColor(getComputedStyle(ancestor).backgroundColor);
    if (background && background[3] > 0.5) return isDark(background);
  }
  const text = parseColor(color);
  return Boolean(text && !isDark(text));
}
