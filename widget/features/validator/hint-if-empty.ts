import type { ConfigSource } from "../../core/load/config-source.ts";

/** Milliseconds for which a picker may stand without a config before the console asks why. */
const PATIENCE = 1500;

/** A server drops an object that is given as an attribute, and nothing else would tell the author. */
export function hintIfEmpty(source: ConfigSource, signal: AbortSignal): void {
  const hint =
    "bubble-picker: no config yet. If a server renders the element, use src or config={JSON.stringify(config)}.";
  const timer = setTimeout(() => source.begun || console.warn(hint), PATIENCE);
  signal.addEventListener("abort", () => clearTimeout(timer));
}
