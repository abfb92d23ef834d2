// The controls that the editor does not open with. They load on demand, and in one file: many small ones weigh more.
export { FocusControl } from "./focus-control.tsx";
export { FontFileControl } from "./font-file-control.tsx";
export { PairsControl } from "./pairs-control.tsx";
export { PictureControl } from "./picture-control.tsx";
export { PinControl } from "./pin-control.tsx";
export { PointControl } from "./point-control.tsx";
export { RelatedControl } from "./related-control.tsx";
export { SelectorControl } from "./selector-control.tsx";
