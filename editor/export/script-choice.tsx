// Says how much script an export carries, and offers the whole one.
import { gzipSync, strToU8 } from "fflate";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { byteSize } from "../../lists/wording.ts";
import { SwitchRow } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";

interface ScriptChoiceProps {
  /** The script as it is exported, once that is known. */
  code?: string;
  /** What else to know about a fitted script here. */
  caveat?: string;
}

export function ScriptChoice({ code, caveat }: ScriptChoiceProps): JSX.Element {
  const { isWhole } = settings.value;
  const size = useMemo(() => code && byteSize(gzipSync(strToU8(code), { level: 9 }).length), [code]);
  return (
    <div class="export-script">
      <p class="soft">
        {isWhole ? "The script has every feature" : "The script has only the features that this picker uses"}
        {size && (
          <>
            , and is <strong>{size}</strong> compressed
          </>
        )}
        . {!isWhole && caveat}
      </p>
      <SwitchRow checked={isWhole} onChange={(isOn) => changeSettings({ isWhole: isOn })}>
        Include every feature, because I change the config later
      </SwitchRow>
    </div>
  );
}
