import type { Need } from "../../core/registry.ts";

export const rise: Need = ({ physics }) => physics.mode === "rise";
