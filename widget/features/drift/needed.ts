import type { Need } from "../../core/registry.ts";

export const drift: Need = ({ physics }) => physics.drift;
