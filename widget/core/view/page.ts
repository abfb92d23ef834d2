import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Config } from "../../../schema/types.ts";
import { create } from "../dom/create.ts";
import { languageOf, textScaleOf } from "../labels/page-text.ts";
import type { PageText } from "../labels/typesetter.ts";
import { PageColors } from "../look/page-colors.ts";
import { applyFont } from "../look/page-font.ts";
import { isPageDark } from "./page-scheme.ts";
import type { Shadow } from "./shadow.ts";
import { FORCED_COLORS, REDUCED_MOTION, windowOf } from "./surroundings.ts";

export interface PageState extends PageText {
  dark: boolean;
  reducedMotion: boolean;
  wantsCss: boolean;
  /** Device pixels per CSS pixel. */
  ratio: number;
  /** Under pinch zoom. */
  zoomed: boolean;
}

/** What the page and the person's settings ask of a picker. */
export class Page {
  /** Undefined until the picker has been in a page. */
  state: PageState | undefined;
  /** The page's accent colour and text colour. */
  inks: string[] = [];
  readonly colors: PageColors;
  readonly #shadow: Shadow;

  constructor(shadow: Shadow) {
    // Outside the column, so that `currentcolor` is the page's and not the panel's.
    const probe = create("", shadow.root);
    probe.hidden = true;
    this.colors = new PageColors(probe);
    this.#shadow = shadow;
  }

  /** Returns whether the page has changed in a way that shows. */
  read({ fontFamily = null, fontWeight = DEFAULTS.theme.fontWeight }: Config["theme"] = {}): boolean {
    const before = JSON.stringify(this.state);
    const shadow = this.#shadow;
    const { host } = shadow.root;
    const scheme = host.getAttribute("scheme");
    const { matchMedia, devicePixelRatio, visualViewport } = windowOf(host);
    // The probe then changes its width when that face arrives.
    shadow.probe.style.fontWeight = `${fontWeight}`;
    this.state = {
      dark: scheme === "dark" || (scheme !== "light" && isPageDark(host)),
      font: applyFont(host, shadow, fontFamily),
      reducedMotion: matchMedia(REDUCED_MOTION).matches,
      wantsCss: host.getAttribute("renderer") === "css" || matchMedia(FORCED_COLORS).matches,
      ratio: devicePixelRatio,
      zoomed: (visualViewport?.scale ?? 1) > 1.2,
      lang: languageOf(host),
      textScale: textScaleOf(shadow.box),
    };
    // The box's styles reset the language with everything else.
    shadow.paint.lang = this.state.lang;
    shadow.box.classList.toggle("dark", this.state.dark);
    const { accentColor, color } = getComputedStyle(host);
    this.inks = [accentColor, color];
    return before !== JSON.stringify(this.state) || this.colors.stale;
  }
}
