// biome-ignore-all lint/suspicious/noArrayIndexKey: a colour has no identity but its place, and two may be equal
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Fill } from "../../schema/types.ts";
import { settings } from "../document/preview-page.ts";
import { onDemand } from "../ui/on-demand.tsx";
import { Popover } from "../ui/popover.tsx";
import type { ControlProps } from "./control.ts";
import { describeFill, fillCss } from "./fills.ts";
import { PANELS } from "./palettes.ts";

export const FillEditor = onDemand(async () => (await import("./fill-editor.tsx")).FillEditor);

const QUICK_FILLS = 8;

function Shortcuts({
  name,
  fills,
  onChange,
}: {
  name: string;
  fills: Fill[];
  onChange(fill: Fill): void;
}): JSX.Element {
  return (
    <div class="swatch-row">
      {fills.slice(0, QUICK_FILLS).map((fill, index) => (
        <button
          key={index}
          type="button"
          class="swatch"
          aria-label={`Use ${name} ${index + 1}`}
          style={{ "--fill": fillCss(fill) }}
          onClick={() => onChange(fill)}
        />
      ))}
    </div>
  );
}

/** A colour or a gradient, for an item or for the panel. */
export function FillControl(props: ControlProps<Fill>): JSX.Element {
  const { option, value, isSet, isMixed, id, describedBy, onChange, onSlide } = props;
  const isItem = option.section === "item";
  const isNone = value === "transparent" && !isItem;
  const palette = useComputed(() => settings.value.theme.palette).value;
  const words = isMixed ? "Mixed" : isNone ? "None" : isSet ? describeFill(value) : "Auto";
  return (
    <Popover
      label={isItem ? "Fill" : option.title}
      trigger={(opens) => (
        <button id={id} type="button" class="input fill-button" aria-describedby={describedBy} {...opens}>
          <span class="swatch" data-empty={isMixed || isNone || undefined} style={{ "--fill": fillCss(value) }} />
          <span class={isSet && !isMixed ? undefined : "soft"}>{words}</span>
        </button>
      )}
    >
      {() => (
        <>
          <Shortcuts
            name={isItem ? "palette fill" : "ready-made panel"}
            fills={isItem ? palette : PANELS}
            onChange={onChange}
          />
          <FillEditor fill={isNone ? (PANELS[0] as Fill) : value} onSlide={onSlide} />
        </>
      )}
    </Popover>
  );
}
