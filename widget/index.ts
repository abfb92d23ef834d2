import { welcomeEarlierRelease } from "./core/earlier-release.ts";
import { BubblePicker } from "./core/element.ts";
import { FeatureSet } from "./core/feature-set.ts";
import { registry } from "./core/registry.ts";
import { define, TAG } from "./core/scripts.ts";
import "./features/all.ts";
import { FEATURE_NAMES, neededFeatures } from "./features/needs.ts";

export type { Config, Entry, Fill, Gradient, Item, Theme } from "../schema/types.ts";
export type * from "./api/types.ts";

FeatureSet.needed = neededFeatures;

// A server has no registry.
if (globalThis.customElements) {
  if (define(TAG, BubblePicker) && registry.size < FEATURE_NAMES.length) welcomeEarlierRelease();
  for (const { onLoad } of registry.values()) onLoad?.();
}
