const MOST_KEPT = 5000;

/** Remembers results by key. It starts afresh when full, so that a long-lived page does not grow. */
export class Memo<Value> extends Map<string, Value> {
  of(key: string, compute: () => Value): Value {
    if (!this.has(key)) {
      if (this.size >= MOST_KEPT) this.clear();
      this.set(key, compute());
    }
    return this.get(key) as Value;
  }
}
