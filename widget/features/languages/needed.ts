import type { Need } from "../../core/registry.ts";

export const languages: Need = ({ configKeys }) => configKeys.has("translations");
