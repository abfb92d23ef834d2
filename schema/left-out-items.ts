import type { Config, Entry } from "./types.ts";

const standIns = new WeakSet<Entry[]>();

/** Gives an empty list to an unchecked config that has a base or a source in the place of items. */
export function withItems(value: unknown): unknown {
  const given = value as Partial<Config> | null | undefined;
  if (given?.items !== undefined || (given?.extends ?? given?.source) === undefined) return value;
  const items: Entry[] = [];
  standIns.add(items);
  return { ...given, items };
}

/** Tells that list from a written `"items": []`, which replaces a base's items. */
export const leavesItemsOut = ({ items }: Config): boolean => standIns.has(items) && items.length === 0;
