// What the preview does not open with. It loads on demand, and in one file: many small ones weigh more.
export { CenterHandle } from "./center-handle.tsx";
export { demonstrate } from "./demonstrate.ts";
export { HeldBackView } from "./held-back-view.tsx";
export { PickRings } from "./pick-rings.tsx";
export { movePin, pinDrag, stepSize } from "./shape-bubble.ts";
export { StandInCards } from "./stand-in-cards.tsx";
