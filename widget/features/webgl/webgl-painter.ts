import createRegl, { type Buffer, type DrawCommand, type Regl } from "regl";
import { isMarked } from "../../core/paint/marks.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import frag from "./bubble.frag?raw";
import vert from "./bubble.vert?raw";
import type { Frame } from "./frame.ts";
import { ATTRIBUTES, writeInstances } from "./instances.ts";
import { Tiles } from "./tiles.ts";

const NONE = [0, 0, 0, 0];

function isDecorated(sprite: Sprite, frame: Frame): boolean {
  const { stops } = sprite.look;
  return isMarked(sprite, frame.hooks) || stops[0] !== 0 || stops[1] !== 1 || sprite === frame.scene.focused;
}

/** Paints every sprite in two instanced draw calls: the plain ones, then the others with a costlier shader. */
export class WebglPainter {
  readonly #gl: WebGLRenderingContext;
  readonly #regl: Regl;
  readonly #instances: Buffer;
  readonly #tiles: Tiles;
  /** By `decorated` and the number of features, since one that starts later may add to the shader. */
  readonly #commands: DrawCommand[] = [];
  readonly #frame: Frame;
  #program: WebGLProgram | undefined;
  #ratio = 0;

  constructor(gl: WebGLRenderingContext, frame: Frame) {
    this.#frame = frame;
    this.#gl = gl;
    this.#regl = createRegl({ gl, extensions: ["ANGLE_instanced_arrays"] });
    this.#instances = this.#regl.buffer({ usage: "stream", type: "float", length: 4 });
    this.#tiles = new Tiles(this.#regl, (gl.canvas as HTMLCanvasElement).ownerDocument);
  }

  /** Not in the constructor, so that the two need not share one long task. */
  compile(decorated: boolean): DrawCommand {
    const pieces = this.#frame.hooks.flatMap(({ shader }) => (decorated && shader) || []);
    const index = +decorated + pieces.length;
    const known = this.#commands[index];
    if (known) return known;
    const regl = this.#regl;
    const { labels, images } = this.#tiles;
    const prop = (name: string): never => regl.prop<Record<string, unknown>, string>(name) as never;
    const stride = ATTRIBUTES.length * 16;
    const draw = regl({
      vert,
      frag: `const bool DECORATED=${decorated};${frag.replace(/@(\w+);/g, (_, place: "body") => pieces.map((piece) => piece[place]).join(""))}`,
      primitive: "triangle strip",
      count: 4,
      instances: prop("count"),
      attributes: {
        corner: [-1, -1, 1, -1, -1, 1, 1, 1],
        ...Object.fromEntries(
          ATTRIBUTES.map((name, index) => [name, { buffer: this.#instances, divisor: 1, stride, offset: index * 16 }]),
        ),
      },
      uniforms: {
        viewport: prop("viewport"),
        ratio: prop("ratio"),
        focusColor: prop("focusColor"),
        finish: prop("finish"),
        labels: labels.texture,
        images: images.texture,
        labelsSize: () => labels.size,
        imagesSize: () => images.size,
      },
      depth: { enable: false },
      blend: { enable: true, func: { src: 1, dst: "one minus src alpha" } },
    });
    // Without its checks, regl says nothing of a shader that this device cannot link.
    draw({ count: 0, viewport: [1, 1], ratio: 1, focusColor: NONE, finish: NONE });
    const program = this.#gl.getParameter(this.#gl.CURRENT_PROGRAM);
    if (!program || program === this.#program) throw new Error("The shaders did not link.");
    this.#program = program;
    this.#commands[index] = draw;
    return draw;
  }

  /** Draws some of the labels and pictures that are missing. Returns whether another frame is needed. */
  prepare(sprites: Sprite[]): boolean {
    const { ratio } = this.#frame.scene;
    if (ratio !== this.#ratio && this.#ratio) this.#tiles.labels.clear(0);
    this.#ratio = ratio;
    return this.#tiles.update(sprites, this.#frame);
  }

  hasBackdrop(sprite: Sprite): boolean {
    return Boolean(this.#tiles.of(sprite).image);
  }

  isReady(sprite: Sprite): boolean {
    const { label, image } = this.#tiles.of(sprite);
    return Boolean(label && (image || !sprite.imageFade));
  }

  paint(sprites: Sprite[]): void {
    const frame = this.#frame;
    const { scene, focusColor, hooks } = frame;
    const { ratio } = scene;
    const [first] = sprites;
    const finish = hooks.map((each) => first && each.finish?.(first.look)).find(Boolean) ?? NONE;
    const { canvas } = this.#gl;
    const viewport = [Math.round(scene.box.width * ratio), Math.round(scene.box.height * ratio)] as const;
    if (canvas.width !== viewport[0] || canvas.height !== viewport[1]) [canvas.width, canvas.height] = viewport;
    this.#regl.poll();
    this.#regl.clear({ color: [0, 0, 0, 0] });
    for (const decorated of [false, true]) {
      const batch = sprites.filter((sprite) => isDecorated(sprite, frame) === decorated);
      // At the latest it is compiled at rest, so that the first tap does not wait for it.
      if (scene.still) this.compile(decorated);
      if (batch.length === 0) continue;
      this.#instances(writeInstances(batch, this.#tiles, frame, decorated));
      this.compile(decorated)({ count: batch.length, viewport, ratio, focusColor, finish });
    }
    // The browser does this only for a canvas that it shows.
    if ((canvas as HTMLCanvasElement).hidden) this.#gl.flush();
  }

  destroy(): void {
    this.#regl.destroy();
  }
}
