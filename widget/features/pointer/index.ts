import type { Feature, Picker } from "../../core/feature.ts";
import type { Point } from "../../core/physics/bubble.ts";
import { pointerMotion } from "./motion.ts";

/** A hovering pointer pushes bubbles away, or draws them. */
export function pointer({ view, host }: Picker): Feature {
  if (!view) return {};
  const { scene, shadow } = view;
  let hover: Point | undefined;

  const follow = (event: Event): void => {
    const { motion, box } = scene;
    const { type, clientX, clientY, buttons, pointerType } = event as PointerEvent;
    const before = hover;
    hover = undefined;
    if (!motion?.rules.physics.pointer || motion.still || !view.onScreen) return;
    if (type === "pointermove" && pointerType !== "touch" && !buttons) {
      const { left, top, width, height } = shadow.box.getBoundingClientRect();
      const across = (clientX - left) / width - 0.5;
      const down = (clientY - top) / height - 0.5;
      const { height: used } = motion.arena;
      if (Math.abs(across) < 0.5 && Math.abs(down) < 0.5)
        hover = { x: across * box.width + motion.viewX, y: (down + 0.5) * box.height - used / 2 };
    }
    if (motion.endless || !(hover || before)) return;
    motion.disturb();
    view.wake(true);
  };

  return {
    ...pointerMotion(
      () => hover,
      (wanted) => [...scene.sprites.values()].some(({ bubble, disabled }) => bubble === wanted && !disabled),
    ),
    // The whole page is watched, since a headline may lie over the bubbles.
    connect(signal) {
      for (const type of ["pointermove", "pointerleave"])
        host.ownerDocument.documentElement.addEventListener(type, follow, { signal });
      host.ownerDocument.addEventListener("scroll", follow, { signal });
    },
  };
}
