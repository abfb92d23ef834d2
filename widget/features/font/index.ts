import { problem } from "../../../schema/problem.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { holdFont } from "./hold-font.ts";

/** Loads `theme.fontFile` while the picker is in a page, and puts it first in the list of fonts. */
export function font(picker: Picker): Feature {
  const { host, source } = picker;
  // Its own, even where a page has two copies of this script.
  const family = `bubble-picker-${(Math.random() * 1e9) | 0}`;
  let address: string | null | undefined;
  let holding: AbortController | undefined;

  const hold = (): void => {
    holding?.abort();
    if (!address || !host.isConnected) return;
    holding = new AbortController();
    const { signal } = holding;
    const message = `could not be loaded from ${address.slice(0, 200)}; check the address and its CORS headers`;
    holdFont(address, host.ownerDocument, signal, family).loaded.catch(
      () => signal.aborted || picker.report([problem("font", "theme.fontFile", message, false)]),
    );
  };

  return {
    connect(signal) {
      hold();
      signal.addEventListener("abort", () => holding?.abort());
    },
    transform(config) {
      const { theme } = config;
      const before = address;
      address = theme?.fontFile;
      try {
        address &&= new URL(address, source.base ?? document.baseURI).href;
      } catch {
        // It then fails to load, which is reported.
      }
      if (address !== before) hold();
      const fontFamily = theme?.fontFamily ? `${family},${theme.fontFamily}` : family;
      return address ? { ...config, theme: { ...theme, fontFamily } } : config;
    },
  };
}
