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
