import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Item, Settings } from "../../../schema/types.ts";
import { ringRoom, type Tone } from "../look/look.ts";
import { scratchCanvas, setFont } from "../look/scratch-canvas.ts";
import { Memo } from "../model/memo.ts";
import type { Box } from "../physics/bubble.ts";
import { largestIn } from "../physics/fit.ts";
import { clamp } from "../physics/numbers.ts";
import type { Demand } from "../physics/proportions.ts";
import type { Label, LabelFit } from "../scene/label.ts";
import type { Sprite } from "../scene/sprite.ts";
import {
  diameterFor,
  fitLabel,
  ICON_ROOM,
  type LabelRequest,
  type LabelText,
  LINE_HEIGHT,
  NOTE_SIZE,
} from "./fit-label.ts";
import type { Measure } from "./hyphenate.ts";
import { isRightToLeft } from "./segment.ts";

const MEASURE_SIZE = 100;
/** Pixels. No box is larger, so a label is measured for this once, whatever its box then does. */
const ANY_BOX = 2048;
/** That of most sans-serif fonts, for a browser that does not report it. */
const USUAL_BASELINE = 0.36;

/** What the page says about text. */
export interface PageText {
  font: string;
  lang: string;
  /** Factor on font sizes, for a visitor who has asked for larger text. */
  textScale: number;
}

/** How a label is set when it leaves the middle. */
export type Aside = Pick<LabelRequest, "places" | "icon" | "modesty">;

/** How a feature adds to a label. */
export interface LabelHooks {
  /** Says what else the label must have room for. */
  text?(text: LabelText, item: Item, theme: Settings["theme"]): void;
  /** A resting diameter that it needs for a label that will stand aside. `needFor` measures that label. */
  need?(item: Item, theme: Settings["theme"], needFor: (aside: Aside) => number): number;
  /** Says so while the label stands aside. */
  aside?(sprite: Sprite): Aside | undefined;
  /** Completes a label that has just been set. Whatever it changes must change the label's `key`. */
  label?(label: Label, sprite: Sprite, measure: Measure): void;
}

const keyOf = ({ text, caption, icon, tallied, places }: LabelText): string =>
  `${!places}${icon}${tallied}${caption}\0${text}`;

/** Measures and fits the labels of one picker in its font, each once. */
export class Typesetter {
  #context: CanvasRenderingContext2D | undefined;
  readonly #widths = new Memo<number>();
  readonly #needs = new Memo<number>();
  readonly #fits = new Memo<LabelFit>();
  #settings: Settings = DEFAULTS;
  #page: PageText = { font: "", lang: "", textScale: 1 };
  #owner: Document | undefined;
  #style = "";
  #edition = 0;
  #baseline: number | undefined;
  readonly #hooks: readonly LabelHooks[];

  constructor(hooks: readonly LabelHooks[]) {
    this.#hooks = hooks;
  }

