import type { Rgba } from "../../core/look/color.ts";

declare module "../../core/scene/sprite.ts" {
  interface Sprite {
    image?: Picture;
    icon?: Picture;
    /** Runs from 0 to 1 as its image fades in. */
    imageFade?: number;
  }
}

declare module "../../core/scene/label.ts" {
  interface Label {
    /** How far below the bubble's middle its own middle stands on a picture. */
    drop?: number;
    /** Where it starts, in diameters below the middle, if a whole picture stands above it. Otherwise 0. */
    floor?: number;
    emoji?: string;
    icon?: Picture;
  }
}

declare module "../../core/look/look.ts" {
  interface Look {
    /** A picture is tinted by a colour laid over it, or else by the fill that shows through it. */
    tint?: Rgba;
    imageOpacity?: number;
  }
}

declare module "../../core/paint/marks.ts" {
  interface Marks {
    /** Opacities: of the image, the label, and the scrim or plate between them. */
    image?: number;
    words?: number;
    scrim?: number;
    /** Of the image. */
    saturation?: number;
    /** Of the label with its margin. */
    wide?: number;
    tall?: number;
  }
}

/** An image or icon that a sprite shows. */
export interface Picture {
  /** Changes when a sharper copy is ready. */
  id: number;
  image: HTMLImageElement;
  loaded: boolean;
  /** Loaded, but the browser will not let WebGL read it. */
  foreign: boolean;
  /** A scaled-down copy of a large image. */
  copy?: ImageBitmap;
  /** The shorter side of the copy that was last asked for. */
  copySize: number;
}
