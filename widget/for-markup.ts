// What embed code must agree on with the widget. It needs no DOM, and is not part of the package.
export { addressOf, bodyOf, entriesOf, outcomeOf, saysNo } from "./features/button/entries.ts";
export { lovedName } from "./form/loved-name.ts";
export { LEAST_DIAMETER, ORDINARY_DIAMETER, TALLEST_BOX } from "./physics/sizes.ts";
