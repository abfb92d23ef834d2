import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { notAColor, readColor, toHex } from "../document/css-color.ts";
import { DraftInput } from "./draft-input.tsx";
import { fillCss } from "./fills.ts";
import "./color-picker.css";

const SWATCHES = ["#ffffff", "#16161d", "#e11d48", "#ea580c", "#facc15", "#15803d", "#0e7490", "#2563eb", "#7c3aed"];

interface ColorPickerProps {
  color: string;
  onSlide(color: string): void;
}

export function ColorPicker({ color, onSlide }: ColorPickerProps): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLElementTagNameMap["hex-alpha-color-picker"]>(null);
  const slide = useRef(onSlide);
  slide.current = onSlide;

  useLayoutEffect(() => {
    // The element comes alive when this arrives. Without it, the swatches and the field still work.
    import("vanilla-colorful/hex-alpha-color-picker.js").catch(() => undefined);
    picker.current = document.createElement("hex-alpha-color-picker");
    picker.current.addEventListener("color-changed", (event) => slide.current(event.detail.value));
    host.current?.append(picker.current);
  }, []);

  useLayoutEffect(() => {
    // From "transparent", any colour that is dragged to would stay invisible.
    if (picker.current) picker.current.color = color === "transparent" ? "#ffffff" : toHex(color);
  }, [color]);

  function onText(text: string): string | undefined {
    const typed = readColor(text);
    if (!typed) return notAColor(text);
    onSlide(typed);
  }

  return (
    <>
      <div ref={host} class="color-area" />
      <div class="swatch-row">
        {SWATCHES.map((swatch) => (
          <button
            key={swatch}
            type="button"
            class="swatch"
            aria-label={swatch}
            style={{ "--fill": fillCss(swatch) }}
            onClick={() => onSlide(swatch)}
          />
        ))}
      </div>
      <div class="control">
        <DraftInput label="Colour code" value={color} onText={onText} />
      </div>
    </>
  );
}
