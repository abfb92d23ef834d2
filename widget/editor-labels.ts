// For the editor, so that its advice sizes bubbles and fits labels with the widget's own code. Not part of the package.

export { boxHeight } from "./core/labels/box-height.ts";
export { Typesetter } from "./core/labels/typesetter.ts";
export { fitBubbles } from "./core/physics/fit.ts";
export type { LabelFit } from "./core/scene/label.ts";
export { holdFont } from "./features/font/hold-font.ts";
