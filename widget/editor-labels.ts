// For the editor, so that its advice sizes bubbles and fits labels with the widget's own code. Not part of the package.

import { Typesetter as CoreTypesetter } from "./core/labels/typesetter.ts";
import { pictureLabels } from "./features/pictures/layout.ts";
import { tallies } from "./features/trees/tally.ts";

export { boxHeight } from "./core/labels/box-height.ts";
export { fitBubbles } from "./core/physics/fit.ts";
export type { LabelFit } from "./core/scene/label.ts";
export { holdFont } from "./features/font/hold-font.ts";

/** With every feature that takes room in a label. */
export class Typesetter extends CoreTypesetter {
  constructor() {
    super([pictureLabels, tallies]);
  }
}
