import type { Regl, Texture2D } from "regl";
import { scratchCanvas } from "../../core/look/scratch-canvas.ts";

const LARGEST = 4096;

export interface Tile {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Draws the content around the origin. Gone once it is in the texture. */
  draw: ((context: CanvasRenderingContext2D) => void) | undefined;
}

interface Shelf {
  y: number;
  height: number;
  used: number;
  waiting: Tile[];
}

/** A texture that caches small drawings side by side on shelves. When it is full, it starts again. */
export class Atlas {
  readonly texture: Texture2D;
  readonly size: [number, number] = [1, 1];
  /** Set when a tile found no room. */
  full = false;
  readonly #tiles = new Map<string, Tile>();
  readonly #largest: number;
  #shelves: Shelf[] = [];

  constructor(regl: Regl) {
    this.texture = regl.texture({ shape: this.size });
    this.#largest = Math.min(regl.limits.maxTextureSize, LARGEST);
  }

  get(key: string | undefined): Tile | undefined {
    return this.#tiles.get(key as string);
  }

  add(key: string, width: number, height: number, draw: Tile["draw"]): Tile | undefined {
    const shelfHeight = Math.ceil(height / 16) * 16;
    let shelf = this.#shelves.find((other) => other.height === shelfHeight && other.used + width <= this.size[0]);
    if (!shelf) {
      const last = this.#shelves.at(-1);
      shelf = { y: last ? last.y + last.height : 0, height: shelfHeight, used: 0, waiting: [] };
      if (width > this.size[0] || shelf.y + shelfHeight > this.size[1]) {
        this.full = true;
        return;
      }
      this.#shelves.push(shelf);
    }
    const tile = { x: shelf.used, y: shelf.y, width, height, draw };
    shelf.used += width;
    shelf.waiting.push(tile);
    this.#tiles.set(key, tile);
    return tile;
  }

  /** Drops every tile, and grows to at least this many texels. Returns false if it is as large as it can be. */
  clear(area: number): boolean {
    const { size } = this;
    size[0] = Math.max(size[0], 512);
    size[1] = Math.max(size[1], 512);
    while (size[0] * size[1] < area && size[1] < this.#largest) size[size[0] > size[1] ? 1 : 0] *= 2;
    if (this.texture.width * this.texture.height < size[0] * size[1])
      this.texture({ shape: size, min: "linear", mag: "linear" });
    this.#tiles.clear();
    this.#shelves = [];
    this.full = false;
    return size[1] < this.#largest;
  }

  /** New tiles on a shelf are neighbours, so each shelf takes one upload. */
  upload(owner: Document): void {
    let strip: CanvasRenderingContext2D | undefined;
    for (const shelf of this.#shelves) {
      const left = shelf.waiting[0]?.x;
      if (left === undefined) continue;
      strip ??= scratchCanvas(owner);
      strip.canvas.width = shelf.used - left;
      strip.canvas.height = shelf.height;
      for (const tile of shelf.waiting.splice(0)) {
        strip.save();
        strip.beginPath();
        strip.rect(tile.x - left, 0, tile.width, tile.height);
        strip.clip();
        strip.translate(tile.x - left + tile.width / 2, tile.height / 2);
        tile.draw?.(strip);
        tile.draw = undefined;
        strip.restore();
      }
      this.texture.subimage({ data: strip.canvas, premultiplyAlpha: true }, left, shelf.y);
    }
  }
}
