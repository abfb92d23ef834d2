import { setAttribute } from "../dom/parts.ts";
import type { Choice, Choices } from "../model/choices.ts";
import { fillIn } from "../model/messages.ts";
import { clamp, length } from "../physics/numbers.ts";
import type { Scene } from "../scene/scene.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { Shadow } from "./shadow.ts";

/** Controls made or moved in one task. The browser styles and lays out each, which adds up in a large crowd. */
const SLICE = 200;

interface Control {
  node: HTMLInputElement | HTMLAnchorElement;
  /** What the node was last given, so that a tap in a long list writes to few. */
  choice?: Choice;
  state?: string;
  place?: string;
}

/** How a feature adds to what assistive technology gets. */
export interface ControlHooks {
  /** A sentence on how to use the picker. */
  hint?(): unknown;
  /** Sentences about one bubble. */
  describe?(choice: Choice): unknown[];
  /** Completes a control whose state or description has changed. */
  control?(node: Control["node"], sprite: Sprite): void;
}

/**
 * One native checkbox, radio button or link per bubble, for keyboards, screen readers and tests. They have no `name`:
 * a named radio group would take the arrow keys and the tab stop for itself.
 */
export class Controls {
  /** The keys and the limits, in words. */
  hint = "";
  /** Its control stays where it is, because WebKit drops a validation message whose anchor moves. */
  pinned: Sprite | undefined;
  readonly #shadow: Shadow;
  readonly #scene: Scene;
  readonly #controls = new Map<Sprite, Control>();
  readonly #sprites = new WeakMap<EventTarget, Sprite>();
  readonly #hooks: readonly ControlHooks[];
  readonly #onComplete: () => void;
  #tabStop: Sprite | undefined;
  #nextSlice: ReturnType<typeof setTimeout> | undefined;

  constructor(shadow: Shadow, scene: Scene, hooks: readonly ControlHooks[], onComplete: () => void) {
    this.#hooks = hooks;
    this.#onComplete = onComplete;
    this.#shadow = shadow;
    this.#scene = scene;
  }

