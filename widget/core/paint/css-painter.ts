import { create } from "../dom/create.ts";
import { LINE_HEIGHT } from "../labels/fit-label.ts";
import type { Typesetter } from "../labels/typesetter.ts";
import { toCss } from "../look/color.ts";
import { gradientToCss } from "../look/gradient.ts";
import type { Look, Tone } from "../look/look.ts";
import type { Label } from "../scene/label.ts";
import type { Scene } from "../scene/scene.ts";
import type { Sprite } from "../scene/sprite.ts";
import { fillOf, isMarked, type MarkHooks, type Marks, marksOf, squishOf } from "./marks.ts";

/** Faces built or restyled in one frame. */
const BUDGET = 100;
/** Up to this many faces, CSS paints as quickly as WebGL. */
export const FEW = 80;

/** How a feature adds to a face that CSS paints. */
export interface FaceHooks extends MarkHooks {
  /** Adds elements to the label, and to the fill of a face that is marked. */
  build?(text: HTMLElement, body: HTMLElement | undefined, sprite: Sprite, label: Label): void;
  /** Adds classes and styles to a face that is marked. */
  restyle?(node: HTMLElement, sprite: Sprite, marks: Marks): void;
}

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

/** Paints sprites as elements. */
export class CssPainter {
  readonly faces = new Map<Sprite, Face>();
  readonly #layer: HTMLElement;
  readonly #typesetter: Typesetter;
  readonly #hooks: readonly FaceHooks[];

  constructor(layer: HTMLElement, typesetter: Typesetter, hooks: readonly FaceHooks[]) {
    this.#layer = layer;
    this.#typesetter = typesetter;
    this.#hooks = hooks;
  }

  /** Returns whether another frame is needed. */
  paint(
    sprites: Sprite[],
    { still, ratio, focused }: Pick<Scene, "still" | "ratio" | "focused">,
    budget = BUDGET,
  ): boolean {
    const { faces } = this;
    this.#layer.classList.toggle("moving", !still && sprites.length <= FEW);
    const wanted = new Set(sprites);
    for (const [sprite, { holder }] of faces) if (!wanted.has(sprite) && faces.delete(sprite)) holder.remove();
    const snap = (value: number): number => (still ? Math.round(value * ratio) / ratio : value);
    for (const sprite of sprites) {
      if (budget <= 0 && !faces.has(sprite)) continue;
      const face = faces.get(sprite) ?? this.#add(sprite);
      const label = this.#typesetter.labelOf(sprite);
      const marked = face.marked || isMarked(sprite, this.#hooks);
      const content = `${marked}${label.key}`;
      if (face.look !== sprite.look || face.content !== content) {
        budget--;
        Object.assign(face, { look: sprite.look, content, marked, state: "" });
        this.#build(face, sprite, label);
      }
      const state = `${[sprite.selection, sprite.edition, sprite.hover, sprite.opacity, sprite.chosen, sprite === focused]}`;
      if (state !== face.state) {
        this.#restyle(face, sprite, label);
        face.holder.classList.toggle("focused", sprite === focused);
      }
      face.state = state;
      const half = label.diameter / 2;
      const scale = sprite.radius / half;
      const [wide, skew, tall] = squishOf(sprite);
      const transform = `matrix(${wide * scale},${skew * scale},${skew * scale},${tall * scale},${snap(sprite.x - half)},${snap(sprite.y - half)})`;
      if (transform !== face.transform) face.holder.style.transform = face.transform = transform;
    }
    return budget <= 0;
  }

  #add(sprite: Sprite): Face {
    const holder = create("holder", this.#layer);
    const face = { holder, node: create("face", holder) };
    this.faces.set(sprite, face);
    return face;
  }

  /** Most faces are only a fill and a label, which is much quicker to lay out. The rest waits until it is marked. */
  #build({ node, marked }: Face, sprite: Sprite, label: Label): void {
    node.replaceChildren();
    const body = marked ? create("body", node) : undefined;
    if (body) create("ring", node);
    const text = create("label", node);
    text.style.font = label.font;
    text.dir = label.rightToLeft ? "rtl" : "ltr";
    create("", text).textContent = label.lines.join("\n");
    for (const note of label.notes) {
      const row = create("", text);
      row.textContent = note;
      row.style.font = label.noteFont;
      row.style.lineHeight = `${label.fontSize * LINE_HEIGHT}px`;
    }
    for (const hooks of this.#hooks) hooks.build?.(text, body, sprite, label);
    if (!body) return;
    create("rim", body);
    create("badge", node);
  }

  /** Only numbers go into a style, never text from the config. */
  #restyle({ node, marked }: Face, sprite: Sprite, label: Label): void {
    const { look } = sprite;
    const { line } = look.tones[+sprite.chosen] as Tone;
    const marks = marked && marksOf(sprite, label, this.#hooks);
    let style = `opacity:${sprite.opacity};--size:${label.diameter}px;--fill:${gradientToCss({ ...look, colors: fillOf(sprite) })};--ink:${toCss(label.ink)};--ground:${toCss(label.ground)}`;
    if (marks) {
      for (const [name, value] of Object.entries(marks)) style += `;--${name}:${value}`;
      style += `;--edge:inset 0 0 0 ${look.borderWidth}px ${toCss(look.border)};--line:${toCss(line)}`;
    }
    node.style.cssText = style;
    node.className = `face${marked ? " marked" : ""}${sprite.selection > 0.5 ? " chosen" : ""}`;
    node.ariaDisabled = sprite.dimmed ? "true" : null;
    if (marks) for (const hooks of this.#hooks) hooks.restyle?.(node, sprite, marks);
  }
}
