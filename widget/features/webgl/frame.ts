import type { Typesetter } from "../../core/labels/typesetter.ts";
import type { Rgba } from "../../core/look/color.ts";
import type { WebglHooks } from "../../core/paint/webgl-hooks.ts";
import type { Scene } from "../../core/scene/scene.ts";

/** What the painter reads, besides its sprites. */
export interface Frame {
  readonly scene: Readonly<Pick<Scene, "sprites" | "box" | "ratio" | "still" | "focused">>;
  readonly typesetter: Typesetter;
  readonly focusColor: Rgba;
  readonly hooks: readonly WebglHooks[];
}
