import { Families } from "../../features/trees/families.ts";
import type { Sprite } from "../scene/sprite.ts";
import { create } from "./create.ts";
import { CssPainter } from "./css-painter.ts";
import type { Frame } from "./frame.ts";

/** Milliseconds that a print may wait for bubbles to come to rest. */
const LONGEST_WAIT = 2000;
const GAP = 4;

/**
 * Paints the bubbles in view at rest, with any chosen ones from beyond the box in rows below. No script runs once the
 * paper's width is known, so the style sheet scales the result.
 */
export function paintForPrint(layer: HTMLElement, frame: Frame): HTMLElement {
  const { scene } = frame;
  for (const end = Date.now() + LONGEST_WAIT; scene.advance(1, () => 0) && Date.now() < end; );
  const inView = new Set(scene.inView());
  const copies: Sprite[] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const put = (sprite: Sprite, x: number, y: number, radius: number): void => {
    const { chosen, loved, showsImage } = sprite;
    const state = { x, y, radius, selection: +chosen, love: +loved, imageFade: +showsImage, hover: 0 };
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
  new Families(sheet).paint(copies);
  new CssPainter(sheet).paint(copies, { ...frame, still: true }, Infinity);
  return sheet;
}
