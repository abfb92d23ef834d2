import { computed, signal } from "@preact/signals";
import type { Advice, Fix } from "../../advice/types.ts";
import type { Config } from "../../schema/types.ts";
import { editConfig, offerUndo } from "./document.ts";
import { withValue } from "./paths.ts";

export function withFix(config: Config, fix: Fix): Config {
  if ("change" in fix) return fix.change(config);
  return fix.changes.reduce((next, [path, value]) => withValue(next, path, value), config);
}

/** One undo step. */
export function applyFix(fix: Fix): void {
  if (editConfig((now) => withFix(now, fix))) offerUndo(fix.done);
}

/** Null until the first look. */
export const advice = signal<readonly Advice[] | null>(null);

export const adviceByKey = computed(() => {
  const byKey = new Map<number | undefined, Advice[]>();
  for (const piece of advice.value ?? []) byKey.set(piece.rowKey, [...(byKey.get(piece.rowKey) ?? []), piece]);
  return byKey;
});
