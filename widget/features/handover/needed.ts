import type { Need } from "../../core/registry.ts";

export const handover: Need = ({ attributes }) => attributes.markup;
