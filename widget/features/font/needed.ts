import type { Need } from "../../core/registry.ts";

export const font: Need = ({ theme }) => theme.fontFile;
