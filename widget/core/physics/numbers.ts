/**
 * For a field that will hold fractions. V8 takes a field that starts at 0 for a whole number, and rebuilds every object
 * of the class at its first fraction, once for each such field.
 */
export const ZERO = -0;

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

export const mix = (from: number, to: number, amount: number): number => from + (to - from) * amount;

/** Several times faster than `Math.hypot`, which matters in the frame loop. */
export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** Bisects for the largest value that passes, where all lower ones do. It is `low` if none does. */
export function largestWhere(passes: (value: number) => boolean, low: number, high: number, precision: number): number {
  if (passes(high)) return high;
  while (high - low > precision) {
    const middle = (low + high) / 2;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
