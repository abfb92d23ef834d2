import { create } from "../../core/dom/create.ts";
import type { Feature } from "../../core/feature.ts";
import { type Rgba, toCss } from "../../core/look/color.ts";
import { scratchCanvas, setFont } from "../../core/look/scratch-canvas.ts";
import type { FaceHooks } from "../../core/paint/css-painter.ts";
import body from "./body.glsl?raw";
import { placePicture } from "./layout.ts";
import type { Picture } from "./picture.ts";
import { aspectOf, drawPicture, type Pictures, showsImage, wantsImage } from "./pictures.ts";

/** As pictures.css has it. */
const EMOJI_SIZE = 0.86;

/** These are left to the browser: one cannot move, and the other is sharp at any size. */
const JPEG_OR_SVG = /^data:image\/(jpeg|svg)|\.(jpe?g|svg)\b/i;

/** A picture that could be animated is drawn on a canvas, so that it stands still as it does under WebGL. */
function show(pictures: Pictures, picture: Picture, parent: HTMLElement, height: number): HTMLElement {
  const { image, foreign } = picture;
  height = Math.ceil(height * Math.max(devicePixelRatio, 2));
  if (foreign || JPEG_OR_SVG.test(image.src) || !pictures.prepare(picture, height))
    return parent.appendChild(Object.assign(image.cloneNode() as HTMLElement, { alt: "" }));
  const context = scratchCanvas();
  const { width } = Object.assign(context.canvas, { height, width: Math.ceil(height * aspectOf(picture)) });
  drawPicture(context, picture, width / 2, height / 2, height);
  return parent.appendChild(context.canvas);
}

export const byCss = (pictures: Pictures): FaceHooks => ({
  build(text, fill, sprite, label) {
    const { image, look } = sprite;
    if (fill && image?.loaded) {
      const [x, y, height] = placePicture(sprite, image, label);
      const width = height * aspectOf(image);
      const photo = create("photo", fill);
      photo.style.setProperty("--tint", toCss(look.tint as Rgba));
      show(pictures, image, photo, height * label.diameter).style.cssText =
        `margin:${(y + 0.5 - height / 2) * 100}% ${(x + 0.5 - width / 2) * 100}%;width:${width * 100}%;height:${height * 100}%;object-fit:${look.imageFit};opacity:${look.imageOpacity}`;
      create(label.drop ? "scrim" : "plate", fill);
    }
    if (!label.iconSize) return;
    const icon = create("icon", text);
    text.prepend(icon);
    text.classList.toggle("below", label.iconBelow);
    icon.style.setProperty("--icon", `${label.iconSize}px`);
    icon.textContent = label.emoji ?? "";
    if (label.icon) show(pictures, label.icon, icon, label.iconSize);
  },
});

export const byWebgl = (pictures: Pictures): Feature => ({
  shader: { body },
  needsCss: (sprite) => sprite.icon?.foreign || (sprite.image?.foreign && (wantsImage(sprite) || sprite.imageFade)),
  drawLabel(context, label, write) {
    const { iconSize, icon, emoji } = label;
    const middle = ((label.height - iconSize) / 2) * (label.iconBelow ? 1 : -1);
    if (emoji) {
      setFont(context, label.font.replace(/[\d.]+px/, `${iconSize * EMOJI_SIZE}px`), label.lang);
      write(emoji, middle, iconSize * EMOJI_SIZE);
    } else if (icon && pictures.prepare(icon, iconSize * context.getTransform().a))
      drawPicture(context, icon, 0, middle, iconSize / Math.max(aspectOf(icon), 1));
  },
  backdrop(sprite, label, size) {
    const { image, look } = sprite;
    if (!image || !showsImage(sprite)) return;
    const [x, y, height] = placePicture(sprite, image, label);
    return {
      key: `${[image.id, size, x, y, height, look.tint, look.imageOpacity]}`,
      isReady: () => pictures.prepare(image, size),
      draw(context) {
        context.globalAlpha = look.imageOpacity as number;
        drawPicture(context, image, x * size, y * size, height * size);
        context.fillStyle = toCss(look.tint as Rgba);
        context.fillRect(-size, -size, 2 * size, 2 * size);
      },
    };
  },
});
