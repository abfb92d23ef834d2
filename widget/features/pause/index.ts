import { keepIn, part, setAttribute } from "../../core/dom/parts.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { ORIGIN } from "../../core/physics/bubble.ts";
import css from "./pause.css?inline";

/** What makes endless motion a good control: a button that stops it, and bubbles that hold still while in use. */
export function pause({ view, choices }: Picker): Feature {
  if (!view) return {};
  const { scene, shadow } = view;
  const button = part("pause", undefined, "button");
  let isPaused = false;

  const show = (): void => {
    const { motion } = scene;
    const isWanted =
      scene.sprites.size && motion && !motion.rules.still && motion.hooks.some((each) => each.endless?.(motion));
    const name = choices.settings.messages[isPaused ? "play" : "pause"];
    keepIn(isWanted && shadow.box, button);
    for (const key of ["aria-label", "title"]) setAttribute(button, key, name);
    setAttribute(button, "data-paused", isPaused && "true");
  };

  // A press on the button is none on the bubble that passes under it.
  button.onpointerdown = (event) => event.stopPropagation();
  button.onclick = () => {
    const { motion } = scene;
    isPaused = !isPaused;
    for (const bubble of motion?.near ?? []) {
      bubble.vx = bubble.vy = 0;
      // One that was coming or going fills out, so that it can be read and chosen.
      if (bubble.radius !== bubble.targetRadius) motion?.disturb();
    }
    view.wake(isPaused);
  };

  return {
    styles: css,
    pauses: () => isPaused && button.isConnected,
    paint: show,
    push({ endless }) {
      for (const sprite of endless ? [scene.focused, scene.pressed, scene.hovered] : []) {
        if (sprite && !sprite.disabled && !sprite.bubble.flying) sprite.bubble.driven ??= ORIGIN;
      }
    },
  };
}