  /** The bubble's control that Tab reaches, or else any input above the bubbles. */
  get current(): HTMLElement | undefined {
    return this.nodeOf(this.#tabStop) ?? this.#shadow.header.querySelector("input") ?? undefined;
  }

  /** Whether every bubble has its control. */
  get complete(): boolean {
    return this.#controls.size === this.#scene.sprites.size;
  }

  spriteOf(target: EventTarget | null): Sprite | undefined {
    return this.#sprites.get(target as EventTarget);
  }

  nodeOf(sprite: Sprite | undefined): HTMLElement | undefined {
    return this.#controls.get(sprite as Sprite)?.node;
  }

  update(choices: Choices): void {
    const { settings, question, min, locked } = choices;
    const { selection, messages } = settings;
    const { controls: group, root } = this.#shadow;
    const { sprites } = this.#scene;
    const host = root.host as HTMLElement;
    const { max } = selection;
    const single = max === 1 && selection.onLimit === "replace";
    const hadFocus = group.contains(root.activeElement);
    if (settings.interaction.choose && !host.hasAttribute("tabindex")) host.tabIndex = 0;
    setAttribute(group, "role", single ? "radiogroup" : "group");
    setAttribute(group, "aria-label", question);
    this.hint = [
      messages.instructions,
      ...this.#hooks.map((hooks) => hooks.hint?.()),
      min && fillIn(messages.tooFew, { min }),
      max && !single && fillIn(messages.limit, { max }),
    ]
      .filter(Boolean)
      .join(" ");
    setAttribute(group, "aria-description", this.hint);

    for (const [sprite, { node }] of this.#controls) {
      const { id, item } = sprite.choice;
      if (sprites.get(id) === sprite && !item.href === "checked" in node) continue;
      this.#controls.delete(sprite);
      node.remove();
    }
    // A place is counted among siblings, as in a tree, so that opening one parent renumbers nothing.
    const counts = new Map<Choice | undefined, number>();
    const indexes = Array.from(sprites.values(), ({ choice: { parent } }) => {
      counts.set(parent, (counts.get(parent) ?? 0) + 1);
      return counts.get(parent) as number;
    });
    let next = group.firstChild;
    let budget = SLICE;
    let turn = 0;
    for (const sprite of sprites.values()) {
      const index = indexes[turn++] as number;
      const control = this.#controls.get(sprite) ?? (budget-- > 0 && this.#add(sprite));
      if (!control) continue;
      const { choice, disabled, chosen } = sprite;
      const { id, item, parent, opensOnly } = choice;
      const { node } = control;
      const count = counts.get(parent) as number;
      const more = this.#hooks.flatMap((hooks) => hooks.describe?.(choice) ?? []);
      const state = `${[chosen, disabled, index, count, locked, more]}`;
      if (choice !== control.choice || state !== control.state) {
        control.choice = choice;
        control.state = state;
        // Orca does not say the place of a checkbox, so the description has it.
        const sentences = [item.caption, ...more, fillIn(messages.position, { index, count })];
        setAttribute(node, "aria-label", item.label);
        setAttribute(node, "aria-description", sentences.filter(Boolean).join(". "));
        if ("checked" in node) {
          // Opening is not choosing, so it is not announced as a box that stays unchecked.
          setAttribute(node, "type", opensOnly ? "button" : single ? "radio" : "checkbox");
          setAttribute(node, "aria-disabled", locked && !opensOnly && "true");
          setAttribute(node, "value", id);
          node.checked = chosen;
          node.disabled = disabled;
        }
        for (const hooks of this.#hooks) hooks.control?.(node, sprite);
      }
      if (node === next) next = node.nextSibling;
      else group.insertBefore(node, next);
    }
    this.#keepTabStop(hadFocus);
    if (hadFocus && root.activeElement !== this.current) this.current?.focus({ preventScroll: true });

    clearTimeout(this.#nextSlice);
    if (this.complete) return;
    this.#nextSlice = setTimeout(() => {
      this.update(choices);
      if (this.complete) this.#onComplete();
    });
  }

  /** Undoes what the browser did to a clicked control, where the picker decided otherwise. */
  restoreState(target: EventTarget | null): void {
    const sprite = this.spriteOf(target);
    if (sprite && target instanceof HTMLInputElement) target.checked = sprite.chosen;
  }

  /**
   * Lays the controls of the bubbles in view over them, and returns whether all are there. Done at rest only, to keep
   * DOM writes out of the frame loop. The others wait at the box's edge, where they cost nothing as the view pans.
   */
  place(budget = SLICE): boolean {
    for (const [sprite, control] of this.#controls) {
      if (this.#lay(sprite, control) && budget-- <= 0) return false;
    }
    return this.complete;
  }

  focus(sprite: Sprite): void {
    this.nodeOf(sprite)?.focus({ preventScroll: true });
  }

  /** Scrolls the page to a bubble's height. Sideways the view pans, so the control goes no further than the box. */
  scrollTo(sprite: Sprite): void {
    const control = this.#controls.get(sprite);
    if (!control) return;
    this.#lay(sprite, control, true);
    control.node.scrollIntoView({ block: "nearest" });
  }

  setTabStop(sprite: Sprite | undefined): void {
    const before = this.nodeOf(this.#tabStop);
    const after = this.nodeOf(sprite);
    if (before && before !== after) before.tabIndex = -1;
    if (after) setAttribute(after, "tabindex", "0");
    this.#tabStop = sprite;
  }

  #add(sprite: Sprite): Control {
    const node = document.createElement(sprite.choice.item.href ? "a" : "input");
    const control = { node };
    node.tabIndex = -1;
    this.#controls.set(sprite, control);
    this.#sprites.set(node, sprite);
    return control;
  }

  /** Returns whether that took a write. */
  #lay(sprite: Sprite, control: Control, inside = false): boolean {
    const { width } = this.#scene.box;
    const { node } = control;
    const { x: centre, y, radius } = this.#scene.placeOf(sprite);
    const x = inside ? clamp(centre, radius, width - radius) : centre;
    const inView = x + radius > 0 && x - radius < width;
    let place = "";
    if (inView) {
      setAttribute(node, "title", sprite.label?.cut && sprite.choice.item.label);
      place = `position:absolute;left:${x - radius}px;top:${y - radius}px;width:${2 * radius}px;height:${2 * radius}px`;
    }
    if (place === (control.place ?? "")) return false;
    if (sprite === this.pinned) {
      node.style.pointerEvents = "none";
      control.place = "stale";
      return false;
    }
    node.style.cssText = control.place = place;
    return true;
  }

  /** When the bubble in use goes, the nearest one takes over. Otherwise Tab enters at the first selected one. */
  #keepTabStop(inUse: boolean): void {
    const last = inUse ? this.#tabStop : undefined;
    let best: Sprite | undefined;
    let least = Infinity;
    for (const sprite of this.#scene.sprites.values()) {
      const cost = !last ? +!sprite.chosen : sprite === last ? -1 : length(sprite.x - last.x, sprite.y - last.y);
      if (cost < least && !sprite.disabled && this.#controls.has(sprite)) {
        best = sprite;
        least = cost;
      }
    }
    this.setTabStop(best);
  }
}
