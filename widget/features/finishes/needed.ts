import type { Need } from "../../core/registry.ts";

export const finishes: Need = ({ theme }) => theme.finish !== "flat";
