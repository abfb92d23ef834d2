import type { Settings } from "../../../schema/types.ts";
import { Arena } from "./arena.ts";
import type { Box, Bubble, Point } from "./bubble.ts";
import { Collisions } from "./collisions.ts";
import { bud, enter, STAGGER, steerHome } from "./entrance.ts";
import { attract, fizz, grow, stir } from "./forces.ts";
import { findHomes } from "./homes.ts";
import { clamp, length } from "./numbers.ts";
import { type Random, seededRandom } from "./random.ts";
import { Rest } from "./rest.ts";
import { slide } from "./strip.ts";

/** A share of the smaller radius: under a pixel for a bubble of ordinary size. */
const ALLOWED_OVERLAP = 0.015;
/** Above this many bubbles, each is small and slow enough on screen for half as many steps. */
const LARGE_CROWD = 120;
/** Diameters per second that the solver copes with. A bubble flying faster does not collide yet. */
const TOP_SPEED = 9;
/** Nor does one that is more than this many radii from its home. */
const ARRIVAL = 1;
/** Joining the solver costs several times what a step does, so a large crowd takes a few steps over it. */
const MOST_JOINING = 100;
/** Pixels. Smaller bubbles get the top speed of one this large, or a drag would leave them behind. */
const TOP_SPEED_DIAMETER = 60;
/** How far the pull has faded when the solver starts to tidy up, and when overlap that is left counts as a jam. */
const TIDY_FROM = 0.4;
const JAM_FROM = 0.6;
/** The least and most extra room that a jam gets, as a share per second: quick, yet never seen as a jump. */
const JAM_RELIEF = [0.15, 0.5] as const;
/** Damping per second that is added as the pull fades, so that motion dies away and does not freeze. */
const COOL_DAMPING = 12;
/** At drift 1: its push in diameters per second squared, and the share of the pull that stays to hold the crowd. */
const DRIFT_PUSH = 1.6;
const DRIFT_PULL = 0.15;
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

type Rules = Pick<Settings, "layout" | "physics">;

/** What the person has done, and which way they read. */
interface Cues {
  tapped?: Bubble | undefined;
  rewinds?: boolean;
  way?: number;
}

const differ = (now: number, before: number, share: number): boolean =>
  before > 0 && Math.abs(now / before - 1) > share;

