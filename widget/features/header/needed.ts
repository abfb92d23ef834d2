import type { Need } from "../../core/registry.ts";

export const header: Need = ({ layout, selection }) => layout.showLabel || selection.counter;
