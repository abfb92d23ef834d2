import type { Need } from "../../core/registry.ts";

export const squish: Need = ({ physics }) => physics.squish;
