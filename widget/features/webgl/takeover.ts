import type { Renderer } from "../../api/types.ts";
import type { Bubbles } from "../../core/feature.ts";
import { scratchCanvas } from "../../core/look/scratch-canvas.ts";
import { FEW } from "../../core/paint/css-painter.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import { WebglCanvas } from "./webgl-canvas.ts";

/** WebGL's slow start waits this long, for the tail of the entrance, where a late frame is not seen. */
const FRAMES_BEFORE_WEBGL = 70;
/** A GPU's first drawing is slow, and showing it would hold up the page. It gets these frames to finish out of sight. */
const REHEARSAL_FRAMES = 8;

/** Whether more bubbles will be in view than CSS paints quickly. */
function isCrowded({ sprites, box }: Bubbles["scene"]): boolean {
  let area = 0;
  let count = 0;
  for (const { bubble } of sprites.values()) {
    if (++count > FEW) return area < box.width * box.height;
    area += 4 * bubble.targetRadius ** 2;
  }
  return false;
}

/** Takes the painting over from CSS, and holds a WebGL context only while it is of use. */
export class Takeover {
  /** True while WebGL starts with no CSS to stand in. Nothing is painted meanwhile, so the entrance is not lost. */
  #starting = false;
  readonly #view: Bubbles;
  #active: Renderer = "webgl";
  #current: WebglCanvas | undefined;
  #framesPainted = 0;
  #rehearsalLeft = 0;
  /** The last picture, kept for the moment of scrolling back. */
  #snapshot: HTMLCanvasElement | undefined;

  constructor(view: Bubbles) {
    this.#view = view;
  }

  /** Only starting WebGL tells whether it works, so asking ends the wait. */
  get active(): Renderer {
    while (this.#current?.opening) this.#step();
    this.#rehearsalLeft = 0;
    return this.#active;
  }

  /** Returns whether frames must wait. */
  follow(seen: boolean): boolean {
    const { page, scene } = this.#view;
    const wantsCss = page.state?.wantsCss;
    if (wantsCss) this.#active = "css";
    if (wantsCss || !seen) this.#release();
    else {
      this.#current ??= this.#open();
      if (this.#current.opening && !this.#starting && (this.#snapshot || isCrowded(scene))) void this.#hurry();
    }
    return this.#starting;
  }

  /** Takes what it paints out of `sprites`. Returns whether another frame is needed. */
  paint(sprites: Sprite[]): unknown {
    const current = this.#current;
    const { scene, page, hooks, cssPainter } = this.#view;
    const painter = current?.painter;
    const opening = current?.opening;
    const rehearsal = painter && this.#rehearsalLeft && this.#rehearsalLeft--;
    // The first picture never waits for a step.
    if (opening && scene.shown && this.#framesPainted++ > (scene.still ? 0 : FRAMES_BEFORE_WEBGL)) {
      this.#step();
      this.#rehearsalLeft = REHEARSAL_FRAMES;
    }
    this.dropSnapshot();
    if (current) current.canvas.hidden = Boolean(opening || rehearsal);
    const vetoes = hooks.filter((each) => each.needsCss);
    // Under a pinch the browser keeps elements sharp with no more memory than the screen takes, but not a canvas.
    let taken =
      painter && !page.state?.zoomed ? sprites.filter((sprite) => !vetoes.some((each) => each.needsCss?.(sprite))) : [];
    let unfinished: unknown;
    try {
      unfinished = painter?.prepare(taken) || opening || rehearsal;
      if (rehearsal === REHEARSAL_FRAMES - 1) painter?.compile(true);
      if (rehearsal === REHEARSAL_FRAMES - 2) painter?.paint(taken);
      // A bubble passes from CSS to WebGL only once its label and picture are ready there.
      taken = rehearsal ? [] : taken.filter((sprite) => !cssPainter.faces.has(sprite) || painter?.isReady(sprite));
      if (!rehearsal) painter?.paint(taken);
    } catch {
      // Such as an SVG that taints the canvas it is drawn on.
      this.#fallBack();
      return true;
    }
    // Both lists are in one order.
    let next = 0;
    for (const sprite of sprites.splice(0)) {
      const isTaken = taken[next] === sprite;
      const lacksBackdrop = isTaken && !painter?.hasBackdrop(sprite);
      // Its fade starts in the next frame.
      unfinished ||= sprite.lacksBackdrop && !lacksBackdrop;
      sprite.lacksBackdrop = lacksBackdrop;
      if (isTaken) next++;
      else sprites.push(sprite);
    }
    return unfinished;
  }

  keepSnapshot(): void {
    const { scene, shadow } = this.#view;
    const current = this.#current;
    if (!current?.painter || !scene.shown) return;
    // A WebGL canvas can be read only in the task that drew it.
    this.paint(scene.inView());
    const { canvas } = current;
    const context = scratchCanvas();
    this.#snapshot = Object.assign(context.canvas, { width: canvas.width, height: canvas.height });
    context.drawImage(canvas, 0, 0);
    shadow.paint.prepend(this.#snapshot);
  }

  dropSnapshot(): void {
    this.#snapshot?.remove();
    this.#snapshot = undefined;
  }

  #open(): WebglCanvas {
    const opened = new WebglCanvas(this.#view.shadow.paint.ownerDocument, this.#view);
    const { canvas } = opened;
    this.#framesPainted = 0;
    canvas.addEventListener("webglcontextlost", (event) => {
      if (this.#current !== opened || !opened.painter) return;
      // Asks the browser to restore it.
      event.preventDefault();
      this.#fallBack();
    });
    canvas.addEventListener("webglcontextrestored", () => {
      canvas.getContext("webgl")?.getExtension("WEBGL_lose_context")?.loseContext();
      if (this.#current !== opened) return;
      this.#release();
      this.#view.schedule();
    });
    return opened;
  }

  #step(): void {
    const current = this.#current as WebglCanvas;
    current.step();
    if (current.opening) return;
    this.#active = current.painter ? "webgl" : "css";
    if (current.painter) this.#view.shadow.paint.prepend(current.canvas);
  }

  async #hurry(): Promise<void> {
    const current = this.#current as WebglCanvas;
    this.#starting = true;
    while (current.opening) {
      await new Promise((resolve) => setTimeout(resolve));
      if (this.#current !== current) return;
      this.#step();
    }
    this.#starting = false;
    this.#view.schedule();
  }

  /** The spent canvas stays in place, so that WebGL is not tried again until the picker next comes into view. */
  #fallBack(): void {
    this.#current?.release();
    this.#active = "css";
    this.#view.schedule();
  }

  #release(): void {
    this.#current?.release();
    this.#current = undefined;
    this.#starting = false;
  }
}
