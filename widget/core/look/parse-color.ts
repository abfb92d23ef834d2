import { Memo } from "../model/memo.ts";
import type { Rgba } from "./color.ts";
import { scratchCanvas } from "./scratch-canvas.ts";

const parsed = new Memo<Rgba | undefined>();
let context: CanvasRenderingContext2D | undefined;

/** Reads any CSS colour that this browser knows. Only the numbers go on, so config text never reaches a style. */
export function parseColor(text: string): Rgba | undefined {
  return parsed.of(text, () => {
    context ??= scratchCanvas();
    // A canvas keeps its last style when given one that is no colour.
    context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
    context.fillStyle = text.trim();
    const style: unknown = context.fillStyle;
    if (typeof style !== "string") return;
    // Pixels are the last resort, since some browsers add noise to them against fingerprinting.
    let parts = style[0] === "#" ? style.match(/\w\w/g)?.map((hex) => Number.parseInt(hex, 16)) : undefined;
    if (style.startsWith("rgba")) parts = style.match(/[\d.]+/g)?.map((part, index) => +part * (index < 3 ? 1 : 255));
    if (!parts) {
      context.clearRect(0, 0, 1, 1);
      context.fillRect(0, 0, 1, 1);
      parts = [...context.getImageData(0, 0, 1, 1).data];
    }
    const [red = 0, green = 0, blue = 0, alpha = 255] = parts;
    return [red / 255, green / 255, blue / 255, alpha / 255];
  });
}
