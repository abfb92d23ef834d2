import { DEFAULTS } from "../../schema/defaults.ts";
import type { Config } from "../../schema/types.ts";

export const narrowBelow = ({ narrow }: Config): number => narrow?.below ?? DEFAULTS.narrow.below;

/** The config as a picker of this width shows it. */
export function atWidth(config: Config, width: number): Config {
  const { theme, layout, physics, narrow } = config;
  if (!narrow || width >= narrowBelow(config)) return config;
  return {
    ...config,
    theme: { ...theme, ...narrow.theme, dark: { ...theme?.dark, ...narrow.theme?.dark } },
    layout: { ...layout, ...narrow.layout },
    physics: { ...physics, ...narrow.physics },
  };
}
