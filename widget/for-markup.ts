// What embed code must agree on with the widget. It needs no DOM, and is not part of the package.

export { lovedName } from "./core/form/loved-name.ts";
export { LEAST_DIAMETER, ORDINARY_DIAMETER, TALLEST_BOX } from "./core/physics/sizes.ts";
export type { Attributes } from "./core/registry.ts";
export { addressOf, bodyOf, entriesOf, outcomeOf, saysNo } from "./features/button/entries.ts";
export { inLanguage, partsOf, suitedTo } from "./features/languages/translate.ts";
export { FEATURE_NAMES, neededFeatures } from "./features/needs.ts";
