// What is worth saying about one item. Colours are the widget's own, so advice matches the paint.

import { byteSize } from "../lists/wording.ts";
import type { Look } from "../widget/editor-look.ts";
import { bestInk, type Rgba, worstContrast } from "../widget/editor-look.ts";
import type { Advice, FileStatus } from "./types.ts";

/** WCAG's ratios for ordinary and for large text. */
export const GOOD_CONTRAST = 4.5;
const LEAST_CONTRAST = 3;
const HEAVY_BYTES = 300_000;
const HEAVY_SIDE_PX = 2400;

export const ratioInWords = (ratio: number): string => `${Math.floor(ratio * 10) / 10} to 1`;

function contrastOf(ink: Rgba, grounds: Rgba[], when: string): Advice | undefined {
  const ratio = worstContrast(ink, grounds);
  const canDoBetter = worstContrast(bestInk(grounds), grounds) > ratio + 0.5;
  if (ratio >= (canDoBetter ? GOOD_CONTRAST : LEAST_CONTRAST)) return;
  return {
    kind: "contrast",
    summary: `Low contrast${when}: ${ratioInWords(ratio)}`,
    mend: canDoBetter
      ? `Aim for ${GOOD_CONTRAST}. Change the fill, or clear the text colour so that one is chosen for you.`
      : "The fill has both light and dark behind the label. Bring its colours closer together.",
  };
}

export function contrastAdvice({ ink, grounds, selectedInk, selectedGrounds }: Look): Advice | undefined {
  return contrastOf(ink, grounds, "") ?? contrastOf(selectedInk, selectedGrounds, " when selected");
}

export function pictureAdvice(use: string, url: string, status: FileStatus | undefined): Advice | undefined {
  if (!status) return;
  const { isBroken, bytes, width = 0, height = 0 } = status;
  if (isBroken) {
    const mend = /^(\w+:|\/\/)/.test(url)
      ? "Check that the address leads to a picture, or upload the file."
      : "A relative address may still work on your site, beside the config. To see it here, upload the file.";
    return { kind: "broken", summary: `The ${use} could not be loaded`, mend };
  }
  const isOversized = Math.min(width, height) > HEAVY_SIDE_PX && !/image\/svg|\.svg\b/i.test(url.slice(0, 2000));
  if (bytes <= HEAVY_BYTES && !isOversized) return;
  return {
    kind: "heavy",
    summary: `The ${use} is heavy: ${bytes > HEAVY_BYTES ? byteSize(bytes) : `${width} × ${height} pixels`}`,
    mend: "It will be slow on phones. Upload the file in the editor, and it is scaled down for you.",
  };
}
