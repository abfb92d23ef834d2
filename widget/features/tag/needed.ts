import type { Need } from "../../core/registry.ts";

export const tag: Need = ({ attributes }) => attributes.tag;
