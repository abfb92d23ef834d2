import type { Settings } from "../../../schema/types.ts";
import { bestInk, NEAR_BLACK, over, type Rgba, toned, WHITE } from "./color.ts";
import { type Gradient, gradientOf, type ReadColor } from "./gradient.ts";

/** The colours of everything but the bubbles. */
export interface Brand {
  /** Both are undefined without a panel. */
  panel: Gradient | undefined;
  text: Rgba | undefined;
  background: Rgba;
  /** The opaque colours that may be behind a bubble. */
  backdrops: Rgba[];
  accent: Rgba;
  onAccent: Rgba;
  /** Reads on the backdrops. */
  focus: Rgba;
}

/** `pageInks` are the page's accent colour and text colour, as CSS computes them. */
export function resolveBrand(theme: Settings["theme"], dark: boolean, read: ReadColor, pageInks: string[] = []): Brand {
  const page = dark ? NEAR_BLACK : WHITE;
  const fill = gradientOf(theme.panel, read);
  const panel = fill?.colors.some((color) => color[3]) ? fill : undefined;
  const behind = panel?.colors.map((color) => over(color, page)) ?? [page];
  const text = panel && bestInk(behind);
  const background = read(theme.background) ?? [0, 0, 0, 0];
  const backdrops = behind.map((color) => over(background, color));
  const [own, pageAccent, pageText] = [theme.accent, ...pageInks].map((ink) => (ink ? read(ink) : undefined));
  const accent = own ?? pageAccent ?? text ?? pageText ?? NEAR_BLACK;
  const onAccent = bestInk(behind.map((color) => over(accent, color)));
  const focus = own ? toned(own, backdrops, 4.5) : bestInk(backdrops);
  return { panel, text, background, backdrops, accent, onAccent, focus };
}
