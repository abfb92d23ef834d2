import type { Need } from "../../core/registry.ts";

/** The page's own markup or field serves better than plain copies. */
export const plain: Need = ({ attributes }) => !attributes.markup && !attributes.for;
