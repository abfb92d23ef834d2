import type { Commands } from "../model/commands.ts";
import type { Point } from "../physics/bubble.ts";
import { length } from "../physics/numbers.ts";
import type { Sprite } from "../scene/sprite.ts";
import type { View } from "../view/view.ts";
import { activate, type InputHooks } from "./activate.ts";
import { keepGestures } from "./own-gestures.ts";

/** Pixels that a tap may wobble. */
const TAP_SLOP = 9;
/** Milliseconds after a release in which a click still belongs to it. */
const CLICK_DELAY = 500;
/** Milliseconds for which a released pan coasts. */
const COAST = 160;

interface Press {
  pointerId: number;
  start: Point;
  last: Point;
  lastTime: number;
  speed: number;
  /** What a click will toggle: the bubble first pressed, however it has moved since. */
  sprite: Sprite | undefined;
  dragging: boolean;
  /** It began on the pan bar's track, and the view follows it along that. */
  scrubs: boolean;
}

/** Mouse, touch and pen: tap, drag, pan and hover. */
export function listenToPointer(view: View<InputHooks>, commands: Commands): void {
  const { scene, controls, shadow, hooks } = view;
  const { box: node } = shadow;
  let press: Press | undefined;
  let released: { sprite: Sprite | undefined; time: number } | undefined;
  keepGestures(view);

  // Scaled back, in case the page shows the picker under a transform.
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top, width, height } = node.getBoundingClientRect();
    return { x: ((clientX - left) * scene.box.width) / width, y: ((clientY - top) * scene.box.height) / height };
  };
  const arrowOf = ({ target }: Event): number => shadow.arrows.indexOf(target as HTMLElement);
  // A screen reader aims at the control, wherever the bubble is. A bubble in endless motion may have left its control.
  const spriteOf = (event: PointerEvent): Sprite | undefined =>
    arrowOf(event) >= 0 || event.target === shadow.track
      ? undefined
      : (!scene.endless && controls.spriteOf(event.target)) || scene.spriteAt(pointOf(event));

  const hover = (sprite: Sprite | undefined): void => {
    node.style.cursor = press?.dragging ? "grabbing" : sprite && !sprite.disabled ? "pointer" : "";
    if (sprite !== scene.hovered) view.wake();
    scene.hovered = sprite;
  };

  const aim = (event: PointerEvent): Sprite | undefined => {
    const sprite = spriteOf(event);
    for (const each of hooks) each.aim?.(event, sprite);
    return sprite;
  };

  const letGo = (): void => {
    for (const each of hooks) each.release?.();
    if (scene.pressed) view.wake();
    scene.pressed = undefined;
  };

  /** What began as a tap is none. */
  const cancel = (): void => {
    if (press) press.sprite = undefined;
    letGo();
  };

  const scrub = ({ clientX }: MouseEvent): void => {
    const { left, width } = shadow.track.getBoundingClientRect();
    scene.pan.to((clientX - left) / width);
    view.wake(true);
  };

  const end = (event: PointerEvent): void => {
    if (press?.pointerId !== event.pointerId) return;
    const { dragging, speed, lastTime, sprite } = press;
    released = { sprite, time: event.timeStamp };
    press = undefined;
    letGo();
    if (dragging || event.pointerType === "touch") hover(undefined);
    if (!dragging) return;
    scene.drag(undefined);
    if (event.timeStamp - lastTime < 80) scene.pan.by(-speed * COAST, true);
    scene.pan.held = false;
    view.wake(true);
  };

  node.addEventListener("pointerdown", (event) => {
    const sprite = aim(event);
    if (event.button || !event.isPrimary) return;
    letGo();
    const start = pointOf(event);
    const scrubs = event.target === shadow.track;
    press = { pointerId: event.pointerId, start, last: start, lastTime: 0, speed: 0, sprite, dragging: false, scrubs };
    hover(sprite);
    scene.pressed = sprite;
    if (!sprite) return;
    view.wake();
    if (sprite.label?.cut) view.notices.show(sprite.choice.item.label);
    for (const each of hooks) each.press?.(sprite, cancel);
  });

  node.addEventListener("pointermove", (event) => {
    // The button came up where no event could reach us.
    if (!event.buttons) end(event);
    if (press?.pointerId !== event.pointerId) {
      if (!press && event.pointerType !== "touch") hover(aim(event));
      return;
    }
    const point = pointOf(event);
    if (!press.dragging) {
      const across = Math.abs(point.x - press.start.x);
      const down = Math.abs(point.y - press.start.y);
      if (length(across, down) <= TAP_SLOP) return;
      cancel();
      // The browser is about to take this touch for a scroll.
      const scrolls = event.pointerType === "touch" && down > across && node.style.touchAction.includes("pan-y");
      const { settings, disabled } = view.choices;
      if (scrolls || !(scene.pan.possible || (settings.interaction.drag && !disabled))) return;
      press.dragging = true;
      hover(undefined);
      // A pointer that a script made up cannot be captured.
      if (event.isTrusted) node.setPointerCapture(event.pointerId);
      if (!scene.pan.possible) scene.drag(press.start);
    }
    if (press.scrubs) return scrub(event);
    const moved = point.x - press.last.x;
    press.speed = moved / Math.max(event.timeStamp - press.lastTime, 8);
    press.last = point;
    press.lastTime = event.timeStamp;
    if (scene.pan.possible) {
      scene.pan.held = true;
      scene.pan.by(-moved, false);
    } else scene.drag(point);
    view.wake(true);
  });

  node.addEventListener("pointerup", end);
  node.addEventListener("pointercancel", end);
  node.addEventListener("pointerleave", (event) => {
    end(event);
    hover(undefined);
  });
  node.addEventListener("dragstart", (event) => event.preventDefault());
  // The element fires its own `input`, and only when the selection has changed.
  node.addEventListener("input", (event) => event.stopPropagation());

  // A click, not a release, is what the browser holds back after a scroll and what assistive technology sends.
  node.addEventListener("click", (event) => {
    const pressed = event.detail && released && event.timeStamp - released.time < CLICK_DELAY ? released : undefined;
    const sprite = pressed ? pressed.sprite : controls.spriteOf(event.target);
    released = undefined;
    if (pressed) for (const each of hooks) each.click?.(event, sprite, controls.nodeOf(sprite));
    if (arrowOf(event) >= 0) {
      scene.pan.by((arrowOf(event) ? 0.7 : -0.7) * scene.box.width, true);
      view.wake(true);
    } else if (event.target === shadow.track) scrub(event);
    else if (sprite) {
      if (pressed) controls.focus(sprite);
      activate(view, commands, sprite);
    }
    controls.restoreState(event.target);
  });

  const onWheel = (event: WheelEvent): void => {
    const distance = event.deltaX || (event.shiftKey ? event.deltaY : 0);
    const sideways = event.shiftKey || Math.abs(distance) > Math.abs(event.deltaY);
    if (!sideways || !scene.pan.possible) return;
    event.preventDefault();
    event.stopPropagation();
    scene.pan.by(distance * (event.deltaMode ? 30 : 1), true);
    view.wake(true);
  };
  // Chromium would otherwise end a drag with a fling that nobody sees, and spend the next tap on stopping it. A listener
  // that is added during the touch comes too late for that. A second finger is the browser's, for a pinch.
  const onTouchMove = (event: TouchEvent): void => {
    if (press?.dragging && event.cancelable && !event.touches[1]) event.preventDefault();
  };
  node.addEventListener("touchmove", onTouchMove, { passive: false });
  // A listener that can cancel the wheel makes scrolling wait for scripts, so it is there only when of use.
  node.addEventListener("pointerover", () => {
    if (scene.pan.possible) node.addEventListener("wheel", onWheel, { passive: false });
    else node.removeEventListener("wheel", onWheel);
  });
}
