import type { Choice, ChoicesView } from "./choices.ts";
import { fold } from "./fold.ts";

/** The item with that id, or with that label in any case or accents. A choice comes before a parent that only opens. */
export function named(choices: ChoicesView, text: string): Choice | undefined {
  const query = fold(text);
  const alike = choices.present.filter(({ item }) => fold(item.label) === query);
  return alike.find(({ opensOnly }) => !opensOnly) ?? choices.get(text) ?? alike[0];
}
