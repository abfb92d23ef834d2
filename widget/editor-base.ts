// For the editor, so that it fetches a config's bases as a page does. Not part of the package.
export { inherit } from "./features/validator/inherit.ts";
