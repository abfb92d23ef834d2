/** The size, in pixels, that a browser gives text unless its user says otherwise. */
const USUAL_SIZE = 16;

/** The language decides which form of a character is drawn. It is inherited through shadow trees. */
export function languageOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest("[lang]")?.getAttribute("lang") ?? (host ? languageOf(host) : "");
}

/** How much larger than usual the visitor, or the page's root, has made text. `unstyled` has the browser's own size. */
export function textScaleOf(unstyled: Element): number {
  const sizeOf = (element: Element): number => Number.parseFloat(getComputedStyle(element).fontSize) || USUAL_SIZE;
  const preferred = sizeOf(unstyled);
  const root = sizeOf(unstyled.ownerDocument.documentElement);
  // A root size past 200% is a unit for the page's layout, and one under 100% is for easy sums: neither is for reading.
  return Math.max(preferred, root > 2 * preferred ? 0 : root, USUAL_SIZE) / USUAL_SIZE;
}
