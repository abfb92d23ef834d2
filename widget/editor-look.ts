// For the editor, so that it resolves colours and looks with the widget's own code. Not part of the package.
import type { Rgba } from "./core/look/color.ts";
import { type Look as PaintedLook, resolveLook as resolvePainted } from "./core/look/look.ts";

export { type Brand, resolveBrand } from "./core/look/brand.ts";
export { bestInk, contrast, isDark, over, type Rgba, toCss, toned, WHITE, worstContrast } from "./core/look/color.ts";
export { gradientToCss } from "./core/look/gradient.ts";
export type { Placed as Choice } from "./core/look/look.ts";
export { isColor } from "./core/look/page-colors.ts";
export { parseColor } from "./core/look/parse-color.ts";
export { FINISHES } from "./features/finishes/finish.ts";

/** A look, with the label's colour and the opaque colours behind it, before and after it is chosen. */
export interface Look extends PaintedLook {
  ink: Rgba;
  grounds: Rgba[];
  selectedInk: Rgba;
  selectedGrounds: Rgba[];
}

export function resolveLook(...request: Parameters<typeof resolvePainted>): Look {
  const look = resolvePainted(...request);
  const [{ ink, grounds }, chosen] = look.tones;
  return { ...look, ink, grounds, selectedInk: chosen.ink, selectedGrounds: chosen.grounds };
}
