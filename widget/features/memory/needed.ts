import type { Need } from "../../core/registry.ts";

export const memory: Need = ({ selection }) => selection.remember || selection.param;
