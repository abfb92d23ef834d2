import { Arena } from "./arena.ts";
import { type Box, type Bubble, FLIGHT_TIME, type Point } from "./bubble.ts";
import { Collisions } from "./collisions.ts";
import { enterFromSide, slownessOf, steerEntrance, steerHome } from "./entrance.ts";
import { attract, grow, stir } from "./forces.ts";
import { findHomes } from "./homes.ts";
import type { Change, Motion, MotionHooks, Rules } from "./hooks.ts";
import { clamp, length, mix } from "./numbers.ts";
import { type Random, seededRandom } from "./random.ts";
import { HOLD_TIME, Rest } from "./rest.ts";
import { slide } from "./strip.ts";

/** A share of the smaller radius: under a pixel for a bubble of ordinary size. */
const ALLOWED_OVERLAP = 0.015;
/** Above this many bubbles, each is small and slow enough on screen for half as many steps. */
const LARGE_CROWD = 120;
/** Diameters in one step that the solver copes with. */
const TOP_SPEED = 0.25;
/** A flight may be faster by this many times the distance left, per second, and so has slowed when it arrives. */
const APPROACH = 8;
/** The share of the top speed at which an entrance lands, with no bounce. */
const SOFTEST = 0.1;
/** Joining the solver costs several times what a step does, so a large crowd takes a few steps over it. */
const MOST_JOINING = 100;
/** Pixels. Smaller bubbles get the top speed of one this large, or a drag would leave them behind. */
const TOP_SPEED_DIAMETER = 60;
/** How far the pull has faded when the solver starts to tidy up, and when overlap that is left counts as a jam. */
const TIDY_FROM = 0.4;
const JAM_FROM = 0.6;
/** The least and most extra room that a jam gets, as a share per second: quick, yet never seen as a jump. */
const JAM_RELIEF = [0.15, 0.5] as const;
/** A pointer stirs this many diameters around it, and at least these pixels, which a finger covers. */
const STIR_REACH = 1.6;
const LEAST_STIR_REACH = 90;
/** In a strip, bubbles within these pixels of the view are simulated: two or so, to take up a push before it shows. */
const NEAR = 140;
/** Seconds between two layouts of the rest of a strip, while the near part moves. */
const RANKS_INTERVAL = 0.4;
/** A strip is packed anew when the size of all its bubbles, or of any one, changes by these shares. */
const REGROUP_SCALE = 0.1;
const REGROUP_SIZE = 0.4;
/** The pull in a strip acts along it, and gently. Across it, it would squeeze the crowd out through the open ends. */
const STRIP_PULL = { x: 0.5, y: 0.04 };
/** A box more than this many times as tall as wide gets less pull along it, which would crush the middle. */
const TALL_BOX = 1.6;

/** What the person has done, and which way they read. */
interface Cues {
  tapped?: Bubble | undefined;
  rewinds?: boolean;
  way?: number;
}

const differ = (now: number, before: number, share: number): boolean =>
  before > 0 && Math.abs(now / before - 1) > share;

/** The motion of one picker. It knows no clock: each `step` advances it by `stepSeconds`. */
export class Simulation implements Motion {
  bubbles: readonly Bubble[] = [];
  /** Those that are stepped: all, unless the arena pans. */
  near: readonly Bubble[] = [];
  readonly arena = new Arena();
  /** The place in the arena that is at the middle of the box. `update` may move the origin there. */
  viewX = 0;
  stepSeconds = 1 / 60;
  time = 0;
  heat = 0;
  rules: Rules;
  readonly hooks: readonly MotionHooks[];
  readonly random: Random;
  readonly #collisions = new Collisions();
  readonly #rest = new Rest();
  #signature = "";
  /** Bubbles that have started to collide in this step. */
  #joined = 0;
  /** The view's place and the time when the near bubbles were last chosen. */
  #focused = { x: 0, time: 0 };
  #drag: { from: Point; at: Point; last: Point } | undefined;

  /** The list of `hooks` may change later. */
  constructor(rules: Rules, hooks: readonly MotionHooks[] = []) {
    this.rules = rules;
    this.hooks = hooks;
    this.random = seededRandom(rules.layout.seed);
  }

  get settled(): boolean {
    return this.#rest.reached;
  }

  get still(): boolean {
    return this.rules.still || this.hooks.some((hook) => hook.pauses?.());
  }

