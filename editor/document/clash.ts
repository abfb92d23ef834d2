import { signal } from "@preact/signals";
import { editConfig, replacement } from "./document.ts";
import type { Clash } from "./merge-edits.ts";

export interface OpenClash extends Clash {
  /** The change that stands for now, such as "the JSON text", and where the other was made. */
  winner: string;
  loser: string;
}

/** The user has yet to say which of two changes stays. */
export const openClash = signal<OpenClash | null>(null);

export function settleClash(takesTheirs: boolean): void {
  const clash = openClash.peek();
  openClash.value = null;
  if (clash && takesTheirs) editConfig(clash.takeTheirs);
}

replacement.subscribe(() => settleClash(false));
