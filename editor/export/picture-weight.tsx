// Says what the uploads weigh in an export, and offers sharper ones.
import type { JSX } from "preact";
import { byteSize, count } from "../../lists/wording.ts";
import { light } from "./light-config.ts";
import { SwitchRow } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";

/** As a file has them. Base64 takes four characters for three bytes. */
const weightOf = (characters: number): string => byteSize(Math.round(characters * 0.75));

export function PictureWeight(): JSX.Element | null {
  const { isReady, count: total, before, after } = light.value;
  if (!total || !isReady) return null;
  return (
    <p class="soft export-weight">
      {count(total, "uploaded picture")} {total > 1 ? "weigh" : "weighs"} <strong>{weightOf(after)}</strong>
      {after < before && `, down from ${weightOf(before)}. Only what a bubble shows is exported`}.
    </p>
  );
}

export function SharpSwitch(): JSX.Element | null {
  return light.value.count > 0 ? (
    <SwitchRow checked={settings.value.isSharp} onChange={(isSharp) => changeSettings({ isSharp })}>
      Make the pictures sharper, and heavier
    </SwitchRow>
  ) : null;
}
