import type { Item } from "../../../schema/types.ts";
import { isIconUrl } from "../../../schema/urls.ts";
import { scratchCanvas } from "../../core/look/scratch-canvas.ts";
import type { Sprite } from "../../core/scene/sprite.ts";
import type { Picture } from "./picture.ts";

/** Above this many pixels, decoding is too slow for the main thread. */
const LARGE = 1e6;
const LARGEST_COPY = 1024;
/** The bytes that a picker may fetch before they are wanted, and the least that one picture counts for. */
const AHEAD_BYTES = 2e6;
const LEAST_BYTES = 5e4;

let lastId = 0;

export const wantsImage = ({ chosen, look }: Sprite): boolean => chosen || look.showImages === "always";

export const showsImage = (sprite: Sprite): boolean => wantsImage(sprite) && Boolean(sprite.image?.loaded);

/** Width over height. An SVG whose size the browser does not report counts as square. */
export const aspectOf = ({ image }: Picture): number => image.naturalWidth / image.naturalHeight || 1;

/** Where another site's server does not say, a photo takes about a byte for every four pixels. */
function bytesOf({ src, naturalWidth, naturalHeight }: HTMLImageElement): number {
  const [timing] = performance.getEntriesByName(src) as PerformanceResourceTiming[];
  return Math.max(timing?.encodedBodySize || (naturalWidth * naturalHeight) / 4, LEAST_BYTES);
}

/** Draws it whole, centred on a point. */
export function drawPicture(
  context: CanvasRenderingContext2D,
  picture: Picture,
  x: number,
  y: number,
  height: number,
): void {
  // A wide border may leave a whole picture no room.
  if (!height) return;
  const { image, copy } = picture;
  const width = height * aspectOf(picture);
  let source: CanvasImageSource = copy ?? image;
  // Firefox and WebKit read only a few pixels for each, whatever quality is asked for. So the picture is halved first.
  const target = width * context.getTransform().a;
  for (let wide = Math.min(copy?.width ?? image.naturalWidth, 4 * LARGEST_COPY) / 2; wide > target; wide /= 2) {
    const half = scratchCanvas();
    const { canvas } = half;
    canvas.width = Math.ceil(wide);
    canvas.height = Math.ceil((wide * height) / width);
    half.drawImage(source, 0, 0, canvas.width, canvas.height);
    source = canvas;
  }
  context.imageSmoothingQuality = "high";
  context.drawImage(source, x - width / 2, y - height / 2, width, height);
}

/** Loads images and icons when they are first wanted, or a little before. Nothing waits for them. */
export class Pictures {
  readonly #byUrl = new Map<string, Picture>();
  readonly #onChange: () => void;
  readonly #onError: (url: string, path: string) => void;
  #base: string | undefined;
  #allowance = AHEAD_BYTES;
  /** The last image that was fetched ahead. */
  #ahead: HTMLImageElement | undefined;
  /** Large images are decoded in turn, since each takes tens of megabytes for a moment. */
  #decoding: Promise<unknown> = Promise.resolve();

  constructor(onChange: () => void, onError: (url: string, path: string) => void) {
    this.#onChange = onChange;
    this.#onError = onError;
  }

  /** Follows a new config, and forgets pictures that it does not name. Relative addresses start from `base`. */
  keepFor(items: Item[], base: string | undefined): void {
    const urls = new Set(items.flatMap(({ image, icon }) => [image, icon]));
    for (const url of this.#byUrl.keys()) if (base !== this.#base || !urls.has(url)) this.#byUrl.delete(url);
    this.#base = base;
  }

  /** Gives a sprite those of its pictures that were asked for before. */
  attach(sprite: Sprite): void {
    sprite.image = this.#byUrl.get(sprite.choice.item.image as string);
    sprite.icon = this.#byUrl.get(sprite.choice.item.icon as string);
  }

  /** An image is fetched when it should show, or when a person seems about to choose it. */
  request(sprite: Sprite, aboutToChoose: boolean): void {
    const { item, path } = sprite.choice;
    if (item.image && (wantsImage(sprite) || aboutToChoose)) sprite.image ??= this.#get(item.image, `${path}.image`);
    if (item.icon && !sprite.icon && isIconUrl(item.icon)) sprite.icon = this.#get(item.icon, `${path}.icon`);
  }

  /** Fetches the image of one more of these sprites in an idle moment. Its arrival paints a frame, which asks again. */
  fetchAhead(sprites: Sprite[]): void {
    const next = sprites.find(({ choice, image, disabled }) => choice.item.image && !image && !disabled);
    const { connection } = navigator as { connection?: { saveData?: boolean } };
    if (!next || this.#allowance < 0 || connection?.saveData || document.readyState !== "complete") return;
    (window.requestIdleCallback ?? setTimeout)(() => {
      const last = this.#ahead;
      if (next.image || last?.complete === false) return;
      if (last) this.#allowance -= bytesOf(last);
      if (this.#allowance < 0) return;
      this.request(next, true);
      this.#ahead = (next.image as Picture | undefined)?.image;
      this.#onChange();
    });
  }

  #get(url: string, path: string): Picture {
    const picture = this.#byUrl.get(url) ?? this.#load(url, path);
    this.#byUrl.set(url, picture);
    return picture;
  }

  #load(url: string, path: string): Picture {
    const image = new Image();
    const picture: Picture = { id: ++lastId, image, loaded: false, foreign: false, copySize: 0 };
    const fail = (address: string): void => void (this.#byUrl.get(url) === picture && this.#onError(address, path));
    try {
      const { href, protocol } = new URL(url, this.#base ?? document.baseURI);
      image.crossOrigin = protocol === "file:" ? null : "anonymous";
      image.onload = () => {
        picture.loaded = true;
        // A canvas cannot draw an SVG whose size the browser does not report.
        picture.foreign = !image.crossOrigin || !image.naturalWidth;
        this.#onChange();
      };
      image.onerror = () => {
        this.#onChange();
        if (!image.crossOrigin || protocol === "data:") return fail(href);
        // Perhaps only the CORS headers are missing, and CSS can still show it. Even the page's own server may
        // redirect to another.
        image.crossOrigin = null;
        image.src = href;
      };
      image.src = href;
    } catch {
      queueMicrotask(() => fail(url));
    }
    return picture;
  }

  /** Whether a loaded picture can be drawn at this size without a long decode. If not, it soon can. */
  prepare(picture: Picture, size: number): boolean {
    const { naturalWidth: width, naturalHeight: height, src } = picture.image;
    if (width * height < LARGE || picture.copySize < 0) return true;
    const wanted = Math.min(size, LARGEST_COPY, width, height);
    if (wanted > picture.copySize) {
      picture.copySize = wanted * 1.3;
      const scale = Math.min(picture.copySize / Math.min(width, height), 1);
      this.#decoding = this.#decoding.then(async () => {
        try {
          // Only a blob is decoded off the main thread. The bytes come from the browser's cache.
          const blob = await (await fetch(src, { cache: "force-cache" })).blob();
          const resize = { resizeWidth: Math.ceil(width * scale), resizeHeight: Math.ceil(height * scale) };
          picture.copy = await createImageBitmap(blob, { ...resize, resizeQuality: "high" });
        } catch {
          picture.copySize = -1;
        }
        picture.id = ++lastId;
        this.#onChange();
      });
    }
    return Boolean(picture.copy);
  }
}
