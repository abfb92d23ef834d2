import type { Finish } from "../../features/finishes/finish.ts";
import type { Pictures } from "../../features/pictures/pictures.ts";
import type { Typesetter } from "../labels/typesetter.ts";
import type { Rgba } from "../look/color.ts";
import type { Scene } from "../scene/scene.ts";

/** What a painter is given, besides its sprites. */
export interface Frame {
  scene: Scene;
  typesetter: Typesetter;
  pictures: Pictures;
  /** Device pixels per CSS pixel. */
  ratio: number;
  /** True under pinch zoom. */
  zoomed?: boolean;
  focusColor: Rgba;
  /** Undefined for flat bubbles. */
  finish?: Finish;
  /** True at rest, when bubbles may be snapped to whole pixels for sharp text. */
  still: boolean;
}
