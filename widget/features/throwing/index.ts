import type { Feature, Picker } from "../../core/feature.ts";
import { throwMotion } from "./motion.ts";

/** A drag picks up one bubble, and letting go throws it. */
export function throwing({ choices, view }: Picker): Feature {
  let stirs = true;
  return {
    ...throwMotion(
      (wanted) =>
        choices.settings.interaction.throw &&
        [...(view?.scene.sprites.values() ?? [])].some(({ bubble, choice }) => bubble === wanted && !choice.item.pin),
      () => stirs,
    ),
    // Bubbles can be thrown even where a drag does not move the crowd.
    transform(config) {
      const { interaction } = config;
      stirs = !interaction?.throw || interaction.drag !== false;
      return stirs ? config : { ...config, interaction: { ...interaction, drag: true } };
    },
  };
}
