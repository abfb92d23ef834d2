import type { Frame } from "./frame.ts";
import { WebglPainter } from "./webgl-painter.ts";

/** Browsers keep about 16 contexts and then kill the oldest, which may be the page's own. */
const MOST_CONTEXTS = 6;
let contextsHeld = 0;
/** Remembered, so that a strict Content Security Policy gets one report and not one for each picker. */
let mayEvaluate: boolean | undefined;

function canCompileCommands(): boolean {
  try {
    mayEvaluate ??= Boolean(Function(""));
  } catch {
    mayEvaluate = false;
  }
  return mayEvaluate;
}

/** A canvas that holds one of the page's few WebGL contexts, from the first `step` until `release`. */
export class WebglCanvas {
  readonly canvas: HTMLCanvasElement;
  /** Set while it can paint. */
  painter: WebglPainter | undefined;
  /** True while steps remain. */
  opening = true;
  #gl: WebGLRenderingContext | null = null;
  readonly #steps: Generator<void>;

  constructor(owner: Document, frame: Frame) {
    this.#steps = this.#open(frame);
    this.canvas = owner.createElement("canvas");
  }

  /** Takes one of the slow steps, so that each can have a task of its own. Without WebGL, `painter` stays unset. */
  step(): void {
    try {
      this.opening &&= !this.#steps.next().done;
    } catch {
      this.release();
    }
  }

  release(): void {
    const gl = this.#gl;
    this.painter?.destroy();
    this.painter = undefined;
    this.opening = false;
    this.#gl = null;
    this.canvas.remove();
    if (!gl) return;
    contextsHeld--;
    // Destroying regl does not give the context back.
    gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  *#open(frame: Frame): Generator<void> {
    if (contextsHeld >= MOST_CONTEXTS || !canCompileCommands()) return;
    // The shader smooths edges itself, so multisampling would only cost.
    this.#gl = this.canvas.getContext("webgl", { antialias: false, depth: false });
    if (!this.#gl) return;
    contextsHeld++;
    yield;
    const painter = new WebglPainter(this.#gl, frame);
    yield;
    painter.compile(false);
    this.painter = painter;
  }
}
