import type { Need } from "../../core/registry.ts";

export const pin: Need = ({ itemKeys }) => itemKeys.has("pin");
