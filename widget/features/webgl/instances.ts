import type { Rgba } from "../../core/look/color.ts";
import type { Tone } from "../../core/look/look.ts";
import { fillOf, marksOf, squishOf } from "../../core/paint/marks.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import type { Frame } from "./frame.ts";
import type { Tiles } from "./tiles.ts";

/** The vec4 attributes of bubble.vert, in the order written. Plain bubbles use the first eight. */
export const ATTRIBUTES =
  "place color0 color1 color2 color3 shape squish labelTile stops border inks marks badge imageTile".split(" ");
const STRIDE = ATTRIBUTES.length * 4;

let data = new Float32Array(0);
let cursor = 0;

function put(x: number, y: number, z: number, w: number): void {
  data[cursor++] = x;
  data[cursor++] = y;
  data[cursor++] = z;
  data[cursor++] = w;
}

function putColor(color: Rgba): void {
  const alpha = color[3];
  put(color[0] * alpha, color[1] * alpha, color[2] * alpha, alpha);
}

/** A float holds 24 bits exactly. */
const packed = (color: Rgba): number => ((color[0] * 255) << 16) | ((color[1] * 255) << 8) | (color[2] * 255);

/** The result is valid until the next call: all pickers share one buffer. */
export function writeInstances(sprites: Sprite[], tiles: Tiles, frame: Frame, decorated: boolean): Float32Array {
  const { ratio, still, focused } = frame.scene;
  const needed = sprites.length * STRIDE;
  if (data.length < needed) data = new Float32Array(needed * 2);
  data.fill(0, 0, needed);
  sprites.forEach((sprite, index) => {
    const { look } = sprite;
    const { angle, stops } = look;
    const { label, drawn, image } = tiles.of(sprite);
    const x = sprite.x * ratio;
    const y = sprite.y * ratio;
    cursor = index * STRIDE;
    put(still ? Math.round(x) : x, still ? Math.round(y) : y, sprite.radius * ratio, sprite.opacity);
    for (const color of fillOf(sprite)) putColor(color);

    const across = angle === undefined ? 0 : Math.sin(angle);
    const down = angle === undefined ? 0 : -Math.cos(angle);
    // As in CSS, the gradient spans the square around the circle, from corner to corner.
    const span = 2 * (Math.abs(across) + Math.abs(down)) || 1;
    const scale = drawn ? ((sprite.radius - sprite.swell) * 2) / drawn.diameter : 1;
    put(across / span, down / span, look.borderWidth * ratio, scale);
    const marks = decorated && drawn ? marksOf(sprite, drawn, frame.hooks) : undefined;
    put(...squishOf(sprite), marks?.saturation ?? 1);
    if (label) put(label.x, label.y, label.width, label.height);
    else cursor += 4;
    if (!decorated) return;

    put(...(stops as [number, number, number, number]));
    putColor(look.border);
    if (!marks || !drawn) return;
    const { line } = look.tones[+sprite.chosen] as Tone;
    const { hold = 0, scrim = 0, words = 1, image: fade = 0 } = marks;
    const pixel = scale * ratio;
    put(packed(drawn.ink), packed(drawn.ground), packed(line), marks.ring);
    put(marks.inset * pixel, marks.drop * pixel, +(sprite === focused) * 2 + hold * 0.99, scrim);
    put(marks.across * pixel, -marks.up * pixel, marks.badge * pixel * (marks.heart ? -1 : 1), words);
    if (image) put(image.x, image.y, image.width, fade);
  });
  return data.subarray(0, needed);
}
