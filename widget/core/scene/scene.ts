import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Item, Settings } from "../../../schema/types.ts";
import type { BubbleInfo } from "../../api/types.ts";
import type { Look } from "../look/look.ts";
import type { Choice, Choices } from "../model/choices.ts";
import { type Box, Bubble, type Point } from "../physics/bubble.ts";
import { grownHeight } from "../physics/fit.ts";
import type { Motion, MotionHooks } from "../physics/hooks.ts";
import { length, mix } from "../physics/numbers.ts";
import type { Demand } from "../physics/proportions.ts";
import { Simulation } from "../physics/simulation.ts";
import { Pan } from "./pan.ts";
import { Sprite } from "./sprite.ts";

/** Milliseconds of a frame after which no further step is taken: a slow device gets slow motion, not a spiral. */
const CATCH_UP_BUDGET = 6;
/** The same for the first frame, which makes up for the time that starting took. */
const OPENING_BUDGET = 30;
/** The same while nothing is shown, which leaves a quarter of the frame to the page. */
const FAST_FORWARD_BUDGET = 12;
/** Seconds. Longer than any fade, so that it ends at once. */
const AT_ONCE = 9;
/** Seconds. */
const SCROLLING_TIME = 0.25;
/** Pixels of radius below which nothing is painted. */
const SPECK = 0.2;

/** A circle, in pixels from the top left of the box. */
export type Place = Point & { radius: number };

/** How a feature takes part in what becomes of each sprite. */
export interface SceneHooks extends MotionHooks {
  /** The sprite has its choice, look and level. */
  dress?(sprite: Sprite, isNew: boolean): void;
  /** The sprites' bubbles are about to go to the simulation. */
  arrange?(scene: Scene): void;
  /** Advances a fade of the feature's own. Returns whether the sprite looks different now. */
  fade?(sprite: Sprite, seconds: number): unknown;
  /** The sprite that a leaving one folds into. Without one, it pops. */
  foldsInto?(sprite: Sprite): Sprite | undefined;
}

/** Turns choices and passing time into sprites for the painters. */
export class Scene {
  /** In the order of the config. */
  sprites = new Map<string, Sprite>();
  leaving: Sprite[] = [];
  box: Box = { width: 0, height: 0 };
  pan = new Pan();
  /** A list that pans then starts at the right edge. */
  rightToLeft = false;
  hovered: Sprite | undefined;
  /** Under a pointer that is down. */
  pressed: Sprite | undefined;
  /** Just activated by a tap or a key. The next `arrange` keeps it in view and in reach. */
  tapped: Sprite | undefined;
  /** Shows a focus ring. */
  focused: Sprite | undefined;
  /** Device pixels per CSS pixel. */
  ratio = 1;
  /** False until the first arrangement may be painted. */
  shown = false;
  #simulation: Simulation | undefined;
  #settings: Settings = DEFAULTS;
  #reducedMotion = false;
  /** Seconds that have passed and are not simulated yet. */
  #owed = 0;
  #searching = false;
  /** Where the bubbles stood before this scene took over, until the first frame has shown them there. */
  #firstPlaces: ReadonlyMap<string, Place> | undefined;

  readonly #hooks: readonly SceneHooks[];

  constructor(hooks: readonly SceneHooks[] = []) {
    this.#hooks = hooks;
  }

  /** At rest, bubbles may be snapped to whole pixels for sharp text. */
  get still(): boolean {
    return this.settled && !this.endless && !this.pan.moving;
  }

  get settled(): boolean {
    return this.#simulation?.settled ?? false;
  }

  /** The arena's origin, from the top of the box. */
  get #middle(): number {
    return (this.#simulation?.arena.height ?? 0) / 2;
  }