/** The motion of one picker. It knows no clock: each `step` advances it by `stepSeconds`. */
export class Simulation {
  bubbles: readonly Bubble[] = [];
  /** Those that are stepped: all, unless the arena pans. */
  near: readonly Bubble[] = [];
  readonly arena = new Arena();
  /** The place in the arena that is at the middle of the box. `update` may move the origin there. */
  viewX = 0;
  stepSeconds = 1 / 60;
  readonly #collisions = new Collisions();
  readonly #rest = new Rest();
  readonly #random: Random;
  #rules: Rules;
  #signature = "";
  #time = 0;
  /** Bubbles that have started to collide in this step. */
  #joined = 0;
  /** The view's place and the time when the near bubbles were last chosen. */
  #focused = { x: 0, time: 0 };
  #drag: { from: Point; at: Point; last: Point } | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
    this.#random = seededRandom(rules.layout.seed);
  }

  get settled(): boolean {
    return this.#rest.reached;
  }

  /**
   * Applies any change of bubbles, rules or box. Nothing moves where nothing that matters has changed. At the opening,
   * a bubble that already has a radius starts where it is.
   */
  update(bubbles: readonly Bubble[], rules: Rules, box: Box, { tapped, rewinds = false, way = 1 }: Cues = {}): void {
    const { arena } = this;
    const { physics, layout } = rules;
    const gone = new Set(this.bubbles);
    const added = new Set(bubbles.filter((bubble) => !gone.delete(bubble)));
    const opening = added.size === bubbles.length;
    const old = opening ? [] : this.bubbles;
    for (const bubble of gone) this.#collisions.remove(bubble);
    for (const bubble of added) {
      bubble.phase = this.#random();
      if (opening && bubble.radius) added.delete(bubble);
    }
    const loose = new Set(
      bubbles.filter((bubble) => added.has(bubble) || (old[0] && bubble.parent !== bubble.lastParent)),
    );
    this.#rememberPlaces(old, loose);
    for (const bubble of bubbles) bubble.lastParent = bubble.parent;

    const before = { ...arena };
    const beforeHeight = before.height + before.bar;
    const diameters = bubbles.map(({ restingDiameter }) => restingDiameter);
    const resized = box.width !== before.width || box.height !== beforeHeight;
    if (resized || added.size + gone.size > 0) arena.slack = 1;
    this.bubbles = bubbles;
    this.#rules = rules;
    arena.way = way;
    arena.fit(bubbles, box, layout);
    const reshaped =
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
    this.#collisions.reshape(bubbles, arena);
    this.#collisions.setSurface(physics.friction, physics.restitution);

    let sum = 0;
    for (const { targetRadius, density, pull, phase } of bubbles) sum += (targetRadius + density + pull) * (1 + phase);
    const signature = JSON.stringify([sum.toFixed(4), box, physics, arena.shape]);
    const reordered = arena.pans && bubbles.some((bubble, index) => bubble !== old[index]);
    if (signature === this.#signature && !reordered && loose.size === 0) return;
    this.#signature = signature;
    const centre = arena.pointAt(physics.center);
    if (arena.pans) centre.x = this.viewX;
    const places = bubbles.map(({ placeX: x, placeY: y }) => ({ x, y }));
    findHomes({ bubbles, old, gone, loose, before, reshaped, rewinds, tapped }, arena, centre, this.#random);
    bubbles.forEach((bubble, index) => {
      if (added.has(bubble)) this.#admit(bubble, centre, opening);
      else this.#send(bubble, places[index] as Point);
    });
    this.#rest.disturb(opening && layout.entrance !== "none" ? STAGGER / 2 : 0);
    this.#focus();
    this.stepSeconds = this.near.length > LARGE_CROWD ? 1 / 30 : 1 / 60;
  }

  /** Drags the centre along with a pointer at this place in the arena; `undefined` lets go. */
  drag(at: Point | undefined): void {
    if (!at && !this.#drag) return;
    this.#drag = at && { from: at, last: at, ...this.#drag, at };
    this.#rest.disturb();
  }

  step(): void {
    const { stepSeconds: seconds, arena } = this;
    const { physics } = this.#rules;
    const rest = this.#rest;
    this.#time += seconds;
    if (this.#drag) rest.disturb();
    const { x, time } = this.#focused;
    if (arena.pans && (Math.abs(this.viewX - x) > NEAR / 2 || this.#time - time > RANKS_INTERVAL)) this.#focus();
    const { near } = this;
    const { cooled } = rest;
    this.#applyForces(Math.max((1 - cooled) ** 2, rest.reached ? physics.drift * DRIFT_PULL : 0));

    const damping = physics.drift ? Math.max(physics.damping, cooled) : physics.damping + cooled ** 2 * COOL_DAMPING;
    let busy = Boolean(this.#drag);
    this.#joined = 0;
    for (const bubble of near) {
      bubble.remember();
      bubble.flight += seconds;
      if (bubble.flying || !bubble.body) busy = true;
      if (bubble.flight < 0) continue;
      if (!grow(bubble, seconds)) busy = true;
      this.#steer(bubble, damping);
    }
    this.#collisions.step(near, seconds, cooled > TIDY_FROM);
    if (rest.reached) return;
    rest.watch(near, seconds, busy, physics.drift > 0);
    if (cooled >= JAM_FROM || rest.still) this.#tryToRest(cooled >= JAM_FROM);
  }

  /** Lets each parent whose children are about to come out keep the places, for when they fold. */
  #rememberPlaces(old: readonly Bubble[], loose: ReadonlySet<Bubble>): void {
    const open = new Set(old.map(({ lastParent }) => lastParent));
    let folded: Bubble["folded"];
    for (const { parent } of loose) {
      if (!parent || loose.has(parent) || (parent.folded && open.has(parent))) continue;
      parent.folded = folded ??= {
        places: new Map(old.map((bubble) => [bubble, { x: bubble.placeX, y: bubble.placeY }])),
        shape: this.arena.shape,
      };
    }
  }

  /** Pixels between the view and a bubble at this place. */
  #beyond(x: number, { targetRadius }: Bubble): number {
    return Math.abs(x - this.viewX) - targetRadius - this.arena.width / 2;
  }

  /** At the `opening` a new bubble makes its entrance. Later it buds from its parent, or grows where there is room. */
  #admit(bubble: Bubble, centre: Point, opening: boolean): void {
    const { arena } = this;
    const { parent, homeX, homeY } = bubble;
    const { entrance } = this.#rules.layout;
    bubble.x = homeX;
    bubble.y = homeY;
    bubble.radius = opening && entrance === "none" ? bubble.targetRadius : 0;
    if (opening) {
      if (!bubble.radius) enter(bubble, arena, centre, entrance === "sides");
    } else if (parent?.radius && this.#beyond(homeX, bubble) < NEAR) {
      bud(bubble, parent);
      // A strip has cleared their places. In a box they push their way out, while the parent holds its ground.
      if (!arena.pans) {
        this.#collisions.add(bubble);
        parent.flight = 0;
      }
    }
    bubble.remember();
  }

  /** Flies a bubble from its place to a new home, through whatever is in between. */
  #send(bubble: Bubble, { x, y }: Point): void {
    const { viewX } = this;
    const distance = length(bubble.homeX - x, bubble.homeY - y);
    if (distance < 1) return;
    bubble.flight = 0;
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
      const isFar = arena.pans && (this.#beyond(bubble.placeX, bubble) > NEAR || (last && !bubble.body));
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
    this.#focused = { x: viewX, time: this.#time };
  }

  #applyForces(heat: number): void {
    const { near, stepSeconds: seconds, arena } = this;
    const { physics } = this.#rules;
    const drag = this.#drag;
    const centre = arena.pointAt(physics.center);
    // A strip gathers where it is, so that it does not slide under the view.
    if (arena.pans) centre.x = near.reduce((sum, { x }) => sum + x, 0) / near.length;
    if (drag) {
      const { from, at, last } = drag;
      if (!arena.pans) centre.x = clamp(centre.x + at.x - from.x, -arena.width / 2, arena.width / 2);
      centre.y = clamp(centre.y + at.y - from.y, -arena.height / 2, arena.height / 2);
      const velocity = { x: (at.x - last.x) / seconds, y: (at.y - last.y) / seconds };
      if (at !== last) stir(near, at, velocity, Math.max(arena.diameter * STIR_REACH, LEAST_STIR_REACH));
      drag.last = at;
    }
    const strength = physics.gravity * heat * (drag ? physics.dragPull : 1);
    const crowdsColumn = near.length * arena.diameter ** 2 > TALL_BOX * arena.width ** 2;
    const along = crowdsColumn ? Math.min((TALL_BOX * arena.width) / arena.height, 1) : 1;
    attract(near, arena, centre, strength, arena.pans ? STRIP_PULL : { x: along, y: along }, seconds);
    if (physics.drift) fizz(near, this.#time, physics.drift * arena.diameter * DRIFT_PUSH * seconds);
  }

  #steer(bubble: Bubble, damping: number): void {
    const { arena, stepSeconds } = this;
    const { flying } = bubble;
    if (flying) steerHome(bubble, arena.width, stepSeconds);
    const excess =
      length(bubble.vx, bubble.vy) / (TOP_SPEED * Math.max(arena.diameter, flying ? 0 : TOP_SPEED_DIAMETER));
    if (!flying) {
      const slowing = (1 + stepSeconds * damping) * Math.max(excess, 1);
      bubble.vx /= slowing;
      bubble.vy /= slowing;
    }
    if (bubble.body || this.#joined >= MOST_JOINING) return;
    const arrives =
      excess < 1 && length(bubble.homeX - bubble.x, bubble.homeY - bubble.y) < bubble.targetRadius * ARRIVAL;
    if (!flying || (arrives && arena.holds(bubble))) {
      this.#joined++;
      this.#collisions.add(bubble);
    }
  }

  #tryToRest(cool: boolean): void {
    const { near, arena } = this;
    const { physics, layout } = this.#rules;
    const rest = this.#rest;
    const overlap = this.#collisions.worstOverlap();
    const clear = overlap < ALLOWED_OVERLAP && near.every((bubble) => arena.holds(bubble));
    if ((clear && rest.still) || rest.hopeless) {
      rest.reach();
      if (!physics.drift) for (const bubble of near) bubble.vx = bubble.vy = 0;
      if (arena.pans) this.#focus(true);
    } else if (!clear && cool) {
      // Overlap that outlasts the pull is a jam. A strip is drawn out, and in a box the bubbles shrink.
      const relief = 1 + clamp(overlap, ...JAM_RELIEF) * this.stepSeconds;
      if (arena.pans) for (const bubble of near) bubble.x = this.viewX + (bubble.x - this.viewX) * relief ** 2;
      else {
        arena.slack *= relief;
        arena.fit(near, { width: arena.width, height: arena.height }, layout);
      }
      this.#collisions.reshape(near, arena);
    }
  }
}
