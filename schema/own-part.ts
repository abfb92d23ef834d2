// The reverse of merging: what a file must say so that, over its base, it gives a config.
import { isSection, type Section } from "./extend.ts";
import type { Config } from "./types.ts";

/** The two parts of a config that has a base. */
export interface Layers {
  /** Of the file in `extends`. */
  name: string;
  /** All bases merged, with addresses as the config's own file would write them. */
  base: Section;
  /** The file as it is written. */
  own: Section;
}

export function isSameJson(one: unknown, other: unknown): boolean {
  if (!one || !other || typeof one !== "object" || typeof other !== "object") return one === other;
  if (Array.isArray(one) !== Array.isArray(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isSameJson((one as Section)[key], (other as Section)[key]));
}

/** Undefined where the base serves. What is `written` and still holds stays, as it may be meant to outlast the base. */
function difference(wanted: unknown, base: unknown, written: unknown): unknown {
  if (wanted === undefined) return base === undefined && written !== null ? undefined : null;
  if (!isSection(wanted) || !isSection(base)) {
    return isSameJson(wanted, base) && !isSameJson(wanted, written) ? undefined : wanted;
  }
  const earlier = isSection(written) ? written : {};
  const members = Object.keys({ ...wanted, ...base, ...earlier })
    .map((key) => [key, difference(wanted[key], base[key], earlier[key])])
    .filter(([, value]) => value !== undefined);
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

export function ownPart(config: Config, layers: Layers | undefined): Partial<Config> {
  if (!layers) return config;
  return difference({ extends: layers.own.extends, ...config }, layers.base, layers.own) as Partial<Config>;
}
