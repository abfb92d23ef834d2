import type { Need } from "../../core/registry.ts";

export const entrances: Need = ({ layout }) => !/sides|none/.test(layout.entrance);
