/** @jsxImportSource react */
import type { ReactElement } from "react";
import { withOptions } from "../../../markup/route/fixes.ts";
import { __, ToggleControl } from "../wordpress.ts";
import type { SettingsProps } from "./checked-text.tsx";

/** WordPress has a meaning of its own for the obvious names, such as `tag`, `cat` and `name`. */
const PARAM = "chosen";

/** Pickers with one key share their choice. */
const newKey = (): string => `choice-${Math.random().toString(36).slice(2, 8)}`;

export function RememberSettings({ config, onChange }: SettingsProps): ReactElement {
  const { remember, param } = config.selection ?? {};
  return (
    <>
      <ToggleControl
        __nextHasNoMarginBottom
        label={__("Remember the choice in the browser", "bubble-picker")}
        checked={Boolean(remember)}
        onChange={(isOn) => onChange(withOptions(config, "selection", { remember: isOn ? newKey() : undefined }))}
      />
      <ToggleControl
        __nextHasNoMarginBottom
        label={__("Keep the choice in the address", "bubble-picker")}
        help={__("A visitor can then share it as a link.", "bubble-picker")}
        checked={Boolean(param)}
        onChange={(isOn) => onChange(withOptions(config, "selection", { param: isOn ? PARAM : undefined }))}
      />
    </>
  );
}
