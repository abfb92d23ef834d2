import type { Need } from "../../core/registry.ts";

export const pointer: Need = ({ physics }) => physics.pointer;
