import type { Need } from "../../core/registry.ts";

export const once: Need = ({ action }) => action.once && action.url;
