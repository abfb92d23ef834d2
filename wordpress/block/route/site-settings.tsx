/** @jsxImportSource react */
import type { ReactElement } from "react";
import { REMOVE_RESULTS, withOptions } from "../../../markup/route/fixes.ts";
import { __, plugin, ToggleControl } from "../wordpress.ts";
import { ActionText, type SettingsProps } from "./checked-text.tsx";

export function SiteSettings(props: SettingsProps): ReactElement {
  const { config, onChange } = props;
  const answersUrl = plugin.answersUrl + (plugin.pickerId ? `&picker=${plugin.pickerId}` : "");
  return (
    <>
      <ToggleControl
        __nextHasNoMarginBottom
        label={__("Show voters the results", "bubble-picker")}
        help={
          config.results
            ? __("The totals are public. Single answers never are.", "bubble-picker")
            : __("Only those who can edit this picker see the totals.", "bubble-picker")
        }
        checked={Boolean(config.results)}
        onChange={(isOn) => onChange(isOn ? { ...config, results: {} } : REMOVE_RESULTS.change(config))}
      />
      <ToggleControl
        __nextHasNoMarginBottom
        label={__("One vote per browser", "bubble-picker")}
        help={__("A voter who comes back sees your thanks. It stops nobody who wants to vote twice.", "bubble-picker")}
        checked={config.action?.once === true}
        onChange={(once) => onChange(withOptions(config, "action", { once }))}
      />
      <ActionText {...props} option="label" />
      <ActionText {...props} option="done" />
      <a href={answersUrl} target="_blank" rel="noreferrer">
        {__("See the answers", "bubble-picker")}
      </a>
    </>
  );
}
