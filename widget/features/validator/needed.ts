import type { Need } from "../../core/registry.ts";

/** A base, a live list and the children of a lazy parent arrive later, and nobody has checked those. */
export const validator: Need = ({ attributes, configKeys, itemKeys }) =>
  attributes.src ||
  attributes.unchecked ||
  configKeys.has("extends") ||
  configKeys.has("source") ||
  itemKeys.has("lazy");