  /** A size that the designer set wins over the text. */
  get #yields(): boolean {
    const { size, minSize } = this.#settings.layout;
    return Boolean(size || minSize);
  }

  /** The web fonts of `owner` apply. */
  setStyle(settings: Settings, page: PageText, owner: Document): void {
    const { fontWeight, minFontSize } = settings.theme;
    this.#settings = settings;
    this.#page = page;
    const style = `${[fontWeight, minFontSize, this.#yields, page.font, page.lang, page.textScale]}`;
    if (style !== this.#style || owner !== this.#owner) this.forget();
    this.#style = style;
    this.#owner = owner;
  }

  /** For when a web font arrives under the same name. */
  forget(): void {
    this.#dropMeasures();
    this.#edition++;
  }

  /** Lets go of what it knows, once most of that is about labels that have gone. */
  keepFor(labelCount: number): void {
    if (Math.max(this.#fits.size, this.#needs.size) > 3 * labelCount + 30) this.#dropMeasures();
  }

  /** What an item that is not chosen asks of a box. */
  demandOf(item: Item, box: Box): Demand {
    const { theme, layout } = this.#settings;
    let need = 0;
    if (!this.#yields) {
      const border = 2 * (item.borderWidth ?? theme.borderWidth);
      const most = Math.max(largestIn(box, layout.gap) - border, 1);
      const text = this.#textOf(item);
      const needFor = (aside?: Aside, room = ANY_BOX): number => {
        const label = { ...text, ...aside };
        return this.#needs.of(room + keyOf(label), () => diameterFor(label, room, this.#measure));
      };
      need = needFor();
      if (need > most) need = needFor(undefined, most);
      for (const hooks of this.#hooks) need = clamp(hooks.need?.(item, theme, needFor) ?? 0, need, most);
      need += border;
    }
    return { size: item.size ?? DEFAULTS.item.size, sized: item.size !== undefined, need, growth: 1 };
  }

  /** How an item's label is set in a bubble of this diameter. */
  fitOf(item: Item, outer: number, aside?: Aside): LabelFit {
    const { theme } = this.#settings;
    const diameter = Math.max(Math.round(outer - 2 * (item.borderWidth ?? theme.borderWidth)), 4);
    const fontScale = (item.fontScale ?? theme.fontScale) * this.#page.textScale;
    const text = { ...this.#textOf(item), ...aside };
    return this.#fits.of(`${diameter} ${fontScale}${keyOf(text)}`, () =>
      fitLabel({ ...text, diameter, fontScale, yields: this.#yields }, this.#measure),
    );
  }

  labelOf(sprite: Sprite): Label {
    const { choice, look, bubble, chosen, label } = sprite;
    const { face } = choice;
    const diameter = bubble.targetRadius * 2;
    if (label?.diameter === diameter && label.face === face) return label;

    const { fontWeight, minFontSize } = this.#settings.theme;
    const { restingDiameter } = bubble;
    // The ring takes its room from the growth, and never from the label's resting size.
    const room = Math.max(
      diameter - (chosen && look.ring ? 2 * ringRoom(diameter) : 0),
      Math.min(restingDiameter, diameter),
    );
    const [aside] = this.#hooks.flatMap((hooks) => hooks.aside?.(sprite) ?? []);
    // A label keeps its line breaks as it grows, unless the room lets more of it show.
    const resting = this.fitOf(face, restingDiameter);
    const fit = aside || resting.cut ? this.fitOf(face, room, aside) : resting;
    const scale = fit === resting ? room / restingDiameter : 1;
    const fontSize = fit.fontSize * scale;
    const iconSize = fit.iconSize * scale;
    const noteSize = clamp(minFontSize * this.#page.textScale, fontSize * 0.84, fontSize) * NOTE_SIZE;
    const { lines, notes } = fit;
    const height = (lines.length + notes.length) * fontSize * LINE_HEIGHT + iconSize * ICON_ROOM;
    const { ink, ground } = look.tones[+chosen] as Tone;
    const iconBelow = look.iconPosition === "below";
    sprite.label = {
      ...fit,
      key: `${[this.#edition, diameter, fontSize, iconSize, ink, iconBelow]} ${[...lines, "", ...notes].join("\n")}`,
      face,
      diameter,
      fontSize,
      iconSize,
      noteSize,
      width: Math.max(
        iconSize * 1.3,
        ...lines.map((line) => this.#measure(line) * fontSize),
        ...notes.map((note) => this.#measure(note) * noteSize),
      ),
      height,
      font: this.#font(fontSize),
      noteFont: this.#font(noteSize, Math.min(fontWeight, 500)),
      lang: this.#page.lang,
      baseline: this.#findBaseline(),
      ink,
      ground,
      rightToLeft: isRightToLeft(face.label),
      iconBelow,
    };
    for (const hooks of this.#hooks) hooks.label?.(sprite.label, sprite, this.#measure);
    return sprite.label;
  }

  #textOf(item: Item): LabelText {
    const { theme } = this.#settings;
    const text = { text: item.label, caption: item.caption, minFontSize: theme.minFontSize * this.#page.textScale };
    for (const hooks of this.#hooks) hooks.text?.(text, item, theme);
    return text;
  }

  #dropMeasures(): void {
    this.#context = this.#baseline = undefined;
    for (const memo of [this.#widths, this.#needs, this.#fits]) memo.clear();
  }

  #font(size: number, weight = this.#settings.theme.fontWeight): string {
    return `${weight} ${size.toFixed(2)}px/${LINE_HEIGHT} ${this.#page.font}`;
  }

  #metricsOf(text: string): TextMetrics {
    if (!this.#context) {
      this.#context = scratchCanvas(this.#owner);
      setFont(this.#context, this.#font(MEASURE_SIZE), this.#page.lang);
    }
    return this.#context.measureText(text);
  }

  #findBaseline(): number {
    if (this.#baseline === undefined) {
      const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = this.#metricsOf("");
      this.#baseline = (ascent - descent) / 2 / MEASURE_SIZE || USUAL_BASELINE;
    }
    return this.#baseline;
  }

  readonly #measure = (text: string): number => this.#widths.of(text, () => this.#metricsOf(text).width / MEASURE_SIZE);
}
