import { DEFAULTS } from "../../../schema/defaults.ts";
import type { Renderer } from "../../api/types.ts";
import { applyFont } from "../look/page-font.ts";
import { isPageDark } from "./page-scheme.ts";
import type { Stage } from "./stage.ts";
import { FORCED_COLORS, REDUCED_MOTION, windowOf } from "./surroundings.ts";

/** What the page and the person's settings ask of a picker. */
export interface PageState {
  dark: boolean;
  font: string;
  reducedMotion: boolean;
  renderer: Renderer;
  /** Device pixels per CSS pixel. */
  ratio: number;
  /** Under pinch zoom. */
  zoomed: boolean;
}

export function readPage(stage: Stage, fontFamily: string | null, fontWeight = DEFAULTS.theme.fontWeight): PageState {
  const { host } = stage.root;
  const scheme = host.getAttribute("scheme");
  const { matchMedia, devicePixelRatio, visualViewport } = windowOf(host);
  // The probe then changes its width when that face arrives.
  stage.probe.style.fontWeight = `${fontWeight}`;
  return {
    dark: scheme === "dark" || (scheme !== "light" && isPageDark(host)),
    font: applyFont(host, stage, fontFamily),
    reducedMotion: matchMedia(REDUCED_MOTION).matches,
    renderer: host.getAttribute("renderer") === "css" || matchMedia(FORCED_COLORS).matches ? "css" : "webgl",
    ratio: devicePixelRatio,
    zoomed: (visualViewport?.scale ?? 1) > 1.2,
  };
}
