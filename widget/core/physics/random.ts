export type Random = () => number;

/** A linear congruential generator in [0, 1), so that a seed always gives the same arrangement. */
export function seededRandom(seed: number): Random {
  // Scrambled first, or neighbouring seeds would start alike.
  let state = Math.imul(seed ^ (seed >>> 15), 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
