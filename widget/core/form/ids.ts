import type { GivenIds } from "../../api/types.ts";

/** Reads a JSON list, or ids between commas. Undefined for what starts as JSON and is no list of ids. */
export function parseIds(text: string): string[] | undefined {
  if (!/^\s*[[{]/.test(text)) return text.split(",").flatMap((id) => id.trim() || []);
  try {
    const list: unknown[] = JSON.parse(text);
    return list.every((id) => /string|number/.test(typeof id)) ? list.map(String) : undefined;
  } catch {
    return;
  }
}

/** A text is one id if `isId` says so. Otherwise it reads as the attribute does, since templates set either. */
export function toIds(given: GivenIds, isId?: (text: string) => unknown): string[] {
  if (typeof given === "object" || given === undefined) return Array.from(given ?? [], String);
  return (!isId?.(`${given}`) && parseIds(`${given}`)) || [`${given}`];
}
