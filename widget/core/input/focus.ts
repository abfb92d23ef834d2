import type { Sprite } from "../scene/sprite.ts";
import type { View } from "../view/view.ts";

/** Milliseconds after a move of the focus. A screen reader drops what it was about to say when the focus moves. */
const AFTER_FOCUS = 600;
/** Firefox has its own message about a refused form spoken. No feature tells of that. */
const SAYS_REFUSALS = "mozInnerScreenX" in globalThis;

/** Shows the ring, and brings the bubble into view. */
export function showFocus(
  view: Pick<View, "notices" | "controls" | "wake"> & { scene: Pick<View["scene"], "focused" | "pan"> },
  sprite: Sprite,
): void {
  const { scene } = view;
  scene.focused = sprite;
  scene.pan.follow(sprite.bubble);
  if (sprite.label?.cut) view.notices.show(sprite.choice.item.label);
  view.controls.scrollTo(sprite);
  view.wake(scene.pan.possible);
}

/** What is shown and said as the focus comes and goes, by a key or because a form was refused. */
export function listenToFocus(view: View): void {
  const { scene, controls, shadow, notices } = view;
  const { root } = shadow;
  const host = root.host as HTMLInputElement;
  let introduced = false;
  let refused = false;

  const unpin = (): void => {
    if (!controls.pinned) return;
    controls.pinned = undefined;
    controls.place();
  };

  // A mere check fires this too, but only a report goes on to move the focus.
  host.addEventListener("invalid", () => {
    refused = true;
    setTimeout(() => (refused = false));
  });
  root.addEventListener("focusin", ({ target }) => {
    const sprite = controls.spriteOf(target);
    const byKey = (target as Element).matches(":focus-visible");
    if (refused && !SAYS_REFUSALS) notices.speak(host.validationMessage, AFTER_FOCUS);
    if (!sprite) return;
    controls.setTabStop(sprite);
    if (byKey || refused) showFocus(view, sprite);
    if (refused) controls.pinned = sprite;
    else if (byKey && !introduced) {
      // Orca does not say a group's description.
      introduced = true;
      notices.speak(controls.hint, AFTER_FOCUS);
    }
  });
  shadow.controls.addEventListener("focusout", () => {
    if (scene.focused) view.wake();
    scene.focused = undefined;
    scene.pan.follow(undefined);
  });
  for (const type of ["focusout", "keydown", "pointerdown"]) shadow.box.addEventListener(type, unpin, true);
}
