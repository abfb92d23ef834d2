import type { Settings } from "../schema/types.ts";
import { over, type Rgba } from "../widget/editor-look.ts";

/** WCAG's ratio for a control against what is around it. */
export const LEAST_ACCENT_CONTRAST = 3;

/** The usual pages: white, and a little lighter than most dark ones. */
const PAGES: Record<"light" | "dark", Rgba> = { light: [1, 1, 1, 1], dark: [0.09, 0.095, 0.115, 1] };

/** The opaque colours behind the widget's parts: the panel's on the page, and the box's on those. */
export function backdropsOf(
  { panel, background }: Settings["theme"],
  isDarkPage: boolean,
  parse: (text: string) => Rgba | undefined,
): { panel: Rgba[]; box: Rgba[] } {
  const page = PAGES[isDarkPage ? "dark" : "light"];
  const grounds = (typeof panel === "string" ? [panel] : panel.colors).map((text) => over(parse(text) ?? page, page));
  return { panel: grounds, box: grounds.map((ground) => over(parse(background) ?? ground, ground)) };
}
