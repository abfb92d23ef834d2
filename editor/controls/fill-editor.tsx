import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { DEFAULTS } from "../../schema/defaults.ts";
import type { Fill, Gradient } from "../../schema/types.ts";
import { toHex } from "../document/css-color.ts";
import { withValue } from "../document/paths.ts";
import { Segmented } from "../ui/fields.tsx";
import { ColorPicker } from "./color-picker.tsx";
import { GradientStops } from "./gradient-stops.tsx";
import { NumberField, Slider } from "./number-controls.tsx";
import "./fill-editor.css";

type Shape = "solid" | "linear" | "radial";

const SHAPES = [
  { value: "solid", label: "Solid" },
  { value: "linear", label: "Linear" },
  { value: "radial", label: "Radial" },
] as const;
const ANGLES = { min: 0, max: 360, step: 5, isInteger: false };

export function FillEditor({ fill, onSlide }: { fill: Fill; onSlide(fill: Fill): void }): JSX.Element {
  const [chosenStop, setStop] = useState(0);
  // A look at "Solid" and back must not cost the stops.
  const lastGradient = useRef<Gradient>(null);
  const gradient = typeof fill === "string" ? undefined : fill;
  if (gradient) lastGradient.current = gradient;

  const colors = gradient?.colors ?? [fill as string];
  const stop = Math.min(chosenStop, colors.length - 1);
  const color = colors[stop] as string;
  const angle = gradient?.angle ?? DEFAULTS.gradient.angle;
  const shownAngle = angle < 0 ? angle + 360 : angle;

  function reshape(shape: Shape): void {
    const [first = color] = colors;
    const kept = lastGradient.current?.colors[0] === first ? lastGradient.current : undefined;
    const base = kept ?? { colors: [first, toHex(`color-mix(in oklab, ${first} 72%, black)`)] };
    onSlide(shape === "solid" ? first : withValue(base, "type", shape === "radial" ? shape : undefined));
  }

  function turn(degrees: number | undefined): undefined {
    if (gradient) onSlide(withValue(gradient, "angle", degrees));
  }

  return (
    <>
      <Segmented<Shape>
        label="Fill shape"
        choices={SHAPES}
        value={gradient ? (gradient.type ?? "linear") : "solid"}
        onChange={reshape}
      />
      {gradient && <GradientStops gradient={gradient} active={stop} onActivate={setStop} onSlide={onSlide} />}
      {gradient && gradient.type !== "radial" && (
        <div class="control angle-row">
          <span class="soft">Angle</span>
          <Slider label="Angle" value={shownAngle} scale={ANGLES} onSlide={turn} />
          <NumberField label="Angle in degrees" value={shownAngle} scale={ANGLES} onType={turn} />
        </div>
      )}
      <ColorPicker
        color={color}
        onSlide={(next) => onSlide(gradient ? { ...gradient, colors: colors.with(stop, next) } : next)}
      />
    </>
  );
}
