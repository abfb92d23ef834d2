// Sizes and places bubbles without a browser. A unit is a pixel at the smallest text size; the styles scale it up.

/** The widths that a crowd is arranged for. The styles choose the nearest. */
export const WIDTHS = [350, 640, 1000];
/** The width from which the styles show each of those. */
export const LEAST_WIDTHS = [0, 500, 800];
/** Units between the places that are tried for a bubble. */
const STEP = 4;
/** How strongly a bubble prefers the middle, which rounds the crowd's ends. */
const ROUNDNESS = 0.45;
const ROW_PITCH = 0.87;

export interface Crowd {
  width: number;
  height: number;
  /** The top left corner of each bubble. */
  places: { x: number; y: number }[];
}

/** In ems. A sign of Chinese, Japanese or Korean, or an emoji, is as wide as it is tall. */
function widthOf(text: string): number {
  let width = 0;
  for (const sign of text) {
    if (sign >= "\u2e80" || /[mwMW]/.test(sign)) width += 1;
    else if (/[ fijlrt.,'I-]/.test(sign)) width += 0.38;
    else width += /[A-Z\u0400-\u04ff]/.test(sign) ? 0.72 : 0.62;
  }
  return width;
}

/** The diameter in ems in which a label reads, with `extra` ems of height for an icon or a caption. */
export function emsFor(label: string, extra: number): number {
  const words = label.split(/[ \-\u2e80-\u9fff]/).map(widthOf);
  const whole = widthOf(label);
  const width = Math.min(Math.max(...words, Math.min(whole, Math.sqrt(whole * 2.4))), 14);
  const height = (whole > width ? Math.ceil((whole * 1.1) / width) : 1) * 1.15 + extra;
  return Math.max(width / 0.86, Math.sqrt(width * width + height * height) + 0.4);
}

/** Slides each bubble in from the right, at the height where it gets furthest, so the list reads one way. */
function pack(diameters: number[], gap: number, height: number): Crowd {
  // `reach` is how far right this bubble or any before it goes.
  const placed: { x: number; y: number; radius: number; reach: number }[] = [];
  for (const diameter of diameters) {
    const radius = (diameter + gap) / 2;
    let best = { x: 0, y: 0, cost: Infinity };
    for (let y = radius; y <= height - radius; y += STEP) {
      const fromMiddle = Math.abs(y - height / 2);
      let x = radius + (fromMiddle * fromMiddle) / height;
      for (let at = placed.length - 1; at >= 0; at--) {
        const other = placed[at] as (typeof placed)[0];
        if (other.reach + radius <= x) break;
        const room = (radius + other.radius) * (radius + other.radius) - (y - other.y) * (y - other.y);
        if (room > 0) x = Math.max(x, other.x + Math.sqrt(room));
      }
      const cost = x + (ROUNDNESS * fromMiddle * fromMiddle) / height;
      if (cost < best.cost) best = { x, y, cost };
    }
    placed.push({ x: best.x, y: best.y, radius, reach: Math.max(placed.at(-1)?.reach ?? 0, best.x + radius) });
  }
  const left = Math.min(...placed.map(({ x, radius }) => x - radius));
  const top = Math.min(...placed.map(({ y, radius }) => y - radius));
  const corner = (middle: number, radius: number): number => Math.floor(middle - radius + gap / 2);
  return {
    width: Math.ceil((placed.at(-1)?.reach ?? 0) - left),
    height: Math.ceil(Math.max(...placed.map(({ y, radius }) => y + radius)) - top),
    places: placed.map(({ x, y, radius }) => ({ x: corner(x - left, radius), y: corner(y - top, radius) })),
  };
}

/**
 * The arrangement that can be shown largest in a box. `usual` is the diameter of most bubbles. A crowd may be as tall
 * as `tallest`, which is above the box's height only where the box grows.
 */
export function arrange(
  diameters: number[],
  usual: number,
  gap: number,
  box: { width: number; height: number; tallest: number },
): Crowd {
  const cell = usual + gap;
  const area = diameters.reduce((sum, diameter) => sum + (diameter + gap) * (diameter + gap), 0);
  const ideal = Math.max(Math.sqrt((area * box.height) / box.width), (area * 1.1) / box.width);
  const rows = Math.floor((ideal / cell - 1) / ROW_PITCH);
  const least = Math.max(...diameters) + gap;
  let best: Crowd | undefined;
  let bestScale = 0;
  for (const more of [0, 1, 2]) {
    const wanted = Math.ceil(cell * (1 + (rows + more) * ROW_PITCH)) + STEP;
    const crowd = pack(diameters, gap, Math.max(Math.min(wanted, box.tallest), least));
    const scale = Math.min(box.width / crowd.width, Math.max(box.height / crowd.height, 1));
    if (scale > bestScale) [best, bestScale] = [crowd, scale];
    if (wanted >= box.tallest) break;
  }
  return best as Crowd;
}
