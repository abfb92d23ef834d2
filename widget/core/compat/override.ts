interface Override {
  users: number;
  undo(): void;
}

const overrides = new WeakMap<object, Record<string, Override | undefined>>();

/**
 * Gives one object of the page its own `key`, until the signals of all who asked for that have aborted. The object then
 * has what it had before, unless somebody else has since put theirs on top.
 */
export function override(target: object, key: string, accessor: PropertyDescriptor, signal: AbortSignal): void {
  const own = overrides.get(target) ?? {};
  overrides.set(target, own);
  if (!own[key]) {
    const before = Object.getOwnPropertyDescriptor(target, key);
    Reflect.defineProperty(target, key, { configurable: true, ...accessor });
    const undo = (): void => {
      own[key] = undefined;
      if (Object.getOwnPropertyDescriptor(target, key)?.get !== accessor.get) return;
      if (before) Reflect.defineProperty(target, key, before);
      else Reflect.deleteProperty(target, key);
    };
    own[key] = { users: 0, undo };
  }
  const entry = own[key];
  entry.users++;
  signal.addEventListener("abort", () => --entry.users || entry.undo());
}
