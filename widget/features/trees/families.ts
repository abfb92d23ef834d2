import { toCss } from "../../core/look/color.ts";
import type { Choice } from "../../core/model/choices.ts";
import type { Sprite } from "../../core/scene/sprite.ts";

const SVG = "http://www.w3.org/2000/svg";

/** Paints a cloud behind each open parent and what came out of it. It is one shape, whichever painter has the bubbles. */
export class Families {
  readonly #layer: HTMLElement;
  readonly #svg = document.createElementNS(SVG, "svg");

  constructor(layer: HTMLElement) {
    this.#layer = layer;
  }

  paint(sprites: Sprite[]): void {
    const svg = this.#svg;
    const clouds = new Map<Choice, [color: string, outline: string]>();
    const join = (head: Choice, { x, y, radius, look }: Sprite): void => {
      const cloud = clouds.get(head) ?? [toCss(look.tones[0].line), ""];
      // Wide enough to close the hollow between three neighbours.
      const reach = radius * 1.16 + 3;
      cloud[1] += `M${x} ${y - reach}a${reach} ${reach} 0 1 0 .1 0`;
      clouds.set(head, cloud);
    };
    for (const sprite of sprites) {
      const { choice } = sprite;
      if (choice.from?.open) join(choice.from, sprite);
      if (choice.open && (choice.holds || choice.busy || choice.item.related)) join(choice, sprite);
    }
    while (svg.children[clouds.size]) svg.lastChild?.remove();
    [...clouds].forEach(([head, [color, outline]], index) => {
      const path = svg.children[index] ?? svg.appendChild(document.createElementNS(SVG, "path"));
      path.setAttribute("fill", color);
      path.setAttribute("d", outline);
      path.classList.toggle("busy", Boolean(head.busy));
      if (!svg.parentNode) this.#layer.append(svg);
    });
  }
}
