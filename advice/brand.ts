// Advice on what dresses the whole widget: its accent, its panel and its font.

import { byteSize } from "../lists/wording.ts";
import type { Settings } from "../schema/types.ts";
import { bestInk, type Rgba, worstContrast } from "../widget/editor-look.ts";
import { backdropsOf, LEAST_ACCENT_CONTRAST } from "./backdrop.ts";
import { GOOD_CONTRAST, ratioInWords } from "./rules.ts";
import type { Advice, FileStatus } from "./types.ts";

/** A WOFF2 of one weight, cut to one alphabet, is a third of this or less. */
const HEAVY_FONT_BYTES = 100_000;

export function surroundAdvice(
  settings: Settings,
  isDarkPage: boolean,
  parse: (text: string) => Rgba | undefined,
): Advice[] {
  const { theme, layout, selection, interaction, action } = settings;
  const { panel } = backdropsOf(theme, isDarkPage, parse);
  const found: Advice[] = [];
  const accent = theme.accent ? parse(theme.accent) : undefined;
  const accentRatio = accent ? worstContrast(accent, panel) : Infinity;
  if (accentRatio < LEAST_ACCENT_CONTRAST) {
    const where = theme.panel !== "transparent" ? "the panel" : isDarkPage ? "a dark page" : "a light page";
    found.push({
      kind: "contrast",
      option: isDarkPage ? "theme.dark.accent" : "theme.accent",
      summary: `The accent is faint on ${where}: ${ratioInWords(accentRatio)}`,
      mend: `It colours the button, the counter and the chips. Aim for ${LEAST_ACCENT_CONTRAST}, with a lighter or darker shade.`,
    });
  }
  const hasText = layout.showLabel || selection.counter || selection.summary || interaction.search || action.url;
  const textRatio = worstContrast(bestInk(panel), panel);
  if (hasText && panel.length > 1 && textRatio < GOOD_CONTRAST) {
    found.push({
      kind: "contrast",
      option: "theme.panel",
      summary: `Text on the panel has low contrast: ${ratioInWords(textRatio)}`,
      mend: "No text colour reads on all of this gradient. Make its colours all darker, or all lighter.",
    });
  }
  return found;
}

export function fontAdvice(url: string, status: FileStatus | undefined): Advice | undefined {
  const option = "theme.fontFile";
  if (status?.isBroken) {
    const mend = /^(https?:|\/\/)/i.test(url)
      ? "The address must lead to the font file itself, not to a style sheet, on a server that lets other sites use it. Or upload the file."
      : "Visitors get another font in its place. A relative address may still work on your site. To see it here, upload the file.";
    return { kind: "broken", option, summary: "The font could not be loaded", mend };
  }
  if (!status || status.bytes <= HEAVY_FONT_BYTES) return;
  const format = /^data:font\/woff2|\.woff2\b/i.test(url.slice(0, 2000))
    ? "Subset it"
    : "Save it as WOFF2, and subset it";
  const mend = `Every visitor downloads it. ${format} to one weight and the alphabets that you use, with a tool such as Transfonter or pyftsubset: that is usually under 30 kB.`;
  return { kind: "heavy", option, summary: `The font is heavy: ${byteSize(status.bytes)}`, mend };
}
