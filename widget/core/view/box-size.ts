import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Typesetter } from "../labels/typesetter.ts";
import type { Box } from "../physics/bubble.ts";
import type { Scene } from "../scene/scene.ts";
import type { Shadow } from "./shadow.ts";

/** Milliseconds of measuring labels in one task. Packing follows the last of them. */
const SLICE = 25;

interface Sized {
  shadow: Shadow;
  scene: Scene;
  typesetter: Typesetter;
}

/** Keeps the scene at the size of the box, and the box at the height that the bubbles want. */
export class BoxSize {
  /** What the browser has reported, and the scene has yet to be given. */
  coming: Box | undefined;
  readonly #view: Sized;
  readonly #heightFor: (width: number) => number | undefined;
  readonly #onResize: () => void;
  /** What the box was last told. The page's CSS may overrule it. */
  #height = DEFAULTS.layout.height;
  #nextSlice: ReturnType<typeof setTimeout> | undefined;

  /** `heightFor` gives undefined until there is a config, and the `height` attribute holds the room meanwhile. */
  constructor(view: Sized, heightFor: (width: number) => number | undefined, onResize: () => void) {
    this.#view = view;
    this.#heightFor = heightFor;
    this.#onResize = onResize;
  }

  /** Takes the size that the browser reports. */
  follow(box: Box): void {
    // A change of height while the browser reports sizes would be an error on the page.
    if (this.#view.scene.box.width && this.#heightFor(box.width) === this.#height) this.#take(box);
    else this.#prepare(box);
  }

  /** For a caller that cannot wait for the browser's report. */
  measure(): void {
    const { clientWidth: width, clientHeight: height } = this.#view.shadow.box;
    if (width && height) this.#take({ width, height });
  }

  /** Measures the box at once after a change, so that the bubbles are arranged for its new height only. */
  fitHeight(): void {
    const { scene } = this.#view;
    const { width } = scene.box;
    const height = this.#heightFor(width);
    if (!height) return;
    this.#view.shadow.setHeight(height);
    if (width && height !== this.#height) {
      scene.box = { width, height: this.#view.shadow.box.clientHeight || scene.box.height };
    }
    this.#height = height;
    if (this.coming) this.#prepare(this.coming);
  }

  /** Measures the labels for this box a few at a time, so that a long list or a slow phone does not hold up the page. */
  #prepare(box: Box, left = this.#view.scene.sprites.values()): void {
    clearTimeout(this.#nextSlice);
    this.coming = box;
    this.#nextSlice = setTimeout(() => {
      const end = performance.now() + SLICE;
      for (const { choice } of left) {
        this.#view.typesetter.demandOf(choice.face, box);
        if (performance.now() > end) return this.#prepare(box, left);
      }
      if (this.#heightFor(0)) this.#take(box);
    });
  }

  #take(box: Box): void {
    clearTimeout(this.#nextSlice);
    this.coming = undefined;
    this.#view.scene.box = box;
    this.fitHeight();
    this.#onResize();
  }
}
