import type { Settings } from "../../../schema/types.ts";
import { boxHeight } from "../labels/box-height.ts";
import type { Choices } from "../model/choices.ts";
import { Painters } from "../paint/painters.ts";
import { Scene } from "../scene/scene.ts";
import { BoxSize } from "./box-size.ts";
import { Controls } from "./controls.ts";
import { type Content, Dressing } from "./dressing.ts";
import { FrameLoop } from "./frame-loop.ts";
import { type MilestoneEvents, Milestones } from "./milestones.ts";
import { Notices } from "./notices.ts";
import { Stage } from "./stage.ts";
import { type Watchers, watchSurroundings, windowOf } from "./surroundings.ts";

type Place = Record<"x" | "y" | "radius", number>;

export interface ViewEvents extends MilestoneEvents {
  onBrokenImage(url: string, path: string): void;
}

/** Shows choices as bubbles, and paints them while they move and somebody can see them. */
export class View {
  readonly choices: Choices;
  readonly stage: Stage;
  readonly scene = new Scene();
  readonly controls: Controls;
  readonly notices: Notices;
  readonly painters: Painters;
  readonly dressing: Dressing;
  readonly size: BoxSize;
  /** Undefined until the browser has said. */
  onScreen: boolean | undefined;
  readonly #milestones: Milestones;
  readonly #loop = new FrameLoop((seconds) => this.paint(seconds));
  #content: Content | undefined;
  /** Those of the content, for this page's light or dark scheme. */
  #settings: Settings | undefined;
  #awaitFonts: (() => void) | undefined;
  #watching: AbortController | undefined;

  constructor(host: HTMLElement, choices: Choices, events: ViewEvents) {
    const { scene } = this;
    const stage = new Stage(host);
    this.choices = choices;
    this.stage = stage;
    this.dressing = new Dressing(stage, scene, () => this.#relabel(), events.onBrokenImage);
    this.controls = new Controls(stage, scene, () => this.#schedule());
    this.notices = new Notices(stage.node);
    this.painters = new Painters(stage.paint, () => this.#schedule());
    this.#milestones = new Milestones(scene, this.controls, stage.shield, events);
    const heightFor = (width: number): number | undefined =>
      this.#content && boxHeight(this.#content.config.items, choices.settings, width, this.dressing.frame.typesetter);
    this.size = new BoxSize(stage, this.dressing.frame, heightFor, () => this.#arrange());
  }

  get draggable(): boolean {
    return this.choices.settings.interaction.drag && !this.choices.disabled;
  }

  connect(): void {
    const { frame } = this.dressing;
    const watchers: Watchers = {
      onResize: (box) => this.size.follow(box),
      onScreen: (visible) => {
        if (this.onScreen && !visible) this.painters.keepSnapshot(frame);
        this.onScreen = visible;
        this.#schedule();
      },
      onPageChange: () => this.followPage(),
      onPrint: (printing) => this.painters.print(printing ? frame : undefined),
      onFontLoad: () => {
        frame.typesetter.forget();
        this.#readPage();
        this.#relabel();
        this.#render(true);
      },
    };
    this.#watching = new AbortController();
    this.#awaitFonts = watchSurroundings(this.stage, watchers, this.#watching.signal);
    this.followPage();
  }

  disconnect(): void {
    const { scene } = this;
    this.#watching?.abort();
    this.#watching = this.onScreen = undefined;
    scene.drag(undefined);
    scene.pan.held = false;
    scene.focused = scene.hovered = scene.pressed = scene.held = undefined;
    this.painters.dropSnapshot();
    this.#schedule();
  }

  /** `fresh` says that the config is a new one, which is announced as ready once it shows. */
  show(content: Content, fresh: boolean): void {
    const reconfigured = fresh || content.config !== this.#content?.config;
    this.#content = content;
    this.#milestones.owesReady ||= fresh;
    this.stage.fitBars();
    if (fresh) this.#readPage();
    this.#render(reconfigured);
  }

  followPage(): void {
    if (this.#readPage()) this.#render(true);
    else this.#schedule(false);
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

  /** Paints the bubbles at these places in the box at once, from where they glide to rest. */
  startFrom(places: Map<string, Place>): void {
    this.scene.startFrom(places);
    this.size.measure();
    if (this.onScreen) this.paint(0);
  }

  replay(): void {
    this.scene.restart();
    this.#arrange();
  }

  /** Asks for a frame. `moving` says that bubbles will leave their places, and so will settle again. */
  wake(moving = false): void {
    if (moving) this.#milestones.unsettle();
    this.#loop.wake();
  }

  ensureMeasured(): void {
    if (!this.scene.box.width) this.size.measure();
  }

  /** Paints one frame. Returns whether another is wanted. */
  paint(seconds: number): boolean {
    const { scene } = this;
    const moving = scene.advance(seconds, () => performance.now());
    const unfinished = this.painters.paint(this.dressing.nextFrame()) || moving;
    this.#awaitFonts?.();
    this.stage.showPan(scene.pan);
    return this.#milestones.afterFrame(seconds, unfinished) || unfinished || scene.drifts;
  }

  #readPage(): boolean | undefined {
    this.scene.rightToLeft = getComputedStyle(this.stage.root.host).direction === "rtl";
    return this.#watching && this.dressing.readPage(this.#content?.config);
  }

  #render(restyle: boolean): void {
    if (!this.#content) return;
    this.#settings = this.dressing.dress(this.#content, this.choices, restyle);
    if (restyle) this.size.fitHeight();
    this.#arrange();
    this.controls.update(this.choices);
  }

  #arrange(): void {
    const { scene, choices, dressing } = this;
    if (!this.#settings) return;
    scene.arrange(
      this.#settings,
      dressing.page?.reducedMotion ?? false,
      (item) => dressing.frame.typesetter.demandOf(item, scene.box),
      Boolean(choices.query),
    );
    if (!this.onScreen) this.painters.dropSnapshot();
    this.wake(true);
    this.#schedule();
  }

  #relabel(): void {
    for (const sprite of this.scene.sprites.values()) sprite.label = undefined;
    this.wake();
  }

  /** Starts or stops painting, by whether anyone can see it. */
  #schedule(repaint = true): void {
    const { painters, scene } = this;
    const seen = Boolean(this.onScreen && this.#content && scene.box.width);
    painters.choose(this.dressing.page?.renderer ?? "webgl", seen, scene);
    const { hidden } = this.stage.node.ownerDocument;
    this.#loop.setPaused(!seen || painters.starting || hidden, windowOf(this.stage.node));
    this.#awaitFonts?.();
    if (repaint) this.wake();
    if (this.#watching && (hidden || (this.onScreen !== undefined && !seen && !this.size.coming)))
      this.#milestones.skipPainting();
  }
}
