import type { Look } from "../document/look.ts";
import { FONTS } from "./fonts.ts";
import { PALETTES } from "./palettes.ts";

/** None sets a text colour for idle bubbles, so each stays readable with items' own fills or another palette. */
export const LOOKS = {
  Classic: {},
  Candy: {
    theme: {
      palette: PALETTES.Berry,
      finish: "gloss",
      accent: "#d6156a",
      fontFamily: FONTS.Rounded,
      fontWeight: 700,
      dark: { accent: "#ff7ab0" },
    },
  },
  Cloud: {
    theme: {
      panel: { colors: ["#eef4ff", "#f9efff"], angle: 160 },
      radius: 28,
      palette: ["#ffffff"],
      finish: "soft",
      accent: "#4f46e5",
      selectedColor: "#4f46e5",
      dark: {
        panel: { colors: ["#1a1d33", "#231a33"], angle: 160 },
        palette: ["#363a58"],
        accent: "#a5b0ff",
        selectedColor: "#a5b0ff",
      },
    },
    layout: { gap: 10 },
  },
  Wash: { theme: { unselected: "tinted", accent: "#5b3fe0", dark: { accent: "#b0a0ff" } }, layout: { gap: 6 } },
  Ink: {
    theme: {
      panel: "#f7f3ea",
      radius: 4,
      palette: ["#23201a"],
      unselected: "outline",
      accent: "#b3301c",
      fontFamily: FONTS.Serif,
      fontWeight: 400,
      selectedScale: 1.15,
      dark: { panel: "#1d1b17", palette: ["#f1ead9"], accent: "#ff9479" },
    },
    layout: { gap: 6 },
  },
  Aurora: {
    theme: {
      panel: { colors: ["#43168f", "#17216e", "#05485a"], angle: 150 },
      radius: 28,
      palette: ["#d1168a", "#7c4dff", "#1668e8", "#a52fe0", "#077f96"],
      finish: "glass",
      accent: "#7df3e1",
    },
    layout: { gap: 8 },
  },
  Arcade: {
    theme: {
      panel: "#0b1020",
      radius: 10,
      palette: PALETTES.Neon,
      unselected: "outline",
      accent: "#c6ff4d",
      fontFamily: FONTS.Typewriter,
      fontWeight: 700,
      selectedScale: 1.2,
    },
    layout: { gap: 8 },
  },
  Clay: {
    theme: {
      panel: "#f6ecdf",
      radius: 16,
      palette: PALETTES.Earth,
      finish: "soft",
      accent: "#9c4325",
      fontFamily: FONTS.Humanist,
      dark: {
        panel: "#241c17",
        palette: ["#b85532", "#e6c79c", "#5f7852", "#d99a4e", "#8f5f49", "#447484"],
        accent: "#e6b17c",
      },
    },
    layout: { gap: 6 },
  },
} satisfies Record<string, Look>;
