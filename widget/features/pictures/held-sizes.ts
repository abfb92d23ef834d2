import type { Settings } from "../../../schema/types.ts";
import { fitBubbles, largestIn } from "../../core/physics/fit.ts";
import type { Demand } from "../../core/physics/proportions.ts";
import type { Scene } from "../../core/scene/scene.ts";

/** A chosen picture has the size that it would have if nothing else were chosen, however full the box gets. */
export function holdSizes({ sprites, box }: Pick<Scene, "sprites" | "box">, layout: Settings["layout"]): void {
  const all = [...sprites.values()];
  // What a choice brings out has no say.
  const idle = all.flatMap(({ bubble: { size, sized, need }, choice }) =>
    choice.from ? [] : { size, sized, need, growth: 1 },
  );
  let base: number | undefined;
  for (const { bubble, choice, chosen } of all) {
    const demand: Demand = bubble;
    demand.held = 0;
    if (!chosen || !choice.item.image) continue;
    base ??= fitBubbles(idle, box, layout, 1).diameter;
    demand.held = Math.min(Math.max(base * bubble.size, bubble.need) * bubble.growth, largestIn(box, layout.gap));
  }
}
