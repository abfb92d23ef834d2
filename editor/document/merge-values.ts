type Section = Record<string, unknown>;

const isSection = (value: unknown): value is Section =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const own = (section: Section, key: string): unknown => (Object.hasOwn(section, key) ? section[key] : undefined);

/** The order of keys does not count. */
export function isEqual(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((inner, index) => isEqual(inner, other[index]));
  }
  if (!isSection(one) || !isSection(other)) return false;
  return Object.keys({ ...one, ...other }).every((key) => isEqual(own(one, key), own(other, key)));
}

/** Joins two sets of changes to `base`. Where both changed one value or one list, `mine` wins and `onClash` gets its path. */
export function mergeValues(base: unknown, mine: unknown, theirs: unknown, onClash: (path: string[]) => void): unknown {
  if (isEqual(base, theirs) || isEqual(mine, theirs)) return mine;
  if (isEqual(base, mine)) return theirs;
  const [from, one, other] = [base ?? {}, mine ?? {}, theirs ?? {}];
  if (!isSection(from) || !isSection(one) || !isSection(other)) {
    onClash([]);
    return mine;
  }
  const merged = Object.keys({ ...one, ...other }).map((key) => [
    key,
    mergeValues(own(from, key), own(one, key), own(other, key), (path) => onClash([key, ...path])),
  ]);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}
