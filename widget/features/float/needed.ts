import type { Need } from "../../core/registry.ts";

export const float: Need = ({ physics }) => physics.mode === "float";
