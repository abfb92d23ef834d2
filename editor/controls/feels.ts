import { DEFAULTS } from "../../schema/defaults.ts";
import type { Config, Physics } from "../../schema/types.ts";
import { withValue } from "../document/paths.ts";

/** A feel sets these, and leaves the centre and the rest as they are. */
const KEYS = ["gravity", "damping", "friction", "restitution", "squish", "drift"] as const;

export type Feel = Pick<Physics, (typeof KEYS)[number]>;

export const FEELS = {
  Natural: {},
  Calm: { gravity: 0.3, damping: 6, restitution: 0 },
  Fizzy: { gravity: 0.7, damping: 1.5, restitution: 0.6, drift: 1 },
  Bouncy: { gravity: 1.6, damping: 0.8, restitution: 0.9, squish: 0.7 },
} satisfies Record<string, Feel>;

const valueIn = (feel: Feel | undefined, key: keyof Feel): number => feel?.[key] ?? DEFAULTS.physics[key];

export function withFeel(config: Config, feel: Feel, isNarrowOnly: boolean): Config {
  return KEYS.reduce((next, key) => {
    if (!isNarrowOnly) return withValue(next, `physics.${key}`, feel[key]);
    const wanted = valueIn(feel, key);
    return withValue(next, `narrow.physics.${key}`, wanted === valueIn(config.physics, key) ? undefined : wanted);
  }, config);
}

export function hasFeel(physics: Feel | undefined, feel: Feel): boolean {
  return KEYS.every((key) => valueIn(physics, key) === valueIn(feel, key));
}
