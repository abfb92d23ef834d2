import { toItem } from "../../../schema/items.ts";
import type { Entry, Settings } from "../../../schema/types.ts";
import { grownHeight } from "../physics/fit.ts";
import type { Typesetter } from "./typesetter.ts";

/** The height of the box. It follows the top of the list and the width alone, so no choice or search changes it. */
export function boxHeight(items: Entry[], { layout }: Settings, width: number, typesetter: Typesetter): number {
  if (!layout.grow || !width) return layout.height;
  const demands = items.map((entry) => typesetter.demandOf(toItem(entry), { width, height: Infinity }));
  return grownHeight(demands, width, layout);
}
