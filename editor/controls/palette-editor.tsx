// biome-ignore-all lint/suspicious/noArrayIndexKey: a colour has no identity but its place, and two may be equal
import { Plus, Trash2 } from "lucide-static";
import type { JSX } from "preact";
import type { Fill } from "../../schema/types.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Popover } from "../ui/popover.tsx";
import type { ControlProps } from "./control.ts";
import { FillEditor } from "./fill-control.tsx";
import { fillCss } from "./fills.ts";
import { PALETTES } from "./palettes.ts";
import "./palette-editor.css";

const PRESET_DOTS = 5;

export function PaletteEditor({
  option,
  value: palette,
  describedBy,
  onChange,
  onSlide,
}: ControlProps<Fill[]>): JSX.Element {
  const { minItems = 1, maxItems = Infinity } = option.node;
  const current = JSON.stringify(palette);
  const unused = PALETTES.Vivid[palette.length % PALETTES.Vivid.length] as Fill;

  return (
    <>
      <fieldset class="palette-presets" aria-label="Ready-made palettes" aria-describedby={describedBy}>
        {Object.entries(PALETTES).map(([name, fills]) => (
          <button
            key={name}
            type="button"
            class="card"
            aria-pressed={JSON.stringify(fills) === current}
            onClick={() => onChange(fills)}
          >
            <span class="palette-dots">
              {fills.slice(0, PRESET_DOTS).map((fill, index) => (
                <span key={index} style={{ background: fillCss(fill) }} />
              ))}
            </span>
            {name}
          </button>
        ))}
      </fieldset>
      <fieldset class="palette-fills" aria-label="Fills of the palette">
        {palette.map((fill, index) => (
          <Popover
            key={index}
            label={`Fill ${index + 1}`}
            trigger={(opens) => (
              <button
                type="button"
                class="swatch"
                aria-label={`Edit fill ${index + 1}`}
                title="Edit this fill"
                style={{ "--fill": fillCss(fill) }}
                {...opens}
              />
            )}
          >
            {(close) => (
              <>
                <FillEditor fill={fill} onSlide={(next) => onSlide(palette.with(index, next))} />
                <Button
                  icon={Trash2}
                  disabled={palette.length <= minItems}
                  onClick={() => {
                    close();
                    onChange(palette.toSpliced(index, 1));
                  }}
                >
                  Remove from the palette
                </Button>
              </>
            )}
          </Popover>
        ))}
        <IconButton
          icon={Plus}
          label="Add a fill"
          disabled={palette.length >= maxItems}
          onClick={() => onChange([...palette, unused])}
        />
      </fieldset>
    </>
  );
}
