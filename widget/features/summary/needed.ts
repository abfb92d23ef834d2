import type { Need } from "../../core/registry.ts";

/** A visitor who is refused at the limit may get the chips unasked. */
export const summary: Need = ({ selection }) => selection.summary || selection.max;
