import type { Box } from "../physics/bubble.ts";
import { ancestry } from "./page-scheme.ts";
import type { Shadow } from "./shadow.ts";

export const REDUCED_MOTION = "(prefers-reduced-motion: reduce)";
export const FORCED_COLORS = "(forced-colors: active)";

export interface Watchers {
  onResize(box: Box): void;
  onScreen(visible: boolean): void;
  /** The page's colours, font, pixel ratio, visibility or preferences may have changed. */
  onPageChange(): void;
  onFontLoad(): void;
  onPrint(printing: boolean): void;
}

/** A picker may be moved to a frame or a pop-up, whose window is not the one that this script runs in. */
export const windowOf = (node: Element): Window & typeof globalThis => node.ownerDocument.defaultView ?? window;

function isInWindow(node: Element): boolean {
  const { top, bottom } = node.getBoundingClientRect();
  return bottom > 0 && top < windowOf(node).innerHeight;
}

/**
 * Follows what happens around a picker until the signal aborts. Returns a function to call after text was measured or
 * drawn, which may have started to load a font.
 */
export function watchSurroundings(shadow: Shadow, watchers: Watchers, signal: AbortSignal): () => void {
  const { host } = shadow.root;
  const owner = windowOf(host);
  const { document, matchMedia, visualViewport, ResizeObserver, IntersectionObserver } = owner;
  // A move to another document drops them.
  shadow.addStyles();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Changes come in bursts, and reading styles after each would slow the page.
  const changed = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      watchers.onPageChange();
    }, 20);
  };
  let fontTimer: typeof timer;
  const fontLoaded = (): void => {
    clearTimeout(fontTimer);
    if (!signal.aborted) fontTimer = setTimeout(watchers.onFontLoad);
  };
  const listen = (target: EventTarget | null, type: string, listener: (event: Event) => void = changed): void =>
    target?.addEventListener(type, listener, { signal });

  let probeWidth = 0;
  let screenKnown = false;
  const sizes = new ResizeObserver((entries) => {
    // A change of height while the browser reports sizes would be an error on the page.
    setTimeout(() => shadow.keepRoom());
    for (const { target, contentRect } of entries) {
      const { width, height } = contentRect;
      if (!width || !height) continue;
      if (target === shadow.box) {
        watchers.onResize({ width, height });
        // The browser says this only after the frame, too late for the next one.
        if (!screenKnown && isInWindow(host)) watchers.onScreen(true);
        screenKnown = true;
      } else if (target === shadow.probe && width !== probeWidth) {
        // The probe also catches a font that a script adds, for which no event fires.
        if (probeWidth) fontLoaded();
        probeWidth = width;
      }
    }
  });
  for (const part of [shadow.box, shadow.probe, shadow.header, shadow.footer]) sizes.observe(part);

  const intersections = new IntersectionObserver((entries) => {
    screenKnown = true;
    watchers.onScreen(Boolean(entries.at(-1)?.isIntersecting));
  });
  intersections.observe(host);

  const mutations = new MutationObserver(changed);
  const ancestors = ancestry(host);
  for (const ancestor of ancestors) mutations.observe(ancestor, { attributes: true });
  listen(shadow.probe, "transitionend");
  listen(document, "transitionend", ({ target }) => ancestors.includes(target as Element) && changed());
  listen(document, "visibilitychange", watchers.onPageChange);
  listen(document.fonts, "loadingdone", fontLoaded);
  listen(owner, "beforeprint", () => watchers.onPrint(true));
  listen(owner, "afterprint", () => watchers.onPrint(false));
  listen(visualViewport, "resize");

  // Held here, because a browser may collect a query that only its listener refers to.
  const queries = [REDUCED_MOTION, FORCED_COLORS, "(prefers-color-scheme: dark)"].map((query) => matchMedia(query));
  for (const query of queries) listen(query, "change");
  const watchRatio = (): void => {
    queries[3] = matchMedia(`(resolution: ${owner.devicePixelRatio}dppx)`);
    const onChange = (): void => {
      watchRatio();
      changed();
    };
    queries[3].addEventListener("change", onChange, { signal, once: true });
  };
  watchRatio();

  signal.addEventListener("abort", () => {
    clearTimeout(timer);
    clearTimeout(fontTimer);
    for (const observer of [sizes, intersections, mutations]) observer.disconnect();
  });

  // Safari fires no `loadingdone`, so each face is awaited too.
  const awaited = new WeakSet<FontFace>();
  return () => {
    if (document.fonts.status !== "loading") return;
    document.fonts.forEach((face) => {
      if (face.status !== "loading" || awaited.has(face)) return;
      awaited.add(face);
      face.loaded.then(fontLoaded, fontLoaded);
    });
  };
}
