import type { Need } from "../../core/registry.ts";

export const pause: Need = ({ physics }) => physics.drift || /float|rise/.test(physics.mode);
