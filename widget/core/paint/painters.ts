import type { Renderer } from "../../api/types.ts";
import { Families } from "../../features/trees/families.ts";
import { WebglSurface } from "../../features/webgl/webgl-canvas.ts";
import { scratchCanvas } from "../look/scratch-canvas.ts";
import type { Scene } from "../scene/scene.ts";
import type { Sprite } from "../scene/sprite.ts";
import { CssPainter, FEW } from "./css-painter.ts";
import type { Frame } from "./frame.ts";
import { paintForPrint } from "./print.ts";

/** WebGL's slow start waits this long, for the tail of the entrance, where a late frame is not seen. */
const FRAMES_BEFORE_WEBGL = 70;

/** A GPU's first drawing is slow, and showing it would hold up the page. It gets these frames to finish out of sight. */
const REHEARSAL_FRAMES = 8;

const needsCss = (sprite: Sprite): boolean =>
  Boolean(sprite.icon?.foreign || (sprite.image?.foreign && (sprite.wantsImage || sprite.imageFade > 0)));

/** Whether more bubbles will be in view than CSS paints quickly. */
function isCrowded({ sprites, box }: Scene): boolean {
  let area = 0;
  let count = 0;
  for (const { bubble } of sprites.values()) {
    if (++count > FEW) return area < box.width * box.height;
    area += 4 * bubble.targetRadius ** 2;
  }
  return false;
}

/** Chooses between the two painters, and holds a WebGL context only while it is of use. */
export class Painters {
  /** True while WebGL starts with no CSS to stand in. Nothing is painted meanwhile, so the entrance is not lost. */
  starting = false;
  readonly #layer: HTMLElement;
  readonly #css: CssPainter;
  readonly #families: Families;
  readonly #onChange: () => void;
  #active: Renderer = "webgl";
  #surface: WebglSurface | undefined;
  #framesPainted = 0;
  #rehearsalLeft = 0;
  /** The last picture, kept for the moment of scrolling back. */
  #snapshot: HTMLCanvasElement | undefined;
  #sheet: HTMLElement | undefined;

  constructor(layer: HTMLElement, onChange: () => void) {
    this.#layer = layer;
    this.#css = new CssPainter(layer);
    this.#families = new Families(layer);
    this.#onChange = onChange;
  }

  /** Only starting WebGL tells whether it works, so asking ends the wait. */
  get active(): Renderer {
    while (this.#surface?.opening) this.#step();
    this.#rehearsalLeft = 0;
    return this.#active;
  }

  choose(wanted: Renderer, onScreen: boolean, scene: Scene): void {
    if (wanted === "css") this.#active = wanted;
    if (wanted === "css" || !onScreen) this.#release();
    else {
      this.#surface ??= this.#createSurface();
      if (this.#surface.opening && !this.starting && (this.#snapshot || isCrowded(scene))) void this.#hurry();
    }
  }

  /** Returns whether another frame is needed. */
  paint(frame: Frame): boolean {
    const surface = this.#surface;
    const { scene, pictures, still, zoomed } = frame;
    const painter = surface?.painter;
    const opening = Boolean(surface?.opening);
    const rehearsal = painter && this.#rehearsalLeft && this.#rehearsalLeft--;
    // The first picture never waits for a step.
    if (opening && scene.shown && this.#framesPainted++ > (still ? 0 : FRAMES_BEFORE_WEBGL)) {
      this.#step();
      this.#rehearsalLeft = REHEARSAL_FRAMES;
    }

    let byWebgl: Sprite[] = [];
    const byCss: Sprite[] = [];
    const inView = scene.inView();
    this.#families.paint(inView);
    for (const sprite of inView) {
      pictures.request(sprite, sprite === scene.hovered || sprite === scene.focused);
      // Under a pinch the browser keeps elements sharp with no more memory than the screen takes, but not a canvas.
      (painter && !zoomed && !needsCss(sprite) ? byWebgl : byCss).push(sprite);
    }
    this.dropSnapshot();
    try {
      const unfinished = painter?.prepare(byWebgl, frame);
      if (surface) surface.canvas.hidden = opening || Boolean(rehearsal);
      if (rehearsal) {
        if (rehearsal === REHEARSAL_FRAMES - 1) painter.compile(true);
        if (rehearsal === REHEARSAL_FRAMES - 2) painter.paint(byWebgl, frame);
        this.#css.paint([...byWebgl, ...byCss], frame);
        return true;
      }
      // A bubble passes from CSS to WebGL only once its label and picture are ready there.
      if (this.#css.busy)
        byWebgl = byWebgl.filter((sprite) => painter?.isReady(sprite) || !this.#css.has(sprite) || !byCss.push(sprite));
      painter?.paint(byWebgl, frame);
      return this.#css.paint(byCss, frame) || unfinished || opening;
    } catch (error) {
      // Such as an SVG that taints the canvas it is drawn on.
      if (!painter) throw error;
      this.#fallBack();
      return true;
    }
  }

  keepSnapshot(frame: Frame): void {
    if (!this.#surface?.painter || !frame.scene.shown) return;
    // A WebGL canvas can be read only in the task that drew it.
    this.paint(frame);
    const { canvas } = this.#surface;
    const context = scratchCanvas();
    this.#snapshot = Object.assign(context.canvas, { width: canvas.width, height: canvas.height });
    context.drawImage(canvas, 0, 0);
    this.#layer.prepend(this.#snapshot);
  }

  dropSnapshot(): void {
    this.#snapshot?.remove();
    this.#snapshot = undefined;
  }

  /** With a frame, gets ready for printing. Without, clears up after it. */
  print(frame?: Frame): void {
    this.#sheet?.remove();
    this.#sheet = frame && paintForPrint(this.#layer, frame);
  }

  #createSurface(): WebglSurface {
    const surface = new WebglSurface(this.#layer.ownerDocument);
    const isCurrent = (): boolean => this.#surface === surface;
    this.#framesPainted = 0;
    surface.canvas.addEventListener("webglcontextlost", (event) => {
      if (!isCurrent() || !surface.painter) return;
      // Asks the browser to restore it.
      event.preventDefault();
      this.#fallBack();
    });
    surface.canvas.addEventListener("webglcontextrestored", () => {
      surface.canvas.getContext("webgl")?.getExtension("WEBGL_lose_context")?.loseContext();
      if (!isCurrent()) return;
      this.#release();
      this.#onChange();
    });
    return surface;
  }

  #step(): void {
    const surface = this.#surface as WebglSurface;
    surface.step();
    if (surface.opening) return;
    this.#active = surface.painter ? "webgl" : "css";
    if (surface.painter) this.#layer.prepend(surface.canvas);
  }

  async #hurry(): Promise<void> {
    const surface = this.#surface as WebglSurface;
    this.starting = true;
    while (surface.opening) {
      await new Promise((resolve) => setTimeout(resolve));
      if (this.#surface !== surface) return;
      this.#step();
    }
    this.starting = false;
    this.#onChange();
  }

  /** The spent surface stays in place, so that WebGL is not tried again until the picker next comes into view. */
  #fallBack(): void {
    this.#surface?.release();
    this.#active = "css";
    this.#onChange();
  }

  #release(): void {
    this.#surface?.release();
    this.#surface = undefined;
    this.starting = false;
  }
}
