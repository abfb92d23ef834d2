import type { Need } from "../../core/registry.ts";

/** The page supplies the children of a lazy parent later, and nobody has checked those. */
export const validator: Need = ({ attributes, itemKeys }) =>
  attributes.src || attributes.unchecked || itemKeys.has("lazy");
