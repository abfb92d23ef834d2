import { DARK_KEYS, GRADIENT, ITEM, SETTINGS } from "./generated/defaults.ts";
import type { Config, Defaults, Settings } from "./types.ts";

export const DEFAULTS: Defaults = { ...SETTINGS, item: ITEM, gradient: GRADIENT };

/** Takes known keys only, so a stray one cannot reach the widget. Null is a value; undefined is a gap. */
function fill<Section extends object>(
  base: Section,
  given: Partial<Section> | undefined,
  keys = Object.keys(base) as (keyof Section)[],
): Section {
  const filled = { ...base };
  for (const key of keys) {
    const value = given?.[key];
    if (value !== undefined) filled[key] = value as Section[typeof key];
  }
  return filled;
}

export function resolveSettings(config: Config, dark: boolean): Settings {
  const settings = { ...SETTINGS };
  for (const key of Object.keys(SETTINGS) as "theme"[]) {
    const usual = SETTINGS[key];
    settings[key] = typeof usual === "object" ? fill(usual, config[key]) : ((config[key] ?? usual) as typeof usual);
  }
  if (dark) settings.theme = fill(settings.theme, config.theme?.dark, DARK_KEYS);
  return settings;
}
