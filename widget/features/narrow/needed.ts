import type { Need } from "../../core/registry.ts";

export const narrow: Need = ({ configKeys }) => configKeys.has("narrow");
