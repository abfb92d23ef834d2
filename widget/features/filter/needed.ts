import type { Need } from "../../core/registry.ts";

export const filter: Need = ({ filter }) => filter.items;
