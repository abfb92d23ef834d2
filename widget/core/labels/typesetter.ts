import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Item, Settings } from "../../../schema/types.ts";
import { isIconUrl } from "../../../schema/urls.ts";
import { setFont } from "../../features/webgl/draw-label.ts";
import { ringRoom, type Tone } from "../look/look.ts";
import { scratchCanvas } from "../look/scratch-canvas.ts";
import type { Choice } from "../model/choices.ts";
import { Memo } from "../model/memo.ts";
import type { Box } from "../physics/bubble.ts";
import { largestIn } from "../physics/fit.ts";
import { clamp } from "../physics/numbers.ts";
import type { Demand } from "../physics/proportions.ts";
import type { Label, LabelFit } from "../scene/label.ts";
import type { Sprite } from "../scene/sprite.ts";
import { diameterFor, fitLabel, ICON_ROOM, type LabelText, LINE_HEIGHT, NOTE_SIZE } from "./fit-label.ts";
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

const isParent = ({ children, lazy, href }: Item): boolean => !href && Boolean(children?.length || lazy);

/** Such as "2/12 ▴": two of its twelve items are chosen, and a tap folds it. It needs no translation. */
const tallyOf = ({ item, busy, holds, chosenInside, open }: Choice): string =>
  isParent(item)
    ? busy
      ? "•••"
      : `${chosenInside ? `${chosenInside}/` : ""}${holds || ""} ${open ? "▴" : "▾"}`.trim()
    : "";

const keyOf = ({ text, caption, icon, tallied }: LabelText): string => `${icon}${tallied}${caption}\0${text}`;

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
      const needIn = (room: number, foot?: boolean): number =>
        this.#needs.of(`${room}${foot}${keyOf(text)}`, () => diameterFor(text, room, this.#measure, foot));
      need = needIn(ANY_BOX);
      if (need > most) need = needIn(most);
      if (item.image && (item.imageLabel ?? theme.imageLabel) === "bottom") {
        // A picture that waits for the choice shows in the grown bubble.
        const growth =
          (item.showImages ?? theme.showImages) === "always" ? 1 : (item.selectedScale ?? theme.selectedScale);
        need = clamp(needIn(ANY_BOX, true) / growth, need, most);
      }
      need += border;
    }
    return { size: item.size ?? DEFAULTS.item.size, sized: item.size !== undefined, need, growth: 1 };
  }

  /** How an item's label is set in a bubble of this diameter. */
  fitOf(item: Item, outer: number, foot?: boolean): LabelFit {
    const { theme } = this.#settings;
    const diameter = Math.max(Math.round(outer - 2 * (item.borderWidth ?? theme.borderWidth)), 4);
    const fontScale = (item.fontScale ?? theme.fontScale) * this.#page.textScale;
    const text = this.#textOf(item);
    return this.#fits.of(`${diameter} ${fontScale}${foot}${keyOf(text)}`, () =>
      fitLabel({ ...text, diameter, fontScale, foot, yields: this.#yields }, this.#measure),
    );
  }

  labelOf(sprite: Sprite): Label {
    const { choice, look, bubble, chosen, label } = sprite;
    const { face } = choice;
    const diameter = bubble.targetRadius * 2;
    const tally = tallyOf(choice);
    if (label?.diameter === diameter && label.face === face && label.tally === tally) return label;

    const { fontWeight, minFontSize } = this.#settings.theme;
    const { restingDiameter } = bubble;
    // The ring takes its room from the growth, and never from the label's resting size.
    const room = Math.max(
      diameter - (chosen && look.ring ? 2 * ringRoom(diameter) : 0),
      Math.min(restingDiameter, diameter),
    );
    const foot = sprite.showsImage && look.imageLabel !== "center";
    // A label keeps its line breaks as it grows, unless the room lets more of it show.
    const resting = this.fitOf(face, restingDiameter);
    const fit = foot || resting.cut ? this.fitOf(face, room, foot) : resting;
    const scale = fit === resting ? room / restingDiameter : 1;
    const fontSize = fit.fontSize * scale;
    const iconSize = fit.iconSize * scale;
    const noteSize = clamp(minFontSize * this.#page.textScale, fontSize * 0.84, fontSize) * NOTE_SIZE;
    const { lines, notes, drop } = fit;
    const height = (lines.length + notes.length) * fontSize * LINE_HEIGHT + iconSize * ICON_ROOM;
    const floor =
      look.imageFit === "contain" && look.imageLabel === "bottom" ? Math.max((drop - height / 2) / diameter, 0) : 0;
    const tone = look.tones[+chosen] as Tone;
    const { ink, ground } = sprite.showsImage && !floor ? tone.onPicture : tone;
    const icon = iconSize ? face.icon : undefined;
    const emoji = icon && !isIconUrl(icon) ? icon : undefined;
    const picture = icon && sprite.icon?.loaded ? sprite.icon : undefined;
    const iconBelow = look.iconPosition === "below";
    const tallyInk = choice.chosenInside ? ground : undefined;
    sprite.label = {
      ...fit,
      key: `${[this.#edition, diameter, fontSize, iconSize, drop, ink, iconBelow, picture?.id, emoji, tally, tallyInk]} ${[...lines, "", ...notes].join("\n")}`,
      face,
      tally,
      tallyInk,
      diameter,
      fontSize,
      iconSize,
      noteSize,
      width: Math.max(
        iconSize * 1.3,
        ...lines.map((line) => this.#measure(line) * fontSize),
        ...notes.map((note) => (note ? this.#measure(note) : this.#measure(tally) + 1) * noteSize),
      ),
      height,
      floor,
      font: this.#font(fontSize),
      noteFont: this.#font(noteSize, Math.min(fontWeight, 500)),
      lang: this.#page.lang,
      baseline: this.#findBaseline(),
      ink,
      ground,
      rightToLeft: isRightToLeft(face.label),
      iconBelow,
      emoji,
      icon: picture,
    };
    return sprite.label;
  }

  #textOf(item: Item): LabelText {
    const { theme } = this.#settings;
    return {
      text: item.label,
      caption: item.caption,
      tallied: isParent(item),
      icon: item.icon ? (item.iconPosition ?? theme.iconPosition) : undefined,
      minFontSize: theme.minFontSize * this.#page.textScale,
    };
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
