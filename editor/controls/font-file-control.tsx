import { Type, Upload } from "lucide-static";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { byteSize } from "../../lists/wording.ts";
import { completeAddress } from "../../markup/addresses.ts";
import { FONT_ENDINGS, uploadFont } from "../document/pictures/index.ts";
import { dataUrlBytes } from "../document/pictures/probe.ts";
import { IconButton } from "../ui/button.tsx";
import { Icon } from "../ui/icon.tsx";
import type { ControlProps } from "./control.ts";
import { DraftInput } from "./draft-input.tsx";

export function FontFileControl({ value, id, describedBy, onType }: ControlProps<string | null>): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const embedded = value?.startsWith("data:") ? `File, ${byteSize(dataUrlBytes(value))}` : undefined;

  function onText(text: string, isFinal: boolean): string | undefined {
    // Half an address would be fetched at every key press.
    if (isFinal && (text.trim() || !embedded)) return onType(completeAddress(text) || undefined);
  }

  function onFile({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    if (file) uploadFont(file);
    input.value = "";
  }

  return (
    <>
      <span class="field-swatch thumbnail">
        <Icon svg={Type} />
      </span>
      <DraftInput
        id={id}
        class="after-swatch"
        describedBy={describedBy}
        value={embedded ? "" : (value ?? "")}
        placeholder={embedded ?? "URL or drop"}
        onText={onText}
      />
      <IconButton icon={Upload} label="Upload font" data-first onClick={() => chooser.current?.click()} />
      <input ref={chooser} type="file" accept={FONT_ENDINGS.join()} hidden onChange={onFile} />
    </>
  );
}