  get endless(): boolean {
    return !this.still && this.hooks.some((hook) => hook.endless?.(this));
  }

  get mode(): Motion["mode"] {
    return this.arena.pans ? "gather" : this.rules.physics.mode;
  }

  get centre(): Point {
    const centre = this.arena.pointAt(this.rules.physics.center);
    if (this.arena.pans) centre.x = this.viewX;
    return centre;
  }

  disturb(): void {
    this.#rest.disturb();
  }

  linger(): void {
    this.#rest.linger();
  }

  isNear(bubble: Bubble): boolean {
    return !this.arena.pans || this.#beyond(bubble.placeX, bubble) <= NEAR;
  }

  collide(bubble: Bubble): void {
    this.#collisions.add(bubble, this.rules.physics);
  }

  /**
   * Applies any change of bubbles, rules or box. Nothing moves where nothing that matters has changed. At the opening,
   * a bubble that already has a radius starts where it is.
   */
  update(bubbles: readonly Bubble[], rules: Rules, box: Box, { tapped, rewinds = false, way = 1 }: Cues = {}): void {
    const { arena, hooks } = this;
    const { physics, layout } = rules;
    const gone = new Set(this.bubbles);
    const added = new Set(bubbles.filter((bubble) => !gone.delete(bubble)));
    const opening = added.size === bubbles.length;
    const old = opening ? [] : this.bubbles;
    const { friction, restitution } = this.rules.physics;
    // A body keeps the surface that it was made with, so for another, all join the solver anew.
    const isSame = physics.friction === friction && physics.restitution === restitution;
    for (const bubble of isSame ? gone : this.bubbles) this.#collisions.remove(bubble);
    for (const bubble of added) {
      bubble.phase = this.random();
      if (opening && bubble.radius) added.delete(bubble);
    }
    const loose = new Set(added);
    const before = { ...arena };
    const change: Change = { bubbles, old, gone, added, loose, opening, box, before, reshaped: false, rewinds, tapped };
    this.rules = rules;
    arena.fill = 1;
    for (const hook of hooks) hook.beforeFit?.(this, change);

    const beforeHeight = before.height + before.bar;
    const diameters = bubbles.map(({ restingDiameter }) => restingDiameter);
    const resized = box.width !== before.width || box.height !== beforeHeight;
    if (resized || added.size + gone.size > 0) arena.slack = 1;
    this.bubbles = bubbles;
    arena.way = way;
    arena.fit(bubbles, box, layout);
    change.reshaped =
      (before.pans ? box.height !== beforeHeight || way !== before.way : resized) ||
      differ(arena.diameter + arena.gap, before.diameter + before.gap, REGROUP_SCALE) ||
      bubbles.some(({ restingDiameter }, index) => differ(restingDiameter, diameters[index] as number, REGROUP_SIZE));

    if (opening) this.viewX = 0;
    else if (!arena.pans && (before.pans || resized)) {
      // A box changes at once, and the bubbles with it.
      for (const bubble of bubbles) {
        bubble.carry(-this.viewX, 0, box.width / before.width, box.height / beforeHeight);
        if (!resized) continue;
        bubble.lastRadius = bubble.radius = Math.min(
          (bubble.radius * arena.diameter) / before.diameter,
          bubble.targetRadius,
        );
      }
      this.viewX = 0;
    }
    this.#collisions.reshape(arena);

    let sum = 0;
    for (const { targetRadius, density, pull, phase } of bubbles) sum += (targetRadius + density + pull) * (1 + phase);
    const signature = JSON.stringify([sum.toFixed(4), box, physics, arena.shape]);
    const reordered = arena.pans && bubbles.some((bubble, index) => bubble !== old[index]);
    if (signature === this.#signature && !reordered && loose.size === 0) return;
    this.#signature = signature;
    const places = bubbles.map(({ placeX: x, placeY: y }) => ({ x, y }));
    findHomes(this, change);
    bubbles.forEach((bubble, index) => {
      if (added.has(bubble)) this.#admit(bubble, opening);
      else this.#send(bubble, places[index] as Point);
    });
    for (const hook of hooks) hook.start?.(this, change);
    for (const bubble of added) bubble.remember();
    this.disturb();
    this.#focus();
    this.stepSeconds = this.near.length > LARGE_CROWD ? 1 / 30 : 1 / 60;
  }

  /** Drags the centre along with a pointer at this place in the arena; `undefined` lets go. */
  drag(at: Point | undefined): void {
    if (this.hooks.some((hook) => hook.grab?.(this, at)) || (!at && !this.#drag)) return;
    this.#drag = at && { from: at, last: at, ...this.#drag, at };
    this.disturb();
  }

  step(): void {
    const { stepSeconds: seconds, arena, endless } = this;
    const { physics } = this.rules;
    const rest = this.#rest;
    this.time += seconds;
    if (this.#drag) rest.disturb();
    const { x, time } = this.#focused;
    if (arena.pans && (Math.abs(this.viewX - x) > NEAR / 2 || this.time - time > RANKS_INTERVAL)) this.#focus();
    const { near } = this;
    const { cooled } = rest;
    this.heat = (1 - cooled) ** 2;
    this.#applyForces();

    const damping = physics.damping + (endless ? 0 : rest.damping);
    const slowness = slownessOf(physics);
    let busy = Boolean(this.#drag);
    this.#joined = 0;
    for (const bubble of near) {
      bubble.remember();
      bubble.driven = undefined;
      const passed = bubble.entering ? seconds / slowness : seconds;
      bubble.flight += passed;
      bubble.entering &&= bubble.flying;
      if (bubble.flying || !bubble.body) busy = true;
      // The pull holds until the entrance is nearly over.
      if (bubble.entering && (FLIGHT_TIME - bubble.flight) * slowness > HOLD_TIME * 0.75) rest.disturb();
      if (bubble.flight < 0) continue;
      // Endless motion may never leave a bubble its full size.
      if (!grow(bubble, Math.min(passed, seconds)) && !endless) busy = true;
      this.#steer(bubble, damping);
    }
    for (const hook of this.hooks) hook.push?.(this);
    this.#collisions.step(near, seconds, !endless && cooled > TIDY_FROM);
    for (const bubble of near) arena.confine(bubble);
    if (rest.reached) return;
    // About how long these physics take to swing out.
    const swing = HOLD_TIME + 2 * Math.max(1 / (physics.damping + 1) ** 2, physics.restitution ** 2);
    rest.watch(near, seconds, swing, busy, endless);
    if (cooled >= JAM_FROM || rest.still) this.#tryToRest(cooled >= JAM_FROM);
  }

  /** Pixels between the view and a bubble at this place. */
  #beyond(x: number, { targetRadius }: Bubble): number {
    return Math.abs(x - this.viewX) - targetRadius - this.arena.width / 2;
  }

  /** At the `opening` a new bubble makes its entrance. Later it grows where there is room. */
  #admit(bubble: Bubble, opening: boolean): void {
    bubble.halt();
    if (opening && this.rules.layout.entrance === "none") return;
    bubble.radius = 0;
    if (opening) enterFromSide(this, bubble);
  }

  /** Flies a bubble from its place to a new home, through whatever is in between. */
  #send(bubble: Bubble, { x, y }: Point): void {
    const { viewX } = this;
    const distance = length(bubble.homeX - x, bubble.homeY - y);
    if (distance < 1) return;
    bubble.flight = 0;
    bubble.entering = false;
    const beyond = this.#beyond(bubble.x, bubble);
    if (distance > bubble.targetRadius || beyond > 0) this.#collisions.remove(bubble);
    // One that comes from afar starts just out of sight.
    if (beyond > 0) bubble.lastX = bubble.x -= Math.sign(bubble.x - viewX) * (beyond - 1);
  }

  /** Chooses the bubbles that are worth stepping, and lays out the others around them. At the `last`, none joins. */
  #focus(last = false): void {
    const { arena, viewX } = this;
    const near: Bubble[] = [];
    const far: Bubble[] = [];
    let leaving = false;
    for (const bubble of this.bubbles) {
      const isFar = !this.isNear(bubble) || (last && !bubble.body);
      const isLeaving = isFar && bubble.flying && this.#beyond(bubble.x, bubble) < 0;
      leaving ||= isLeaving;
      (isFar && !isLeaving ? far : near).push(bubble);
      bubble.stay();
    }
    // While some are still on their way out, the strip is as it was just laid.
    for (const side of far[0] && !leaving ? [-1, 1] : []) {
      const onThisSide = far.filter(({ homeX }) => (homeX < viewX ? -1 : 1) === side);
      slide(near, onThisSide, arena, side, viewX * side + arena.width / 2);
    }
    for (const bubble of far) {
      this.#collisions.remove(bubble);
      bubble.halt();
    }
    this.near = near;
    this.#focused = { x: viewX, time: this.time };
  }

  #applyForces(): void {
    const { near, stepSeconds: seconds, arena, centre } = this;
    const { physics } = this.rules;
    const drag = this.#drag;
    // A strip gathers where it is, so that it does not slide under the view.
    if (arena.pans) centre.x = near.reduce((sum, { x }) => sum + x, 0) / near.length;
    if (drag) {
      const { from, at, last } = drag;
      // A heavy crowd follows only a part of the way.
      const weight = Math.max(physics.density, 1);
      if (!arena.pans) centre.x = clamp(centre.x + (at.x - from.x) / weight, -arena.width / 2, arena.width / 2);
      centre.y = clamp(centre.y + (at.y - from.y) / weight, -arena.height / 2, arena.height / 2);
      const velocity = { x: (at.x - last.x) / seconds, y: (at.y - last.y) / seconds };
      if (at !== last) stir(near, at, velocity, Math.max(arena.diameter * STIR_REACH, LEAST_STIR_REACH));
      drag.last = at;
    }
    const share = this.hooks.reduce((held, hook) => hook.centrePull?.(this) ?? held, this.heat);
    const strength = physics.gravity * share * (drag ? physics.dragPull : 1);
    if (!strength) return;
    const crowdsColumn = near.length * arena.diameter ** 2 > TALL_BOX * arena.width ** 2;
    const along = crowdsColumn ? Math.min((TALL_BOX * arena.width) / arena.height, 1) : 1;
    attract(near, arena, centre, strength, arena.pans ? STRIP_PULL : { x: along, y: along }, seconds);
  }

