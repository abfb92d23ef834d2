import type { Regl } from "regl";
import { marginOf } from "../../core/paint/marks.ts";
import type { Label } from "../../core/scene/label.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import { Atlas, type Tile } from "./atlas.ts";
import { drawLabel } from "./draw-label.ts";
import type { Frame } from "./frame.ts";

/** Labels drawn in one frame; an image counts for several. The rest wait, or show their last drawing. */
const BUDGET = 64;
const IMAGE_COST = 20;
const LARGEST_IMAGE = 1024;

export interface SpriteTiles {
  label?: Tile;
  /** What that tile shows. It may be older than the sprite's label. */
  drawn?: Label;
  image?: Tile;
  imageKey?: string;
}

/** A guess, in texels. An atlas that grows must draw all its labels again within one frame. */
function roomForLabels({ scene: { sprites, box, ratio } }: Frame): number {
  let area = 0;
  for (const { bubble } of sprites.values()) area += (bubble.targetRadius * ratio + 8) ** 2 * 2;
  return Math.min(area, box.width * box.height * ratio ** 2);
}

/** Keeps the labels and images of the sprites in view in two atlases. */
export class Tiles {
  readonly labels: Atlas;
  readonly images: Atlas;
  readonly #bySprite = new WeakMap<Sprite, SpriteTiles>();
  readonly #owner: Document;
  #budget = 0;

  constructor(regl: Regl, owner: Document) {
    this.#owner = owner;
    this.labels = new Atlas(regl);
    this.images = new Atlas(regl);
  }

  of(sprite: Sprite): SpriteTiles {
    let tiles = this.#bySprite.get(sprite);
    if (!tiles) {
      tiles = {};
      this.#bySprite.set(sprite, tiles);
    }
    return tiles;
  }

  /** Returns whether another frame is needed. */
  update(sprites: Sprite[], frame: Frame): boolean {
    this.#budget = BUDGET;
    if (this.labels.size[0] === 1) this.labels.clear(roomForLabels(frame));
    this.#fill(this.labels, sprites, "label", (sprite, tiles) => this.#placeLabel(sprite, tiles, frame));
    this.#fill(this.images, sprites, "image", (sprite, tiles) => this.#placeImage(sprite, tiles, frame));
    return this.#budget <= 0;
  }

  #fill(
    atlas: Atlas,
    sprites: Sprite[],
    kind: "label" | "image",
    place: (sprite: Sprite, tiles: SpriteTiles) => void,
  ): void {
    const placeAll = (): void => {
      for (const sprite of sprites) place(sprite, this.of(sprite));
    };
    placeAll();
    if (atlas.full) {
      let area = 0;
      let count = 0;
      for (const sprite of sprites) {
        const tile = this.of(sprite)[kind];
        area += tile ? tile.width * tile.height : 0;
        count += tile ? 1 : 0;
      }
      // What was showing must be back within this frame, or it would flicker.
      const budget = Math.max(this.#budget, 1) + count * (kind === "image" ? IMAGE_COST : 1);
      for (let room = area * 1.7, canGrow = true; atlas.full && canGrow; room = atlas.size[0] * atlas.size[1] * 2) {
        canGrow = atlas.clear(room);
        this.#budget = budget;
        placeAll();
      }
    }
    atlas.upload(this.#owner);
  }

  #placeLabel(sprite: Sprite, tiles: SpriteTiles, frame: Frame): void {
    const label = this.#budget > 0 ? frame.typesetter.labelOf(sprite) : sprite.label;
    if (label) {
      if (!this.labels.get(label.key) && this.#budget > 0) {
        this.#budget--;
        const withMargin = (length: number): number =>
          Math.ceil(((length + marginOf(label)) * frame.scene.ratio) / 2) * 2;
        this.labels.add(label.key, withMargin(label.width), withMargin(label.height), (context) =>
          drawLabel(context, label, frame),
        );
      }
      if (this.labels.get(label.key)) tiles.drawn = label;
    }
    tiles.label = this.labels.get(tiles.drawn?.key);
  }

  #placeImage(sprite: Sprite, tiles: SpriteTiles, { scene, hooks }: Frame): void {
    // Sizes go in steps, so that a small change of size draws nothing again.
    const size = Math.min(Math.ceil((sprite.bubble.targetRadius * 2 * scene.ratio + 2) / 16) * 16, LARGEST_IMAGE);
    for (const each of hooks) {
      const backdrop = tiles.drawn && each.backdrop?.(sprite, tiles.drawn, size);
      if (!backdrop) continue;
      if (!this.images.get(backdrop.key) && this.#budget > 0 && backdrop.isReady()) {
        this.#budget -= IMAGE_COST;
        this.images.add(backdrop.key, size, size, backdrop.draw);
      }
      if (this.images.get(backdrop.key)) tiles.imageKey = backdrop.key;
    }
    tiles.image = sprite.image && this.images.get(tiles.imageKey);
  }
}
