// How a config and the base that it names in `extends` become one.

/** Bases above one config. A circle ends here too. */
export const MAX_BASES = 5;

export type Section = Record<string, unknown>;

export const isSection = (value: unknown): value is Section =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Objects merge, and lists and other values replace. Null takes an inherited value out. Neither input is changed. */
export function merge(base: unknown, own: unknown): unknown {
  if (!isSection(base) || !isSection(own)) return own === undefined ? base : own;
  const members = Object.keys({ ...base, ...own }).flatMap((key) =>
    own[key] === null && key in base ? [] : [[key, merge(base[key], own[key])]],
  );
  return Object.fromEntries(members);
}
