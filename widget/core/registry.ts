import type { Config, Settings } from "../../schema/types.ts";
import type { Feature, Picker } from "./feature.ts";

/** How a picker stands in its page: the element's attributes, and three facts that no attribute states. */
export type Attributes = {
  src?: string;
  for?: string;
  renderer?: string | null;
  /** A script tag with `data-config` or `data-for` makes the element. */
  tag?: boolean;
  /** The element holds markup that shows before the script arrives. */
  markup?: boolean;
  /** The config has not been validated, or may change later. */
  unchecked?: boolean;
};

/** What decides whether a picker needs a feature. */
export interface Usage extends Settings {
  /** The options that the config itself sets at its top, such as `translations`, and those that any item sets. */
  configKeys: ReadonlySet<string>;
  itemKeys: ReadonlySet<string>;
  attributes: Attributes;
}

export type Need = (usage: Usage) => unknown;

export type NeededFeatures = (config: Config, attributes?: Attributes) => string[];

export interface Registration {
  /** Runs for a picker once its config needs the feature, or with `early` as soon as the element is made. */
  start?(picker: Picker): Feature;
  early?: boolean;
  /** Runs once, when the script has defined the element. */
  onLoad?(): void;
}

/** The features of this script by name, in the order in which they hear of things. */
export const registry = new Map<string, Registration>();

/** The build cuts a fitted script at these calls, so each stands alone, with its name spelled out. */
export function register(name: string, registration: Registration): void {
  registry.set(name, registration);
}
