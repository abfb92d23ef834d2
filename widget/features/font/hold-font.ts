/** Loads a font file, and keeps it among the page's fonts until the signal aborts. */
export function holdFont(
  address: string,
  { fonts }: Document,
  signal: AbortSignal,
  family = "bubble-picker",
): FontFace {
  // With every weight declared, a variable font gives each of them, and any other shows as it was drawn.
  const face = new FontFace(family, `url(${JSON.stringify(address)})`, { weight: "1 1000", display: "swap" });
  fonts.add(face);
  // This is the promise `loaded`, from which the caller hears of a failure.
  void face.load();
  signal.addEventListener("abort", () => fonts.delete(face));
  return face;
}
