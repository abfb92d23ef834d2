import type { Feature } from "../../core/feature.ts";
import { type Rgba, toCss } from "../../core/look/color.ts";
import { fillOf } from "../../core/paint/marks.ts";
import around from "./around.glsl?raw";
import body from "./body.glsl?raw";
import { FINISHES, shadeOf } from "./finish.ts";
import css from "./finishes.css?inline";

/** Soft, glossy and glass bubbles. */
export const finishes = (): Feature => ({
  styles: css,
  shader: { body, around },
  finish: ({ finish }) => FINISHES[finish],
  marked: ({ look }) => FINISHES[look.finish],
  restyle(node, sprite) {
    const finish = FINISHES[sprite.look.finish];
    if (!finish) return;
    const [shadow, volume, shine, glow] = finish;
    node.classList.add("finished");
    node.style.cssText += `;--shadow:${shadow};--shine:${shine};--glow:${glow};--shade:${toCss(shadeOf(fillOf(sprite)[3] as Rgba, volume))}`;
  },
});
