// What embed code must agree on with the widget. It needs no DOM, and is not part of the package.

export { LEAST_DIAMETER, ORDINARY_DIAMETER, TALLEST_BOX } from "./core/physics/sizes.ts";
export { addressOf, bodyOf, entriesOf, outcomeOf, saysNo } from "./features/button/entries.ts";
export { lovedName } from "./features/love/loved-name.ts";
export { type Attributes, FEATURE_NAMES, neededFeatures } from "./features/needs.ts";
