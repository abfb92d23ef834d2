import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Frame } from "../paint/frame.ts";
import type { Box } from "../physics/bubble.ts";
import type { Stage } from "./stage.ts";

/** Milliseconds of measuring labels in one task. Packing follows the last of them. */
const SLICE = 25;

/** Keeps the scene's box at the size of the stage, and the stage at the height that the bubbles want. */
export class BoxSize {
  /** What the browser has reported, and the scene has yet to be given. */
  coming: Box | undefined;
  readonly #stage: Stage;
  readonly #frame: Frame;
  readonly #heightFor: (width: number) => number | undefined;
  readonly #onResize: () => void;
  /** What the stage was last told. The page's CSS may overrule it. */
  #height = DEFAULTS.layout.height;
  #nextSlice: ReturnType<typeof setTimeout> | undefined;

  /** `heightFor` gives undefined until there is a config, and the `height` attribute holds the room meanwhile. */
  constructor(stage: Stage, frame: Frame, heightFor: (width: number) => number | undefined, onResize: () => void) {
    this.#stage = stage;
    this.#frame = frame;
    this.#heightFor = heightFor;
    this.#onResize = onResize;
  }

  /** Takes the size that the browser reports. */
  follow(box: Box): void {
    // A change of height while the browser reports sizes would be an error on the page.
    if (this.#frame.scene.box.width && this.#heightFor(box.width) === this.#height) this.#take(box);
    else this.#prepare(box);
  }

  /** For a caller that cannot wait for the browser's report. */
  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.#stage.node;
    if (width && height) this.#take({ width, height });
  }

  /** Measures the box at once after a change, so that the bubbles are arranged for its new height only. */
  fitHeight(): void {
    const { scene } = this.#frame;
    const { width } = scene.box;
    const height = this.#heightFor(width);
    if (!height) return;
    this.#stage.setHeight(height);
    if (width && height !== this.#height) {
      scene.box = { width, height: this.#stage.node.clientHeight || scene.box.height };
    }
    this.#height = height;
    if (this.coming) this.#prepare(this.coming);
  }

  /** Measures the labels for this box a few at a time, so that a long list or a slow phone does not hold up the page. */
  #prepare(box: Box, left = this.#frame.scene.sprites.values()): void {
    clearTimeout(this.#nextSlice);
    this.coming = box;
    this.#nextSlice = setTimeout(() => {
      const end = performance.now() + SLICE;
      for (const { choice } of left) {
        this.#frame.typesetter.demandOf(choice.face, box);
        if (performance.now() > end) return this.#prepare(box, left);
      }
      if (this.#heightFor(0)) this.#take(box);
    });
  }

  #take(box: Box): void {
    clearTimeout(this.#nextSlice);
    this.coming = undefined;
    this.#frame.scene.box = box;
    this.fitHeight();
    this.#onResize();
  }
}
