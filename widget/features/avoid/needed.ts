import type { Need } from "../../core/registry.ts";

export const avoid: Need = ({ layout }) => layout.avoid;
