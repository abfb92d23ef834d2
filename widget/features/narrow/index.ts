import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Feature, Picker } from "../../core/feature.ts";

/** Shows the config with its `narrow` values while the picker is narrow. */
export function narrow(picker: Picker): Feature {
  const { host } = picker;
  let below = 0;
  let wasNarrow = false;
  // A hidden picker has no width, and stays as it was.
  const isNarrow = (width = host.offsetWidth): boolean => (width ? width < below : wasNarrow);

  return {
    connect(signal) {
      // A change of height while the browser reports sizes would be an error on the page.
      const sizes = new ResizeObserver(() => setTimeout(() => isNarrow() !== wasNarrow && picker.reload()));
      sizes.observe(host);
      signal.addEventListener("abort", () => sizes.disconnect());
    },
    transform(config) {
      const { theme, layout, physics, narrow: values } = config;
      below = values ? (values.below ?? DEFAULTS.narrow.below) : 0;
      wasNarrow = isNarrow();
      if (!wasNarrow || !values) return config;
      return {
        ...config,
        theme: { ...theme, ...values.theme, dark: { ...theme?.dark, ...values.theme?.dark } },
        layout: { ...layout, ...values.layout },
        physics: { ...physics, ...values.physics },
      };
    },
  };
}
