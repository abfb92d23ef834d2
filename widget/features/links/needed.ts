import type { Need } from "../../core/registry.ts";

export const links: Need = ({ itemKeys }) => itemKeys.has("href");
