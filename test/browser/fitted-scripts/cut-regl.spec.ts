import { bundle } from "../../../scripts/build/widget.ts";
import { expect, numbered, test } from "../support/picker-page.ts";
import { checkerImage, plainImage } from "../support/pictures.ts";
import { builtScript } from "./built-script.ts";

/** Both draw commands and both atlases, and then buffers and textures that must grow. */
const SCENES = [
  { items: ["Rock", "Jazz", { label: "Folk", selected: true }] },
  {
    items: [
      { label: "Check", image: checkerImage(6) },
      { label: "Red", icon: plainImage("red"), selected: true },
      "Pop",
    ],
    theme: { finish: "glass", showImages: "always", borderWidth: 3, selectedMark: "check" },
  },
  { items: numbered(60), theme: { palette: [{ type: "radial", colors: ["gold", "tomato", "navy"] }] } },
];

test("the build's regl paints the very pixels that the published one does", async ({ picker, site }) => {
  const { code: published } = await bundle("widget/embed.ts", "iife", true);
  const cut = builtScript().code;
  expect([published, cut].map((code) => code.includes("regl is cut"))).toEqual([false, true]);

  const shots = [];
  for (const code of [published, cut]) {
    site.add("bubble-picker.js", code, { "content-type": "text/javascript; charset=utf-8" });
    await picker.open(SCENES[0]);
    for (const [index, config] of SCENES.entries()) {
      await picker.set(config);
      await picker.shows((shot, bubbles) => {
        // Pictures arrive after the bubbles do.
        if (bubbles.Red)
          expect(Math.min(shot.count("red", bubbles.Red), shot.count("black", bubbles.Check))).toBeGreaterThan(20);
        if (code === published) shots[index] = shot;
        else expect(shot.png.data.equals(shots[index].png.data)).toBe(true);
      });
      expect(await picker.get("activeRenderer")).toBe("webgl");
    }
  }
});
