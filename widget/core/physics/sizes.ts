// In pixels. The live picker and the markup that shows before it size their bubbles alike.

/** However much room there is, a bubble of size 1 that was larger would look like a poster. */
export const ORDINARY_DIAMETER = 160;
/** A fingertip, with some to spare. */
export const LEAST_DIAMETER = 56;
/** The schema's limit on `layout.height`. */
export const TALLEST_BOX = 2000;
