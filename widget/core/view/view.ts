import { DEFAULTS, resolveSettings } from "../../../schema/defaults.ts";
import type { Config, Settings } from "../../../schema/types.ts";
import type { BubbleInfo, Renderer } from "../../api/types.ts";
import { boxHeight } from "../labels/box-height.ts";
import { type LabelHooks, Typesetter } from "../labels/typesetter.ts";
import { resolveBrand } from "../look/brand.ts";
import { WHITE } from "../look/color.ts";
import type { ReadColor } from "../look/gradient.ts";
import { type Look, lookKey, resolveLook } from "../look/look.ts";
import type { Choices } from "../model/choices.ts";
import { Memo } from "../model/memo.ts";
import { CssPainter } from "../paint/css-painter.ts";
import { type PrintHooks, paintForPrint } from "../paint/print.ts";
import type { WebglHooks } from "../paint/webgl-hooks.ts";
import { type Place, Scene, type SceneHooks } from "../scene/scene.ts";
import type { Sprite } from "../scene/sprite.ts";
import { BoxSize } from "./box-size.ts";
import { type ControlHooks, Controls } from "./controls.ts";
import { FrameLoop } from "./frame-loop.ts";
import { Milestones, type ViewEvents } from "./milestones.ts";
import { Notices } from "./notices.ts";
import { Page } from "./page.ts";
import { Shadow } from "./shadow.ts";
import { type Watchers, watchSurroundings, windowOf } from "./surroundings.ts";

/** How a feature takes part in showing bubbles. */
export interface ViewHooks extends SceneHooks, LabelHooks, PrintHooks, WebglHooks, ControlHooks {
  /** Completes a look, which the bubbles that look alike share. */
  look?(look: Look, read: ReadColor): void;
  /** Hears whether anybody can see the bubbles. It returns true to hold frames back, until it calls `schedule`. */
  seen?(seen: boolean): unknown;
  leaveScreen?(): void;
  /** Has the sprites in view before CSS does, and takes out any that it paints. Returns whether it needs another frame. */
  paint?(sprites: Sprite[], scene: Scene): unknown;
  renderer?(): Renderer;
}

/** Shows choices as bubbles, and paints them while they move and somebody can see them. */
export class View<Hooks extends ViewHooks = ViewHooks> {
  readonly choices: Choices;
  readonly hooks: readonly Hooks[];
  readonly shadow: Shadow;
  readonly page: Page;
  readonly scene: Scene;
  readonly typesetter: Typesetter;
  readonly cssPainter: CssPainter;
  readonly controls: Controls;
  readonly notices: Notices;
  /** Undefined until the browser has said. */
  onScreen: boolean | undefined;
  focusColor = WHITE;
  readonly #size: BoxSize;
  readonly #milestones: Milestones;
  readonly #loop = new FrameLoop((seconds) => this.#paint(seconds));
  #config: Config | undefined;
  /** Those of the config, for this page's light or dark scheme. */
  #settings: Settings = DEFAULTS;
  #awaitFonts: (() => void) | undefined;
  #isInPage = false;

  constructor(host: HTMLElement, choices: Choices, hooks: readonly Hooks[], events: ViewEvents) {
    const shadow = new Shadow(host);
    const scene = new Scene(hooks);
    const typesetter = new Typesetter(hooks);
    this.choices = choices;
    this.hooks = hooks;
    this.shadow = shadow;
    this.scene = scene;
    this.typesetter = typesetter;
    this.page = new Page(shadow);
    this.cssPainter = new CssPainter(shadow.paint, typesetter, hooks);
    this.controls = new Controls(shadow, scene, hooks, () => this.schedule());
    this.notices = new Notices(shadow.box);
    this.#milestones = new Milestones(scene, this.controls, shadow.shield, events);
    const heightFor = (width: number): number | undefined =>
      this.#config && boxHeight(this.#config.items, choices.settings, width, typesetter);
    this.#size = new BoxSize(this, heightFor, () => this.#arrange());
  }

  /** The control that Tab reaches. */
  get tabStop(): HTMLElement | undefined {
    return this.controls.current;
  }

  /** Where the bubbles are, from the element's top left. */
  get bubbles(): BubbleInfo[] {
    const { scene, shadow } = this;
    if (!scene.box.width) this.#size.measure();
    const { x, y } = shadow.offset;
    return Array.from(scene.sprites.values(), (sprite) => {
      const place = scene.placeOf(sprite);
      return { ...place, x: place.x + x, y: place.y + y };
    });
  }

  connect(signal: AbortSignal): void {
    const { scene, shadow, typesetter, hooks } = this;
    let sheet: HTMLElement | undefined;
    const watchers: Watchers = {
      onResize: (box) => this.#size.follow(box),
      onScreen: (visible) => {
        if (this.onScreen && !visible) for (const each of hooks) each.leaveScreen?.();
        if (this.onScreen === false) scene.delay();
        this.onScreen = visible;
        this.schedule();
      },
      onPageChange: () => this.followPage(),
      onPrint: (printing) => {
        sheet?.remove();
        sheet = printing ? paintForPrint(shadow.paint, scene, typesetter, hooks) : undefined;
      },
      onFontLoad: () => {
        typesetter.forget();
        this.#readPage();
        this.relabel();
        this.#render(true);
      },
    };
    signal.addEventListener("abort", () => {
      this.#isInPage = scene.pan.held = false;
      this.#awaitFonts = this.onScreen = scene.focused = scene.hovered = scene.pressed = undefined;
      scene.drag(undefined);
      this.schedule();
    });
    this.#isInPage = true;
    this.#awaitFonts = watchSurroundings(shadow, watchers, signal);
    this.followPage();
  }

