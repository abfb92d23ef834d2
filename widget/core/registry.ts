import type { Settings } from "../../schema/types.ts";
import type { Feature, Picker } from "./feature.ts";

/** What decides whether a picker needs a feature. */
export interface Usage extends Settings {
  /** The options that the config itself sets at its top, such as `translations`, and those that any item sets. */
  configKeys: ReadonlySet<string>;
  itemKeys: ReadonlySet<string>;
  /** The element's attributes. See features/needs.ts. */
  attributes: Record<string, unknown>;
}

export type Need = (usage: Usage) => unknown;

/** The features of this script by name, in the order in which they hear of things. */
export const registry = new Map<string, ((picker: Picker) => Feature) | undefined>();

/** The build cuts a fitted script at these calls, so each stands alone, with its name spelled out. */
export function register(name: string, start?: (picker: Picker) => Feature, onLoad?: () => void): void {
  registry.set(name, start);
  onLoad?.();
}
