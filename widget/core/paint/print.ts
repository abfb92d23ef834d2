import { create } from "../dom/create.ts";
import type { Typesetter } from "../labels/typesetter.ts";
import type { Scene } from "../scene/scene.ts";
import type { Sprite } from "../scene/sprite.ts";
import { CssPainter, type FaceHooks } from "./css-painter.ts";

export interface PrintHooks extends FaceHooks {
  /** These copies of sprites are about to be painted on the sheet. */
  print?(copies: Sprite[], sheet: HTMLElement): void;
}

/** Milliseconds that a print may wait for bubbles to come to rest. */
const LONGEST_WAIT = 2000;
const GAP = 4;

/**
 * Paints the bubbles in view at rest, with any chosen ones from beyond the box in rows below. No script runs once the
 * paper's width is known, so the style sheet scales the result.
 */
export function paintForPrint(
  layer: HTMLElement,
  scene: Scene,
  typesetter: Typesetter,
  hooks: readonly PrintHooks[],
): HTMLElement {
  for (const end = Date.now() + LONGEST_WAIT; scene.advance(1, () => 0) && Date.now() < end; );
  const inView = new Set(scene.inView());
  const copies: Sprite[] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const put = (sprite: Sprite, x: number, y: number, radius: number): void => {
    const state = { x, y, radius, selection: +sprite.chosen, hover: 0 };
    copies.push(Object.assign(Object.create(sprite), state));
    left = Math.min(left, x - radius);
    top = Math.min(top, y - radius);
    right = Math.max(right, x + radius);
    bottom = Math.max(bottom, y + radius);
  };
  for (const sprite of inView) put(sprite, sprite.x, sprite.y, sprite.radius);
  let [rowEnd, rowTop] = [Infinity, 0];
  for (const sprite of scene.sprites.values()) {
    if (!sprite.chosen || inView.has(sprite)) continue;
    const radius = sprite.bubble.targetRadius;
    if (rowEnd + 2 * radius > right) [rowEnd, rowTop] = [left, bottom + GAP];
    put(sprite, rowEnd + radius, rowTop + radius, radius);
    rowEnd += 2 * radius + GAP;
  }
  for (const copy of copies) {
    copy.x -= (left + right) / 2;
    copy.y -= (top + bottom) / 2;
  }
  const sheet = create("sheet", layer);
  // Whatever follows it is not printed.
  layer.prepend(sheet);
  sheet.style.cssText = `--wide:${right - left + GAP};--tall:${bottom - top + GAP}`;
  for (const each of hooks) each.print?.(copies, sheet);
  new CssPainter(sheet, typesetter, hooks).paint(
    copies,
    { ratio: scene.ratio, still: true, focused: undefined },
    Infinity,
  );
  return sheet;
}
