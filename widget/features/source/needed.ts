import type { Need } from "../../core/registry.ts";

export const source: Need = ({ configKeys }) => configKeys.has("source");
