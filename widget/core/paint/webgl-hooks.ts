import type { Look } from "../look/look.ts";
import type { Label } from "../scene/label.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { MarkHooks } from "./marks.ts";

declare module "../scene/sprite.ts" {
  interface Sprite {
    /** WebGL paints it, and has yet to draw a backdrop for it. There is nothing to fade to until then. */
    lacksBackdrop?: boolean;
  }
}

/** A square drawing that fills a bubble behind its label. */
export interface Backdrop {
  /** Equal for those that look alike. */
  key: string;
  /** Whether it can be drawn now. If not, it soon can. */
  isReady(): boolean;
  /** Around the origin, in device pixels. */
  draw(context: CanvasRenderingContext2D): void;
}

/** How a feature adds to what WebGL paints. That painter is a feature too, so the two meet here. */
export interface WebglHooks extends MarkHooks {
  /** GLSL, by the places that bubble.frag has for it. */
  shader?: Partial<Record<"body" | "around" | "glyph" | "over", string>>;
  /** The shader's `finish`. */
  finish?(look: Look): number[] | undefined;
  /** Whether only CSS can paint this sprite. */
  needsCss?(sprite: Sprite): unknown;
  /** Draws on a label whose text is there. `write` puts a line of that size with its middle at that height. */
  drawLabel?(
    context: CanvasRenderingContext2D,
    label: Label,
    write: (text: string, middle: number, size: number) => void,
  ): void;
  backdrop?(sprite: Sprite, label: Label, size: number): Backdrop | undefined;
}
