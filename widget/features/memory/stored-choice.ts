import { toIds } from "../../core/form/ids.ts";

/** As it is kept in `localStorage`. `own` lists the ids that are a visitor's own words. */
export interface Stored {
  value: string[];
  loved: string[];
  own: string[];
}

/** Undefined where storage is blocked, or holds nothing of ours. */
export function readStored(key: string | null): Stored | undefined {
  try {
    const { value, loved, own } = JSON.parse((key && localStorage.getItem(key)) as string);
    return value && { value: toIds(value), loved: toIds(loved), own: toIds(own) };
  } catch {
    return;
  }
}

/** Ids that `isMine` does not claim stay, since they belong to another picker with the same key. */
export function writeStored(key: string, mine: Stored, isMine: (id: string) => unknown): void {
  const before = readStored(key);
  const merge = (list: keyof Stored): string[] => [
    ...(before?.[list].filter((id) => !isMine(id)) ?? []),
    ...mine[list],
  ];
  try {
    localStorage.setItem(key, JSON.stringify({ value: merge("value"), loved: merge("loved"), own: merge("own") }));
  } catch {
    // Storage is blocked or full, and the choice lasts for this visit.
  }
}
