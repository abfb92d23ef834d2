// For the Vite plugin, so that it reads and judges files as the command does.
export { builtFile, builtScript } from "./built-files.ts";
export { featuresNamed } from "./bundle.ts";
export { describeMissingFiles } from "./further-faults.ts";
export { assetsOf, localFileOf } from "./local-files.ts";
export { chainOf } from "./picker-file.ts";
export { loadChecked, showableIn } from "./showable.ts";
