import type { Need } from "../../core/registry.ts";

export const scatter: Need = ({ physics }) => /float|rise/.test(physics.mode);
