import type { Need } from "../../core/registry.ts";

export const results: Need = ({ configKeys }) => configKeys.has("results");
