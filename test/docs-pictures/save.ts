import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import WebP from "node-webpmux";
import sharp from "sharp";
import { fromRoot } from "../../scripts/paths.ts";

const pathOf = (name) => fromRoot("docs/images", name);

/** Thumbnails are drawn one after another, and nothing says when the last is done. */
const PAUSE = 1500;

/** Saves a page or a locator once it has stopped changing. A palette makes the file about a third of the size. */
export async function save(name, subject, options) {
  const shoot = () => subject.screenshot({ animations: "disabled", ...options });
  let [before, shot] = [Buffer.alloc(0), await shoot()];
  while (!shot.equals(before)) [before, shot] = [shot, await setTimeout(PAUSE).then(shoot)];
  await sharp(shot).png({ palette: true }).toFile(pathOf(name));
}

/**
 * Gives the size of the file in bytes. Each frame is encoded whole: an encoder of animations reuses blocks of the frame
 * before, which leaves moving gradients patchy and saves nothing when everything moves.
 */
export async function saveAnimation(name, shots, delay) {
  const frames = [];
  for (const shot of shots) {
    const buffer = await sharp(shot).removeAlpha().webp({ quality: 45, effort: 6 }).toBuffer();
    frames.push(await WebP.Image.generateFrame({ buffer, delay }));
  }
  const { width, height } = await sharp(shots[0]).metadata();
  await WebP.Image.save(pathOf(name), { frames, width, height });
  return statSync(pathOf(name)).size;
}
