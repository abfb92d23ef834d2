import type { Need } from "../../core/registry.ts";

export const fall: Need = ({ physics }) => physics.mode === "fall";
