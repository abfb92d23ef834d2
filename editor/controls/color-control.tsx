import type { JSX } from "preact";
import { notAColor, readColor } from "../document/css-color.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { Popover } from "../ui/popover.tsx";
import type { ControlProps } from "./control.ts";
import { DraftInput } from "./draft-input.tsx";
import { fillCss } from "./fills.ts";

export const ColorPicker = onDemand(async () => (await import("./color-picker.tsx")).ColorPicker);

export function ColorControl(props: ControlProps<string | null>): JSX.Element {
  const { option, isMixed, id, describedBy, onSlide, onType } = props;
  const color = isMixed ? null : props.value;

  function onText(text: string, isFinal: boolean): string | undefined {
    if (!text.trim()) return isFinal ? onType(option.isNullable ? null : undefined) : undefined;
    const typed = readColor(text);
    return typed ? onType(typed) : notAColor(text);
  }

  return (
    <>
      <Popover
        label={option.title}
        trigger={(opens) => (
          <button type="button" class="field-swatch" aria-label={`Pick ${option.title.toLowerCase()}`} {...opens}>
            <span class="swatch" data-empty={!color || undefined} style={color ? { "--fill": fillCss(color) } : {}} />
          </button>
        )}
      >
        {() => <ColorPicker color={color ?? "#ffffff"} onSlide={onSlide} />}
      </Popover>
      <DraftInput
        id={id}
        class="after-swatch"
        describedBy={describedBy}
        value={color ?? ""}
        placeholder={isMixed ? "Mixed" : "Auto"}
        onText={onText}
      />
    </>
  );
}
