import { DEFAULTS, resolveSettings } from "../../../schema/defaults.ts";
import type { Config, Settings } from "../../../schema/types.ts";
import { FINISHES } from "../../features/finishes/finish.ts";
import { Pictures } from "../../features/pictures/pictures.ts";
import { languageOf, textScaleOf } from "../labels/page-text.ts";
import { type PageText, Typesetter } from "../labels/typesetter.ts";
import { resolveBrand } from "../look/brand.ts";
import { WHITE } from "../look/color.ts";
import { type Look, lookKey, resolveLook } from "../look/look.ts";
import { PageColors } from "../look/page-colors.ts";
import type { Choices } from "../model/choices.ts";
import { Memo } from "../model/memo.ts";
import { create } from "../paint/create.ts";
import type { Frame } from "../paint/frame.ts";
import type { Scene } from "../scene/scene.ts";
import { type PageState, readPage } from "./page-state.ts";
import type { Stage } from "./stage.ts";

export interface Content {
  config: Config;
  /** What relative addresses start from; undefined for the page. */
  base: string | undefined;
}

/** Reads the page, and gives the sprites and the stage the look that the config has on it. */
export class Dressing {
  /** What the painters are given. */
  readonly frame: Frame;
  page: (PageState & PageText) | undefined;
  readonly #stage: Stage;
  readonly #colors: PageColors;
  #theme = DEFAULTS.theme;
  /** The page's accent colour and text colour. */
  #pageInks: string[] = [];

  constructor(stage: Stage, scene: Scene, onPicture: () => void, onBrokenImage: (url: string, path: string) => void) {
    this.#stage = stage;
    // Outside the column, so that `currentcolor` is the page's and not the panel's.
    const probe = create("", stage.root);
    probe.hidden = true;
    this.#colors = new PageColors(probe);
    const pictures = new Pictures(onPicture, onBrokenImage);
    this.frame = { scene, typesetter: new Typesetter(), pictures, ratio: 1, focusColor: WHITE, still: false };
  }

  /** Returns whether the page has changed in a way that shows. */
  readPage(config: Config | undefined): boolean {
    const before = JSON.stringify(this.page);
    const stage = this.#stage;
    const theme = config?.theme;
    const lang = languageOf(stage.root.host);
    this.page = {
      ...readPage(stage, theme?.fontFamily ?? null, theme?.fontWeight),
      lang,
      textScale: textScaleOf(stage.node),
    };
    // The stage's styles reset the language with everything else.
    stage.paint.lang = lang;
    stage.node.classList.toggle("dark", this.page.dark);
    const { accentColor, color } = getComputedStyle(stage.root.host);
    this.#pageInks = [accentColor, color];
    this.#wearBrand();
    return before !== JSON.stringify(this.page) || this.#colors.stale;
  }

  /** Puts the choices in the scene. `restyle` says that the config or the page has changed. */
  dress({ config, base }: Content, choices: Choices, restyle: boolean): Settings {
    const { frame, page } = this;
    const { scene } = frame;
    const dark = page?.dark ?? false;
    const settings = resolveSettings(config, dark);
    const { theme } = settings;
    if (restyle) this.#colors.reset(dark);
    const looks = new Memo<Look>();
    scene.show(
      choices.shown(),
      choices.selected,
      choices.disabled,
      (choice, look) =>
        (!restyle && look) ||
        looks.of(lookKey(choice, theme), () => resolveLook(choice, theme, dark, this.#colors.read)),
      choices.loved,
    );
    if (restyle) {
      this.#theme = theme;
      this.#wearBrand();
      frame.finish = FINISHES[theme.finish];
      if (page) frame.typesetter.setStyle(settings, page, this.#stage.node.ownerDocument);
      frame.typesetter.keepFor(scene.sprites.size);
      frame.pictures.keepFor([...scene.sprites.values()], base);
      this.#stage.apply(settings);
    }
    return settings;
  }

  /** The frame to paint now. */
  nextFrame(): Frame {
    const { frame, page } = this;
    const { scene } = frame;
    const { width, height } = scene.box;
    frame.still = scene.settled && !scene.drifts && !scene.pan.moving;
    // Past these sizes, browsers shrink or refuse a canvas.
    frame.ratio = Math.min(page?.ratio ?? 1, 8192 / Math.max(width, height), Math.sqrt(16e6 / (width * height)));
    frame.zoomed = page?.zoomed;
    return frame;
  }

  #wearBrand(): void {
    const brand = resolveBrand(this.#theme, this.page?.dark ?? false, this.#colors.read, this.#pageInks);
    this.frame.focusColor = brand.focus;
    this.#stage.wear(brand, this.#theme.radius);
  }
}
