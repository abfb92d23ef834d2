import type { Option } from "../document/options.ts";
import { settings } from "../document/preview-page.ts";
import { fittedDiameter } from "../document/preview-picker.ts";

/** What "Auto" comes to at the moment, so that a slider starts from there and not from its least value. */
export function automaticValue(option: Option): number | undefined {
  const path = option.replaces ?? option.path;
  if (path === "item.density") return settings.value.physics.density;
  if (path === "layout.size") return fittedDiameter.value;
}