  /** The bubbles move on after they have settled. */
  get endless(): boolean {
    return Boolean(this.#simulation?.endless && this.sprites.size);
  }

  get motion(): Motion | undefined {
    return this.#simulation;
  }

  /** Takes the choices as a difference. `lookOf` is given the sprite's present look, if it has one. */
  show(model: Pick<Choices, "shown" | "levelOf" | "disabled">, lookOf: (choice: Choice, look?: Look) => Look): void {
    const choices = model.shown();
    const before = this.sprites;
    const ids = new Set(choices.map(({ id }) => id));
    const gone = [...before.values()].filter(({ choice }) => !ids.has(choice.id));
    // One item in the place of another is a rename, as when its label is being typed.
    const renamed = gone.length === 1 && before.size === ids.size ? gone[0] : undefined;
    this.sprites = new Map();
    for (const choice of choices) {
      const known = before.get(choice.id) ?? (renamed?.choice.path === choice.path ? gone.pop() : undefined);
      const look = lookOf(choice, known?.choice === choice ? known.look : undefined);
      const sprite = known ?? new Sprite(choice, look);
      const level = model.levelOf(choice.id);
      if (look !== sprite.look || level > 0 !== sprite.chosen) sprite.label = undefined;
      if (!known) sprite.selection = +(level > 0);
      else if (level > known.level) sprite.pop = 1;
      const disabled = model.disabled || Boolean(choice.item.disabled);
      Object.assign(sprite, { choice, look, level, disabled, dimmed: disabled });
      for (const hooks of this.#hooks) hooks.dress?.(sprite, !known);
      this.sprites.set(choice.id, sprite);
    }
    for (const { bubble } of gone) this.pan.forget(bubble);
    // A hidden picker paints no exits, so they must not pile up.
    this.leaving = [...this.leaving, ...gone].filter((sprite) => this.#reachesBox(sprite)).slice(-before.size - 50);
  }

  /** Brings the simulation in line with the sprites, the settings and the box. */
  arrange(settings: Settings, reducedMotion: boolean, demandOf: (item: Item) => Demand, searching = false): void {
    if (settings.layout.seed !== this.#settings.layout.seed) this.restart();
    this.#settings = settings;
    this.#reducedMotion = reducedMotion;
    const { physics, layout } = settings;
    const { width, height } = this.box;
    if (!width) return;
    const bubbles = Array.from(this.sprites.values(), ({ bubble, choice: { item, face }, growth, chosen }) => {
      const { size, sized, need } = demandOf(face);
      bubble.size = size;
      bubble.sized = sized;
      bubble.need = need;
      bubble.growth = growth;
      bubble.density = (item.density ?? physics.density) * (chosen ? physics.selectedDensity : 1);
      bubble.pull = chosen ? physics.selectedPull : 1;
      return bubble;
    });
    const rules = reducedMotion ? { physics, layout: { ...layout, entrance: "none" as const }, still: true } : settings;
    // The middle of a grown box may be screens away, so matches gather at its top, by the search arena.
    const used = searching && layout.grow ? Math.min(grownHeight(bubbles, width, layout), height) : height;
    this.#simulation ??= new Simulation(rules, this.#hooks);
    const simulation = this.#simulation;
    const { pan } = this;
    const old = simulation.bubbles;
    if (old.length === 0) {
      this.shown = Boolean(this.#firstPlaces) && !reducedMotion;
      for (const [id, { x, y, radius }] of this.#firstPlaces ?? []) {
        const bubble = y > 0 && y < used && this.sprites.get(id)?.bubble;
        if (!bubble) continue;
        Object.assign(bubble, { x: x - width / 2, y: y - used / 2, radius }).remember();
        // A visitor who has scrolled along stays there.
        if (x < width / 2 && (x < 0 || pan.followed)) pan.follow(bubble);
      }
    }
    const tapped = bubbles.find((bubble) => bubble === this.tapped?.bubble);
    // Other matches are another list.
    const rewinds =
      !tapped &&
      (searching || this.#searching) &&
      (bubbles.length !== old.length || bubbles.some((bubble, index) => bubble !== old[index]));
    this.#searching = searching;
    this.tapped = undefined;
    if (rewinds) pan.rewind();
    if (tapped) pan.follow(tapped);
    for (const hooks of this.#hooks) hooks.arrange?.(this);
    simulation.viewX = pan.at;
    simulation.update(bubbles, rules, { width, height: used }, { tapped, rewinds, way: this.rightToLeft ? -1 : 1 });
    pan.moveOrigin(simulation.viewX);
  }

  /** Restarts. At the next `arrange`, the bubbles with these ids start in these places, and make no other entrance. */
  startFrom(places?: ReadonlyMap<string, Place>): void {
    this.restart();
    this.#firstPlaces = places;
  }

  /** Holds back an entrance that has not begun, so that a page that is scrolling brings more of it into view. */
  delay(): void {
    if (!this.shown || this.#owed < 0) this.#owed = -SCROLLING_TIME;
  }

  /** Forgets every place, so that the next `arrange` starts as on a fresh page. */
  restart(): void {
    this.#simulation = undefined;
    this.pan = new Pan();
    for (const sprite of this.sprites.values()) sprite.bubble = new Bubble();
  }

  /** Returns whether anything other than endless motion is still moving. */
  advance(seconds: number, now: () => number): boolean {
    const simulation = this.#simulation;
    if (!simulation) return false;
    const { stepSeconds, bubbles, arena } = simulation;
    const start = now();
    simulation.viewX = this.pan.at;
    const skipping = this.#reducedMotion || (!this.shown && this.#settings.layout.entrance === "none");
    if (skipping) while (!simulation.settled && now() - start < FAST_FORWARD_BUDGET) simulation.step();
    const running = (): boolean => !skipping && (!simulation.settled || this.endless);
    if (this.#firstPlaces) seconds = 0;
    // A tap that was refused has led to no `arrange`.
    this.#firstPlaces = this.tapped = undefined;
    this.#owed += seconds;
    const budget = this.shown ? CATCH_UP_BUDGET : OPENING_BUDGET;
    for (; running() && this.#owed >= stepSeconds && now() - start < budget; this.#owed -= stepSeconds)
      simulation.step();
    this.#owed = running() ? Math.min(this.#owed, stepSeconds) : 0;
    if (skipping && !simulation.settled) return true;

    this.shown = true;
    const between = running() ? this.#owed / stepSeconds : 1;
    const fadeSeconds = this.#reducedMotion ? AT_ONCE : seconds;
    this.pan.advance(fadeSeconds, bubbles, arena);
    let moving = this.pan.moving || !simulation.settled;
    const left = this.box.width / 2 - this.pan.at;
    const top = this.#middle;
    const pressed = this.#reducedMotion ? undefined : this.pressed;
    const fading = this.#hooks.filter((hooks) => hooks.fade);
    for (const sprite of this.sprites.values()) {
      const { bubble } = sprite;
      sprite.x = mix(bubble.lastX, bubble.x, between) + left;
      sprite.y = mix(bubble.lastY, bubble.y, between) + top;
      sprite.radius = mix(bubble.lastRadius, bubble.radius, between);
      const isSeen = this.#reachesBox(sprite);
      for (const hooks of fading) {
        if (!hooks.fade?.(sprite, isSeen ? fadeSeconds : AT_ONCE)) continue;
        sprite.edition++;
        moving ||= isSeen;
      }
      if (!isSeen) sprite.skipFades();
      else if (sprite.fade(fadeSeconds, sprite === this.hovered, sprite === pressed)) moving = true;
    }
    this.leaving = this.leaving.filter((sprite) =>
      sprite.leave(fadeSeconds, this.#hooks.flatMap((hooks) => hooks.foldsInto?.(sprite) ?? [])[0]),
    );
    return moving || this.leaving.length > 0;
  }

  /** Sprites that reach into the box, the lowest first. */
  inView(): Sprite[] {
    const { focused } = this;
    const seen = this.leaving.filter((sprite) => this.#reachesBox(sprite));
    for (const sprite of this.sprites.values()) if (this.#reachesBox(sprite)) seen.push(sprite);
    if (focused && seen.includes(focused)) seen.push(...seen.splice(seen.indexOf(focused), 1));
    return this.shown ? seen : [];
  }

  spriteAt({ x, y }: Point): Sprite | undefined {
    return this.inView().findLast((sprite) => !sprite.exit && length(sprite.x - x, sprite.y - y) <= sprite.radius);
  }

  /** A pointer's place in the box; undefined lets go. */
  drag(point: Point | undefined): void {
    if (point && this.#reducedMotion) return;
    this.#simulation?.drag(point && { x: point.x - this.box.width / 2 + this.pan.at, y: point.y - this.#middle });
  }

  /** Before the first frame, a bubble is reported where its entrance will take it. */
  placeOf({ bubble, choice, chosen }: Sprite): BubbleInfo {
    const { shown, box } = this;
    return {
      id: choice.id,
      x: (shown ? bubble.x : bubble.placeX) - this.pan.at + box.width / 2,
      y: (shown ? bubble.y : bubble.placeY) + this.#middle,
      radius: shown ? bubble.radius : bubble.targetRadius,
      selected: chosen,
    };
  }

  #reachesBox({ x, radius }: Sprite): boolean {
    return x + radius > 0 && x - radius < this.box.width && radius > SPECK;
  }
}
