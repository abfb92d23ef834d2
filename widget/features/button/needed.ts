import type { Need } from "../../core/registry.ts";

export const button: Need = ({ action }) => action.url;
