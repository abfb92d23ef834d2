/** The velocity, in pixels per step, that a peer's bubble steers for in the modes float and rise. */
export function cruise(mode, index, step) {
  const wave = Math.sin(step / 60 + index * 7);
  if (mode === "rise") return { x: wave * 0.4, y: -0.7 - (index % 5) * 0.15 };
  const course = index * 11 + wave + step / 200;
  return { x: Math.cos(course) * 0.6, y: Math.sin(course) * 0.6 };
}
