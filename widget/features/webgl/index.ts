import type { Feature, Picker } from "../../core/feature.ts";
import { Takeover } from "./takeover.ts";

/** Paints with regl, wherever the browser and the page allow that. */
export function webgl({ view }: Picker): Feature {
  if (!view) return {};
  const takeover = new Takeover(view);
  return {
    styles: "canvas{position:absolute;inset:0;width:100%;height:100%}",
    connect: (signal) => signal.addEventListener("abort", () => takeover.dropSnapshot()),
    renderer: () => takeover.active,
    seen: (seen) => takeover.follow(seen),
    leaveScreen: () => takeover.keepSnapshot(),
    arrange: () => view.onScreen || takeover.dropSnapshot(),
    paint: (sprites) => takeover.paint(sprites),
  };
}
