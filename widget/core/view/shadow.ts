import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Settings } from "../../../schema/types.ts";
import { create } from "../dom/create.ts";
import type { Brand } from "../look/brand.ts";
import { toCss } from "../look/color.ts";
import { gradientToCss } from "../look/gradient.ts";
import faces from "../paint/faces.css?inline";
import type { Point } from "../physics/bubble.ts";
import type { Pan } from "../scene/pan.ts";
import { adoptStyles } from "./style-sheets.ts";
import styles from "./styles.css?inline";

/** Pixels that a header and a footer must leave to the box, unless the config asks for less. */
const LEAST_HEIGHT = 140;

/** The fixed parts of the shadow tree. */
export class Shadow {
  readonly root: ShadowRoot;
  /** Holds everything, and gives it the brand's font, colours and corners. */
  readonly column: HTMLElement;
  /** Above and below the box, in the page's direction. They take no room while empty. */
  readonly header: HTMLElement;
  readonly footer: HTMLElement;
  /** The bubbles' box. */
  readonly box: HTMLElement;
  readonly paint: HTMLElement;
  readonly controls: HTMLElement;
  /** Covers the controls while they are not where their bubbles are. */
  readonly shield: HTMLAnchorElement;
  readonly arrows: HTMLElement[];
  readonly probe: HTMLElement;
  readonly track: HTMLElement;
  readonly #pan: HTMLElement;
  readonly #room: HTMLElement;
  readonly #spacer: HTMLElement;
  readonly #styles = new Set<string>();
  #panState = "";
  #height = 0;
  #leastHeight = "";

  constructor(host: HTMLElement) {
    this.root = host.attachShadow({ mode: "open" });
    this.addStyles(faces + styles);
    const column = create("column", this.root);
    this.column = column;
    this.header = create("header", column);
    this.#room = create("room", column);
    this.footer = create("footer", column);
    this.header.part = "header";
    this.footer.part = "footer";
    this.#spacer = create("spacer", this.#room);
    const box = create("stage", this.#room);
    this.box = box;
    box.part = "stage";
    this.probe = create("probe", box);
    this.paint = create("paint", box);
    // Screen readers keep the arrow keys for themselves, except in a toolbar.
    const toolbar = create("controls", box);
    toolbar.role = "toolbar";
    this.controls = create("controls", toolbar);
    this.shield = create("shield", box, "a");
    this.shield.tabIndex = -1;
    const pan = create("pan", box);
    const left = create("arrow", pan);
    this.#pan = pan;
    this.track = create("track", pan);
    this.track.part = "track";
    this.arrows = [left, create("arrow", pan)];
    for (const part of [this.probe, this.paint, this.shield, pan]) part.ariaHidden = "true";
    this.shield.hidden = pan.hidden = true;
    for (const arrow of this.arrows) arrow.part = "arrow";
    this.setHeight(DEFAULTS.layout.height);
    box.onpointerdown = ({ clientY }) => this.#keepNoteFrom(clientY);
    box.addEventListener("focusin", ({ target }) => {
      const { top, bottom } = (target as Element).getBoundingClientRect();
      if ((target as Element).matches(":focus-visible")) this.#keepNoteFrom((top + bottom) / 2);
    });
  }

  /** The box's top left, from the element's. */
  get offset(): Point {
    const { host } = this.root;
    const room = this.#room;
    const inset = this.box.offsetParent === room;
    return { x: host.clientLeft + (inset ? room.offsetLeft : 0), y: host.clientTop + (inset ? room.offsetTop : 0) };
  }

  /** Without a text, it brings back the styles that a move to another document dropped. */
  addStyles(text?: string): void {
    if (this.#styles.has(text as string)) return;
    if (text) this.#styles.add(text);
    adoptStyles(this.root, [...this.#styles, this.#leastHeight]);
  }

  /** The height of the box alone. The header and footer add to it, unless the page sets the element's height. */
  setHeight(height: number): void {
    this.#height = height;
    this.#spacer.style.height = `${height}px`;
  }

  /** Call when the header or the footer may have been filled or emptied. */
  fitBars(): void {
    this.column.classList.toggle("barred", this.header.hasChildNodes() || this.footer.hasChildNodes());
  }

  apply({ layout, interaction, messages }: Settings): void {
    this.setHeight(layout.height);
    this.box.style.touchAction =
      interaction.drag && interaction.verticalTouch === "stir" ? "pinch-zoom" : "pan-y pinch-zoom";
    for (const arrow of this.arrows) arrow.title = messages.more;
  }

  wear({ panel, text, accent, onAccent, background, focus }: Brand, radius: number | null): void {
    const { style, classList } = this.column;
    classList.toggle("panel", Boolean(panel));
    style.background = panel ? gradientToCss(panel) : "";
    style.color = text ? toCss(text) : "";
    style.setProperty("--bubble-accent", toCss(accent));
    style.setProperty("--bubble-on-accent", toCss(onAccent));
    style.setProperty("--bubble-radius", `${radius ?? 24}px`);
    this.box.style.background = toCss(background);
    this.box.style.borderRadius = `${panel ? 0 : (radius ?? 0)}px`;
    this.box.style.setProperty("--focus", toCss(focus));
  }

  showPan({ possible, room, start, share, moreLeft, moreRight }: Pan): void {
    const state = possible
      ? `height:${Math.max(room, 4)}px;--along:${(start / (1 - share)).toFixed(3)};--share:${share.toFixed(2)};--left:${+moreLeft};--right:${+moreRight}`
      : "";
    if (state === this.#panState) return;
    this.#pan.style.cssText = this.#panState = state;
    this.#pan.hidden = !possible;
  }

  /** Where the page sets a height that the header and footer would use up, makes the element taller than that. */
  keepRoom(): void {
    const top = this.header.offsetHeight;
    const bars = top + this.footer.offsetHeight;
    // The bars' heights are rounded, which must not add a pixel to an element that has room.
    const least = bars - 1 + 2 * (this.#room.offsetTop - top) + Math.min(this.#height, LEAST_HEIGHT);
    const rule = bars ? `:host{min-height:${least}px}` : "";
    if (rule === this.#leastHeight) return;
    this.#leastHeight = rule;
    this.addStyles();
  }

  /** Sends the passing note to the other half of what is on screen. */
  #keepNoteFrom(clientY: number): void {
    const { top, bottom } = this.box.getBoundingClientRect();
    this.box.classList.toggle("low", 2 * clientY > Math.max(top, 0) + Math.min(bottom, innerHeight));
  }
}
