// What the options do not open with. It loads on demand, and in one file: many small ones weigh more.
export { ItemHeading } from "./item-heading.tsx";
export { MotionTools } from "./motion-tools.tsx";
export { SearchResults } from "./search-results.tsx";
