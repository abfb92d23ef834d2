import { problem, show } from "../../../schema/problem.ts";
import type { Feature, Picker } from "../../core/feature.ts";
import { clamp } from "../../core/physics/numbers.ts";
import { avoidMotion, type Obstacle } from "./motion.ts";

/** Milliseconds between two looks at the page, while the picker is in view. No event says that an element has moved. */
const INTERVAL = 200;

/** Bubbles keep clear of the page's elements that `layout.avoid` matches. */
export function avoid(picker: Picker): Feature {
  const { view, host, choices } = picker;
  if (!view) return {};
  const { scene, shadow } = view;
  let obstacles: Obstacle[] = [];
  let refused = "";
  let timer: ReturnType<typeof setInterval> | undefined;

  const matches = (selector: string | null): Element[] => {
    try {
      const roots =
        selector && selector !== refused ? new Set([host.ownerDocument, host.getRootNode() as Document]) : [];
      return [...roots].flatMap((root) => [...root.querySelectorAll(selector as string)]);
    } catch {
      refused = selector as string;
      picker.report([
        problem("invalid-value", "layout.avoid", `is ${show(selector)}; use a CSS selector, such as "h1"`, false),
      ]);
      return [];
    }
  };

  /** Returns whether anything has moved. */
  const measure = (): boolean => {
    const before = JSON.stringify(obstacles);
    const { width, height } = scene.box;
    const box = shadow.box.getBoundingClientRect();
    const across = (x: number): number => Math.round(clamp((x - box.left) / box.width, 0, 1) * width);
    const down = (y: number): number => Math.round(clamp((y - box.top) / box.height, 0, 1) * height);
    obstacles = matches(choices.settings.layout.avoid)
      .filter((node) => !node.contains(host))
      .map((node) => node.getBoundingClientRect())
      .map(({ left, top, right, bottom }): Obstacle => [across(left), down(top), across(right), down(bottom)])
      .filter(([left, top, right, bottom]) => right > left && bottom > top);
    return JSON.stringify(obstacles) !== before;
  };

  const follow = (): void => {
    if (host.ownerDocument.hidden || !measure()) return;
    scene.motion?.disturb();
    picker.commit();
  };

  return {
    ...avoidMotion(() => obstacles),
    arrange() {
      if (measure()) scene.motion?.disturb();
    },
    seen(seen) {
      clearInterval(timer);
      if (seen && choices.settings.layout.avoid) timer = setInterval(follow, INTERVAL);
    },
  };
}
