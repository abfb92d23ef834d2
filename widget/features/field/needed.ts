import type { Need } from "../../core/registry.ts";

export const field: Need = ({ attributes }) => attributes.for;
