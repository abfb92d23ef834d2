// Ways to study the motion. Each returns a function that ends it.
import { picker, replay } from "../document/preview-picker.ts";

const REST_MS = 1200;
const SLOWNESS = 4;

export function loopEntrance(): () => void {
  const element = picker.peek();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const again = (): void => {
    clearTimeout(timer);
    timer = setTimeout(replay, REST_MS);
  };
  element?.addEventListener("bubble-settle", again);
  replay();
  return () => {
    clearTimeout(timer);
    element?.removeEventListener("bubble-settle", again);
  };
}

/** The picker reads the time from its frames alone, so it needs no code for this, which every visitor would download. */
export function slowDown(): () => void {
  const request = requestAnimationFrame;
  const start = performance.now();
  window.requestAnimationFrame = (run) => request((time) => run(start + (time - start) / SLOWNESS));
  replay();
  return () => {
    window.requestAnimationFrame = request;
  };
}
