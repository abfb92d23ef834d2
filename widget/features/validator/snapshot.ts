type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === "object" && value !== null;

/** A copy that shares texts, which may be whole pictures, and items' `data`, which is not shown. */
export function snapshot<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (!isTree(value) || value instanceof Date) return value;
  // Unknown keys may hold anything, such as a database row's link back to its table.
  if (copies.has(value)) return copies.get(value) as Value;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Tree;
  copies.set(value, copy);
  for (const key in copy) if (key !== "data") copy[key] = snapshot(copy[key], copies);
  return copy as Value;
}

/** Equality by content. A function or a date counts by its text. */
export function isSame(first: unknown, second: unknown, met = new Map<unknown, unknown>()): boolean {
  if (Object.is(first, second) || (second && met.get(first) === second)) return true;
  if (first instanceof Function || first instanceof Date) return `${first}` === `${second}`;
  if (!isTree(first) || !isTree(second) || Array.isArray(first) !== Array.isArray(second)) return false;
  met.set(first, second);
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key], met));
}
