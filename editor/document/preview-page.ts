// The make-believe page that the preview stands on.
import { computed, signal } from "@preact/signals";
import { resolveSettings } from "../../schema/defaults.ts";
import { isDark, parseColor, WHITE } from "../../widget/editor-look.ts";
import { config, replacement } from "./document.ts";
import { atWidth, narrowBelow } from "./narrow.ts";

export type Device = "phone" | "tablet" | "desktop" | "free";
export type PageTone = "light" | "dark" | "custom";

export const DEVICE_WIDTHS = { phone: 375, tablet: 768, desktop: 1200 };
const TONES = { light: "#ffffff", dark: "#17181d" };

export const device = signal<Device>("free");
/** Null fills the stage. */
export const freeWidth = signal<number | null>(null);
export const pageTone = signal<PageTone>(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
export const customPageColor = signal("#fdf0dc");

export const pageColor = computed(() => (pageTone.value === "custom" ? customPageColor.value : TONES[pageTone.value]));
export const isDarkPage = computed(() => isDark(parseColor(pageColor.value) ?? WHITE));

/** The picker's width, as the stage last laid it out. */
export const previewWidth = signal(Number.POSITIVE_INFINITY);
export const isNarrow = computed(() => previewWidth.value < narrowBelow(config.value));
/** Changes go to `narrow`. That ends when they could not be seen, or other work is opened. */
export const editsNarrowOnly = signal(false);
for (const cause of [isNarrow, replacement]) cause.subscribe(() => (editsNarrowOnly.value = false));

export function narrowThePreview(): void {
  if (isNarrow.peek()) return;
  const widest = narrowBelow(config.peek()) - 1;
  device.value = widest < DEVICE_WIDTHS.phone ? "free" : "phone";
  freeWidth.value = widest < DEVICE_WIDTHS.phone ? widest : null;
  previewWidth.value = Math.min(widest, DEVICE_WIDTHS.phone);
}

/** The options that apply on that page. */
export const settings = computed(() =>
  resolveSettings(isNarrow.value ? atWidth(config.value, 0) : config.value, isDarkPage.value),
);

/** While editing, a poll shows as it does after a vote. */
export const showsResults = signal(false);