  #steer(bubble: Bubble, damping: number): void {
    const { arena, stepSeconds } = this;
    const { flying, entering } = bubble;
    if (entering) steerEntrance(this, bubble);
    else if (flying) steerHome(bubble, arena.width, stepSeconds);
    const left = flying ? length(bubble.homeX - bubble.x, bubble.homeY - bubble.y) : 0;
    // An entrance lands the more softly the less bubbles bounce, and so keeps its packing.
    const share = entering ? mix(SOFTEST, 1, this.rules.physics.restitution ** 2) : 1;
    const top = ((TOP_SPEED * share) / stepSeconds) * Math.max(arena.diameter, flying ? 0 : TOP_SPEED_DIAMETER);
    const speed = length(bubble.vx, bubble.vy);
    const slowing = Math.max(flying && !entering ? 1 : 1 + stepSeconds * damping, speed / (top + left * APPROACH));
    bubble.vx /= slowing;
    bubble.vy /= slowing;
    if (bubble.body || this.#joined >= MOST_JOINING) return;
    // On its way in, a large crowd is too fast for the solver, and a strip would lose its order.
    const collides = left < bubble.targetRadius || (entering && !arena.pans && this.near.length <= LARGE_CROWD);
    if (!flying || collides) {
      this.#joined++;
      this.collide(bubble);
    }
  }

  #tryToRest(cool: boolean): void {
    const { near, arena } = this;
    const { layout } = this.rules;
    const rest = this.#rest;
    const overlap = this.#collisions.worstOverlap();
    const clear = overlap < ALLOWED_OVERLAP;
    if ((clear && rest.still) || rest.hopeless) {
      rest.reach();
      if (!this.endless) for (const bubble of near) bubble.vx = bubble.vy = 0;
      if (arena.pans) this.#focus(true);
    } else if (!clear && cool) {
      // Overlap that outlasts the pull is a jam. A strip is drawn out, and in a box the bubbles shrink.
      const relief = 1 + clamp(overlap, ...JAM_RELIEF) * this.stepSeconds;
      if (arena.pans) for (const bubble of near) bubble.x = this.viewX + (bubble.x - this.viewX) * relief ** 2;
      else {
        arena.slack *= relief;
        arena.fit(near, { width: arena.width, height: arena.height }, layout);
      }
      this.#collisions.reshape(arena);
    }
  }
}
