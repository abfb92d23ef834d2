import type { Need } from "../../core/registry.ts";

export const love: Need = ({ selection }) => selection.levels > 1;
