import type { Need } from "../../core/registry.ts";

export const analytics: Need = (usage) => usage.analytics;
