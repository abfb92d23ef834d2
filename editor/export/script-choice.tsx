// Says how much script an export carries, and offers the whole one.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { byteSize } from "../../lists/wording.ts";
import { SwitchRow } from "./setting-fields.tsx";
import { changeSettings, settings } from "./settings.ts";

interface ScriptSizeProps {
  /** The script as it is exported, once that is known. */
  code?: string;
  /** What else to know about a fitted script here. */
  caveat?: string;
}

/** As a server would send it. fflate packs it some 3 kB worse than that. */
async function gzippedSize(code: string): Promise<string> {
  const packed = new Blob([code]).stream().pipeThrough(new CompressionStream("gzip"));
  return byteSize((await new Response(packed).blob()).size);
}

export function ScriptSize({ code, caveat }: ScriptSizeProps): JSX.Element {
  const { isWhole } = settings.value;
  const [measured, setMeasured] = useState<{ code: string; size: string }>();
  const size = measured?.code === code && measured?.size;
  useEffect(() => {
    // An old browser that cannot compress shows no size.
    if (code)
      gzippedSize(code).then(
        (size) => setMeasured({ code, size }),
        () => {},
      );
  }, [code]);
  return (
    <p class="soft export-script">
      {isWhole ? "The script has every feature" : "The script has only the features that this picker uses"}
      {size && (
        <>
          , and is <strong>{size}</strong> compressed
        </>
      )}
      . {!isWhole && caveat}
    </p>
  );
}

export function WholeSwitch(): JSX.Element {
  return (
    <SwitchRow checked={settings.value.isWhole} onChange={(isWhole) => changeSettings({ isWhole })}>
      Include every feature, so that I can change the config later
    </SwitchRow>
  );
}
