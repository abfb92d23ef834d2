import type { Need } from "../../core/registry.ts";

/** A field may turn out to have option groups. */
export const trees: Need = ({ itemKeys, attributes }) =>
  attributes.for || ["children", "related", "lazy"].some((key) => itemKeys.has(key));