  /** `fresh` says that the config is a new one, which is announced as ready once it shows. */
  show(config: Config, fresh: boolean): void {
    const reconfigured = fresh || config !== this.#config;
    this.#config = config;
    this.#milestones.owesReady ||= fresh;
    this.shadow.fitBars();
    if (fresh) this.#readPage();
    this.#render(reconfigured);
  }

  followPage(): void {
    if (this.#readPage()) this.#render(true);
    else this.schedule(false);
  }

  /** Pans until this bubble is in view. */
  reveal(id: string): void {
    const { pan, sprites } = this.scene;
    pan.follow(sprites.get(id)?.bubble);
    if (pan.possible) this.wake(true);
  }

  /** Shakes a bubble that could not be chosen, and says why. */
  refuse(id: string, text: string): void {
    const sprite = this.scene.sprites.get(id);
    if (sprite) sprite.shake = 1;
    this.notices.tell(text);
    this.wake();
  }

  /** Paints the bubbles at these places in the box at once, from where they glide to rest. With none, they make their entrance. */
  startFrom(places?: Map<string, Place>): void {
    this.scene.startFrom(places);
    this.#size.measure();
    if (this.onScreen) this.#paint(0);
  }

  replay(): void {
    this.scene.restart();
    this.#arrange();
  }

  /** Has every label set again. */
  relabel(): void {
    for (const sprite of this.scene.sprites.values()) sprite.label = undefined;
    this.wake();
  }

  /** Asks for a frame. `moving` says that bubbles will leave their places, and so will settle again. */
  wake(moving = false): void {
    if (moving) this.#milestones.unsettle();
    this.#loop.wake();
  }

  /** Starts or stops painting, by whether anyone can see it. */
  schedule(repaint = true): void {
    const { box } = this.shadow;
    const { hidden } = box.ownerDocument;
    const seen = Boolean(this.onScreen && this.#config && this.scene.box.width);
    const isHeld = this.hooks.filter((each) => each.seen?.(seen)).length > 0;
    this.#loop.setPaused(!seen || isHeld || hidden, windowOf(box));
    this.#awaitFonts?.();
    if (repaint) this.wake();
    if (this.#isInPage && (hidden || (this.onScreen !== undefined && !seen && !this.#size.coming)))
      this.#milestones.skipPainting();
  }

  /** Paints one frame. Returns whether another is wanted. */
  #paint(seconds: number): boolean {
    const { scene } = this;
    const { width, height } = scene.box;
    let unfinished = scene.advance(seconds, () => performance.now());
    // Past these sizes, browsers shrink or refuse a canvas.
    scene.ratio = Math.min(
      this.page.state?.ratio ?? 1,
      8192 / Math.max(width, height),
      Math.sqrt(16e6 / (width * height)),
    );
    const sprites = scene.inView();
    for (const each of this.hooks) if (each.paint?.(sprites, scene)) unfinished = true;
    if (this.cssPainter.paint(sprites, scene)) unfinished = true;
    this.#awaitFonts?.();
    this.shadow.showPan(scene.pan);
    return this.#milestones.afterFrame(seconds, unfinished) || unfinished || scene.endless;
  }

  #readPage(): boolean {
    this.scene.rightToLeft = getComputedStyle(this.shadow.root.host).direction === "rtl";
    if (!this.#isInPage) return false;
    const hasChanged = this.page.read(this.#config?.theme);
    this.#wearBrand();
    return hasChanged;
  }

  #wearBrand(): void {
    const { state, colors, inks } = this.page;
    const { theme } = this.#settings;
    const brand = resolveBrand(theme, state?.dark ?? false, colors.read, inks);
    this.focusColor = brand.focus;
    this.shadow.wear(brand, theme.radius);
  }

  /** Puts the choices in the scene. `restyle` says that the config or the page has changed. */
  #render(restyle: boolean): void {
    if (!this.#config) return;
    const { scene, shadow, typesetter, choices } = this;
    const { state, colors } = this.page;
    const dark = state?.dark ?? false;
    const settings = resolveSettings(this.#config, dark);
    const looks = new Memo<Look>();
    this.#settings = settings;
    if (restyle) colors.reset(dark);
    scene.show(
      choices,
      (choice, known) =>
        (!restyle && known) ||
        looks.of(lookKey(choice, settings.theme), () => {
          const look = resolveLook(choice, settings.theme, dark, colors.read);
          for (const each of this.hooks) each.look?.(look, colors.read);
          return look;
        }),
    );
    if (restyle) {
      this.#wearBrand();
      if (state) typesetter.setStyle(settings, state, shadow.box.ownerDocument);
      typesetter.keepFor(scene.sprites.size);
      shadow.apply(settings);
      this.#size.fitHeight();
    }
    this.#arrange();
    this.controls.update(choices);
  }

  #arrange(): void {
    const { scene, choices, page, typesetter } = this;
    if (!this.#config) return;
    const reducedMotion = page.state?.reducedMotion ?? false;
    scene.arrange(
      this.#settings,
      reducedMotion,
      (item) => typesetter.demandOf(item, scene.box),
      Boolean(choices.query),
    );
    this.wake(true);
    this.schedule();
  }
}
