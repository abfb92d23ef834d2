import type { Rgba } from "./color.ts";
import { parseColor } from "./parse-color.ts";

const NEEDS_PAGE = /var\(|light-dark\(|currentcolor/i;

export const isColor = (text: string): boolean =>
  NEEDS_PAGE.test(text) ? CSS.supports("color", text) : Boolean(parseColor(text));

/** Reads colours, including those that only the page can resolve, such as `var(--brand)`. */
export class PageColors {
  readonly #probe: HTMLElement;
  readonly #resolved = new Map<string, string>();

  constructor(probe: HTMLElement) {
    this.#probe = probe;
  }

  /** Whether the page now gives any colour in use another value. */
  get stale(): boolean {
    return [...this.#resolved].some(([text, value]) => this.#resolve(text) !== value);
  }

  reset(dark: boolean): void {
    this.#resolved.clear();
    this.#probe.style.colorScheme = dark ? "dark" : "light";
  }

  readonly read = (text: string): Rgba | undefined => {
    if (!NEEDS_PAGE.test(text)) return parseColor(text);
    if (!isColor(text)) return;
    const value = this.#resolved.get(text) ?? this.#resolve(text);
    this.#resolved.set(text, value);
    return parseColor(value);
  };

  #resolve(text: string): string {
    this.#probe.style.color = text;
    return getComputedStyle(this.#probe).color;
  }
}
