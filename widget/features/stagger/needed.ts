import type { Need } from "../../core/registry.ts";

export const stagger: Need = ({ layout }) => layout.stagger !== null;
