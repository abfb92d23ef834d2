import { shadeOf } from "../../features/finishes/finish.ts";
import { aspectOf } from "../../features/pictures/pictures.ts";
import { LINE_HEIGHT } from "../labels/fit-label.ts";
import { type Rgba, toCss } from "../look/color.ts";
import { gradientToCss } from "../look/gradient.ts";
import type { Look, Tone } from "../look/look.ts";
import type { Label } from "../scene/label.ts";
import type { Sprite } from "../scene/sprite.ts";
import { create } from "./create.ts";
import type { Frame } from "./frame.ts";
import { fillOf, isMarked, marginOf, marksOf, placePicture, squishOf } from "./marks.ts";

/** Faces built or restyled in one frame. */
const BUDGET = 100;
/** Up to this many faces, CSS paints as quickly as WebGL. */
export const FEW = 80;

interface Face {
  /** Has no style but its place, so that moving it restyles nothing else. */
  holder: HTMLElement;
  node: HTMLElement;
  look?: Look;
  /** What its elements were built for, what their styles were last set for, and where it stands. */
  content?: string;
  state?: string;
  transform?: string;
  marked?: boolean;
}

function copyOf(image: HTMLImageElement, parent: HTMLElement): HTMLImageElement {
  const copy = parent.appendChild(image.cloneNode() as HTMLImageElement);
  copy.alt = "";
  return copy;
}

/** Most faces are only a fill and a label, which is much quicker to lay out. The rest of a face waits until `marked`. */
function build(node: HTMLElement, sprite: Sprite, label: Label, marked: boolean): void {
  const { image, look } = sprite;
  node.replaceChildren();
  if (marked) {
    const body = create("body", node);
    if (image?.loaded) {
      const [x, y, height] = placePicture(sprite, image, label);
      const width = height * aspectOf(image);
      copyOf(image.image, create("photo", body)).style.cssText =
        `margin:${(y + 0.5 - height / 2) * 100}% ${(x + 0.5 - width / 2) * 100}%;width:${width * 100}%;height:${height * 100}%;object-fit:${look.imageFit};opacity:${look.imageOpacity}`;
      create(label.drop ? "scrim" : "plate", body);
    }
    create("rim", body);
    create("ring", node);
  }

  const text = create(label.iconBelow ? "label below" : "label", node);
  text.style.font = label.font;
  text.dir = label.rightToLeft ? "rtl" : "ltr";
  if (label.iconSize) {
    const icon = create("icon", text);
    icon.textContent = label.emoji ?? "";
    if (label.icon) copyOf(label.icon.image, icon);
  }
  create("", text).textContent = label.lines.join("\n");
  for (const note of label.notes) {
    const row = create(note ? "" : label.tallyInk ? "tally counts" : "tally", text);
    row.textContent = note || label.tally;
    row.style.font = label.noteFont;
    row.style.lineHeight = `${label.fontSize * LINE_HEIGHT}px`;
  }
  if (marked) create("badge", node);
}

/** Only numbers go into a style, never text from the config. */
function restyle({ node, holder, marked }: Face, sprite: Sprite, label: Label, frame: Frame): void {
  const { look } = sprite;
  const { ink, ground } = label;
  const { line } = look.tones[+sprite.chosen] as Tone;
  const colors = fillOf(sprite);
  const marks = marksOf(sprite, label, frame);
  let style = `opacity:${sprite.opacity};--size:${label.diameter}px;--fill:${gradientToCss({ ...look, colors })};--ink:${toCss(ink)};--ground:${toCss(ground)};--icon:${label.iconSize}px;--hold:${marks.hold}`;
  if (marked) {
    const [shadow = 0, volume = 0, shine = 0, glow = 0] = frame.finish ?? [];
    const [wide, tall] = [label.width, label.height].map((length) => length + marginOf(label));
    const numbers = {
      ...marks,
      image: sprite.imageFade,
      edge: look.borderWidth,
      wide,
      tall,
      shadow,
      shine,
      glow,
    };
    for (const [name, value] of Object.entries(numbers)) style += `;--${name}:${value}`;
    style += `;--tint:${toCss(look.tint)};--border:${toCss(look.border)};--line:${toCss(line)};--shade:${toCss(shadeOf(colors[3] as Rgba, volume))}`;
  }
  node.style.cssText = style;
  node.className = `face${marked ? " marked" : ""}${marks.hold ? " held" : ""}${marks.heart ? " loved" : ""}${sprite.selection > 0.5 ? " chosen" : ""}`;
  node.ariaDisabled = sprite.disabled ? "true" : null;
  holder.classList.toggle("focused", sprite === frame.scene.focused);
}

/** Paints sprites as elements, with the same look as the shaders give. */
export class CssPainter {
  readonly #layer: HTMLElement;
  readonly #faces = new Map<Sprite, Face>();

  constructor(layer: HTMLElement) {
    this.#layer = layer;
  }

  get busy(): boolean {
    return this.#faces.size > 0;
  }

  has(sprite: Sprite): boolean {
    return this.#faces.has(sprite);
  }

  /** Returns whether another frame is needed. */
  paint(sprites: Sprite[], frame: Frame, budget = BUDGET): boolean {
    const { scene, typesetter, still, ratio } = frame;
    this.#layer.classList.toggle("moving", !still && sprites.length <= FEW);
    const wanted = new Set(sprites);
    for (const [sprite, { holder }] of this.#faces) {
      if (!wanted.has(sprite) && this.#faces.delete(sprite)) holder.remove();
    }
    const snap = (value: number): number => (still ? Math.round(value * ratio) / ratio : value);
    let fadeStarts = false;
    for (const sprite of sprites) {
      if (budget <= 0 && !this.#faces.has(sprite)) continue;
      const face = this.#faces.get(sprite) ?? this.#add(sprite);
      const label = typesetter.labelOf(sprite);
      const imageId = sprite.image?.loaded ? sprite.image.id : 0;
      const marked = face.marked || imageId > 0 || isMarked(sprite, frame);
      const content = `${imageId}${marked}${label.key}`;
      if (face.look !== sprite.look || face.content !== content) {
        budget--;
        build(face.node, sprite, label, marked);
        Object.assign(face, { look: sprite.look, content, marked, state: "" });
      }
      if (imageId && sprite.imageWaiting && !sprite.imageFade) fadeStarts = true;
      sprite.imageWaiting = !imageId;

      const { selection, love, imageFade, hover, opacity, chosen } = sprite;
      const state = `${[selection, love, imageFade, hover, opacity, chosen, sprite === scene.focused, sprite === scene.held && scene.holdProgress]}`;
      if (state !== face.state) restyle(face, sprite, label, frame);
      face.state = state;
      const half = label.diameter / 2;
      const scale = sprite.radius / half;
      const [wide, skew, tall] = squishOf(sprite);
      const transform = `matrix(${wide * scale},${skew * scale},${skew * scale},${tall * scale},${snap(sprite.x - half)},${snap(sprite.y - half)})`;
      if (transform !== face.transform) face.holder.style.transform = face.transform = transform;
    }
    return budget <= 0 || fadeStarts;
  }

  #add(sprite: Sprite): Face {
    const holder = create("holder", this.#layer);
    const face = { holder, node: create("face", holder) };
    this.#faces.set(sprite, face);
    return face;
  }
}
