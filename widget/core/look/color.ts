import { clamp, mix } from "../physics/numbers.ts";

/** Red, green, blue and alpha, each from 0 to 1, not premultiplied. */
export type Rgba = readonly [number, number, number, number];

export const WHITE: Rgba = [1, 1, 1, 1];
export const BLACK: Rgba = [0, 0, 0, 1];
export const NEAR_BLACK: Rgba = [0.04, 0.04, 0.07, 1];

export const toCss = ([red, green, blue, alpha]: Rgba): string =>
  `rgb(${Math.round(red * 255)} ${Math.round(green * 255)} ${Math.round(blue * 255)}/${alpha})`;

export function blend(from: Rgba, to: Rgba, amount: number): Rgba {
  const part = (index: 0 | 1 | 2 | 3): number => mix(from[index], to[index], amount);
  return [part(0), part(1), part(2), part(3)];
}

export const withAlpha = ([red, green, blue]: Rgba, alpha: number): Rgba => [red, green, blue, alpha];

/** What is seen of `color` on an opaque backdrop. */
export const over = (color: Rgba, backdrop: Rgba): Rgba => blend(backdrop, withAlpha(color, 1), color[3]);

function luminance([red, green, blue]: Rgba): number {
  const linear = (part: number): number => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** The WCAG contrast ratio of two opaque colours, from 1 to 21. */
export function contrast(a: Rgba, b: Rgba): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export const worstContrast = (ink: Rgba, grounds: readonly Rgba[]): number =>
  Math.min(...grounds.map((ground) => contrast(over(ink, ground), ground)));

export const bestInk = (grounds: readonly Rgba[]): Rgba =>
  worstContrast(WHITE, grounds) >= Math.min(worstContrast(NEAR_BLACK, grounds), 4.5) ? WHITE : NEAR_BLACK;

export const isDark = (color: Rgba): boolean => bestInk([color]) === WHITE;

/**
 * The nearest darker or lighter tone of `color` that has this contrast with all of `others`. With an `alpha`, it has
 * that contrast when it is laid over anything at that opacity.
 */
export function toned(color: Rgba, others: readonly Rgba[], ratio: number, alpha = 1): Rgba {
  // It heads for a point beyond white or black, so that yellow darkens to gold and not to mud.
  const [pole, worst] = bestInk(others) === WHITE ? [1.4, BLACK] : [-0.4, WHITE];
  for (let steps = 60; steps-- && worstContrast(over(withAlpha(color, alpha), worst), others) < ratio; )
    color = color.map((part) => clamp(mix(part, pole, 0.04), 0, 1)) as unknown as Rgba;
  return withAlpha(color, 1);
}
